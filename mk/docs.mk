# The examples in C, in the shell and in text. Each other language has its own file here.
.PHONY: test-docs

test: test-docs

test-docs: stage
	$(EXAMPLES) c '$(CC) -std=c99 -pedantic -Wall -Wextra -Werror -o {}.out {} $(STAGE_FLAGS) && {}.out' \
		$(wildcard README.md docs/*.md)
	$(EXAMPLES) ore 'PYTHONPATH=tests python3 tests/docs/read_text.py $(LIBRARY) {}' docs/text.md
	$(EXAMPLES) --join sh 'PREFIX={}.prefix MAKEFLAGS="-s $(MAKEOVERRIDES)" sh -e {}' docs/install.md
	PYTHONPATH=tests python3 -m unittest tests/docs/test_tables.py
