# Case files through the C API. tests/cases/README.md gives their format.
CASES ?= $(filter-out %/bench.jsonl,$(wildcard tests/cases/*.jsonl))

.PHONY: conformance test-conformance

test: conformance test-conformance

conformance: $(LIBRARY)
	@$(NEED) python3:python3
	PYTHONPATH=tests python3 -m conformance $(LIBRARY) $(CASES)

# The runner itself must notice what is wrong.
test-conformance: $(LIBRARY)
	@$(NEED) python3:python3
	DRINFELD_LIBRARY=$(LIBRARY) PYTHONPATH=tests python3 -m unittest conformance.test_runner
