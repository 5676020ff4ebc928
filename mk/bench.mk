# make bench                          every benchmark, one after another
# make bench-job SECTIONS="peers"     some tables of benches/job; `id=q2-` picks inputs
# make bench-kernels                  criterion on the kernels
# make bench-plot                     draws docs/performance.svg from the table in docs/performance.md

.PHONY: bench bench-job bench-kernels bench-plot lint-bench

PEERS := $(BUILD)/peers

bench:
	@for part in kernels job ore curves sage; do $(MAKE) --no-print-directory bench-$$part || exit; done

bench-kernels: tools
	$(CARGO) bench --locked --bench kernels

bench-job: $(addprefix $(PEERS)/,ntl_wiedemann flint_charpoly instruction_rates) sage-env
	BENCH_PEERS=$(PEERS) SAGE_PYTHON=$(SAGE_PYTHON) $(CARGO) bench --locked --bench job -- $(SECTIONS)

$(PEERS)/ntl_wiedemann: benches/peers/ntl_wiedemann.cpp
	@$(NEED) g++:g++ libntl-dev libgmp-dev
	@mkdir -p $(@D)
	$(CXX) -O2 -march=native -o $@ $< -lntl -lgmp

# Against the FLINT, MPFR and GMP that cargo built for the library.
built = $$(ls -dt $(BUILD)/release/build/$(1)-*/out | head -n 1)
$(PEERS)/flint_charpoly: benches/peers/flint_charpoly.c | $(LIBRARY)
	@mkdir -p $(@D)
	flint=$(call built,flint-sys) gmp=$(call built,gmp-mpfr-sys); $(CC) -O2 -o $@ $< -I$$flint/include -I$$gmp/include \
		$$flint/lib/libflint.a $$gmp/lib/libmpfr.a $$gmp/lib/libgmp.a -lm -lpthread

$(PEERS)/instruction_rates: benches/peers/instruction_rates.c
	@mkdir -p $(@D)
	$(CC) -O2 -o $@ $<

lint: lint-bench

lint-bench: $(LINTERS)/mypy
	$< --strict --ignore-missing-imports --follow-imports=skip --cache-dir $(BUILD)/mypy-bench \
		benches/curves.py benches/plot.py benches/peers/in_sage.py

bench-plot: sage-env
	$(SAGE_PYTHON) benches/plot.py docs/performance.md docs/performance.svg
