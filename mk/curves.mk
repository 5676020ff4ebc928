# make bench-curves   phi(K) on elliptic curves, beside the oracle; CURVE_DEGREES picks the values of d

.PHONY: bench-curves

bench-curves: $(LIBRARY) sage-env
	PYTHONPATH=tests:tests/oracle $(SAGE_PYTHON) benches/curves.py $(LIBRARY) $(CURVE_DEGREES)
