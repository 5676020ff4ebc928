# make test-rust-manual   the programs in docs/rust.md, built as a user's crate would be against the release build

.PHONY: test-rust-manual

test: test-rust-manual

test-rust-manual: $(LIBRARY)
	$(EXAMPLES) rust "rustc --edition 2024 -D warnings {} -o {}.out -L dependency=$(BUILD)/release/deps \
	    --extern drinfeld=$(BUILD)/release/libdrinfeld.rlib && {}.out" docs/rust.md
