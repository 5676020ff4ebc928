# `make fuzz` runs cargo-fuzz on the text parsers for FUZZ_SECONDS. The seeded tests in src/text stand in for it in CI.
FUZZ_SECONDS ?= 600

.PHONY: fuzz lint-fuzz

# The same versions as the library's.
fuzz/Cargo.lock: Cargo.lock
	cp $< $@

fuzz: fuzz/Cargo.lock tools
	@$(NEED) g++:c++
	command -v cargo-fuzz > /dev/null || $(CARGO) install --locked cargo-fuzz
	mkdir -p $(BUILD)/fuzz/corpus
	$(CARGO) fuzz run --sanitizer none --debug-assertions --codegen-units 16 --target-dir $(BUILD)/fuzz text $(BUILD)/fuzz/corpus -- \
		-dict=fuzz/text.dict -max_len=200 -max_total_time=$(FUZZ_SECONDS) -print_final_stats=1

lint: lint-fuzz

lint-fuzz: fuzz/Cargo.lock tools
	$(CARGO) fmt --check --manifest-path fuzz/Cargo.toml
	$(CARGO) clippy --manifest-path fuzz/Cargo.toml --no-default-features --target-dir $(BUILD) -- -D warnings
