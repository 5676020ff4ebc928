# tests/abi holds the ABI of the last release. `make freeze` renews it, at a release only.
ABI_CHECK := $(NEED) python3:python3 binutils:nm && PYTHONPATH=tests python3 tests/abi/check.py $(LIBRARY)

.PHONY: test-abi freeze

test: test-abi

test-abi: stage
	$(ABI_CHECK)
	$(CC) -std=c99 -pedantic -Wall -Wextra -Werror -o $(BUILD)/release-1 tests/abi/program.c $(STAGE_FLAGS)
	$(BUILD)/release-1

freeze: $(LIBRARY)
	$(ABI_CHECK) --freeze
