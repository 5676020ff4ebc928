# make test-names   docs/names.md against the header, and its C++, Rust and Sage columns. test-julia runs the Julia column.

.PHONY: test-names test-names-sage

test: test-names test-names-sage

test-names: $(LIBRARY)
	@$(NEED) python3:python3 g++:g++
	python3 tests/names/table.py header
	mkdir -p $(BUILD)/names
	python3 tests/names/table.py cpp > $(BUILD)/names/cells.cpp
	g++ -std=c++20 -Wall -Wextra -Werror -Wno-unused -fsyntax-only -Iinclude $(BUILD)/names/cells.cpp
	python3 tests/names/table.py rust > $(BUILD)/names/cells.rs
	$(RUSTC_USER) --crate-type lib --emit metadata --out-dir $(BUILD)/names $(BUILD)/names/cells.rs

test-names-sage: sage-package
	$(SAGE_RUN) tests/names/in_sage.py
