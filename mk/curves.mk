# make bench-curves   phi(K) on elliptic curves, beside the oracle; CURVE_DEGREES picks the values of d
# make test-curves    the Rust program in docs/curves.md (docs.mk runs the one in C)

.PHONY: bench-curves test-curves

test: test-curves

test-curves: $(LIBRARY)
	$(EXAMPLES) rust '$(RUSTC_USER) -D warnings {} -o {}.out && {}.out' docs/curves.md

bench-curves: $(LIBRARY) sage-env
	PYTHONPATH=tests:tests/oracle $(SAGE_PYTHON) benches/curves.py $(LIBRARY) $(CURVE_DEGREES)
