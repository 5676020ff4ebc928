# make test-julia        the Julia package: its tests, the case files, the manual and both ways to install it
# make julia-functions   write bindings/julia/src/c/functions.jl anew from include/drinfeld.h
#
# JULIA is the julia on the PATH, else a copy of 1.5.3 that scripts/get-julia unpacks. No registry is used.

JULIA ?= $(or $(shell command -v julia),$(CACHE)/julia-1.5.3/julia)
# The tests spend their time in Julia's compiler, hence -O0.
JULIA_FLAGS := --startup-file=no -O0
RUN_JULIA := env JULIA_DEPOT_PATH=$(BUILD)/julia-depot: JULIA_LOAD_PATH=$(CURDIR)/bindings/julia:@stdlib \
	DRINFELD_LIBRARY=$(LIBRARY) $(JULIA) $(JULIA_FLAGS)

.PHONY: julia julia-functions test-julia test-julia-package test-julia-manual test-julia-install

julia:
	@command -v $(JULIA) >/dev/null || scripts/get-julia $(CACHE)/julia-1.5.3

julia-functions: julia
	$(JULIA) $(JULIA_FLAGS) bindings/julia/gen/functions.jl include/drinfeld.h

test: test-julia
test-julia: test-julia-package test-julia-manual test-julia-install

test-julia-package: julia $(LIBRARY)
	$(RUN_JULIA) --threads=2 --depwarn=error tests/julia/runtests.jl

test-julia-manual: julia $(LIBRARY)
	$(EXAMPLES) julia '$(RUN_JULIA) --compile=min {}' docs/julia.md

test-julia-install: julia $(LIBRARY)
	@$(NEED) git:git
	CARGO_TARGET_DIR=$(BUILD) tests/julia/install $(CACHE)/julia-target $(JULIA) $(JULIA_FLAGS)
