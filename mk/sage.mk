# The Python package in sage/.
#
# make sage-env      passagemath in a virtual environment; $(SAGE_PYTHON) is its interpreter
# make test-sage     the package's tests: test-sage-use and test-sage-install, which pass PYTEST_FLAGS on
# make bench-sage    the package's overhead over the C calls

SAGE_ENV := $(CACHE)/sage-env
SAGE_PYTHON := $(SAGE_ENV)/bin/python
SAGE_PACKAGE := $(BUILD)/sage-package
# -P keeps the working folder off the path: our sage/ would join Sage's own namespace package.
SAGE_RUN := env PYTHONPATH=$(SAGE_PACKAGE) $(SAGE_PYTHON) -P

.PHONY: sage-env sage-package test-sage test-sage-use test-sage-install lint-sage bench-sage

# The environment outlives the checkout, so the text of the requirements says whether it is current.
sage-env:
	@$(NEED) python3:python3
	@python3 -c 'import ensurepip' 2>/dev/null || $(NEED) python3-venv
	@cmp -s sage/requirements.txt $(SAGE_ENV)/requirements.txt && $(SAGE_PYTHON) -c '' || { \
	    echo "Installing passagemath in $(SAGE_ENV)" && \
	    python3 -m venv --clear $(SAGE_ENV) && \
	    $(SAGE_PYTHON) -m pip install --quiet --disable-pip-version-check --no-compile \
	        --only-binary :all: --requirement sage/requirements.txt && \
	    cp sage/requirements.txt $(SAGE_ENV); }

# The package goes beside the environment, not into it, since checkouts share that.
sage-package: sage-env $(LIBRARY)
	@$(SAGE_PYTHON) -c 'import os, sysconfig; os.stat(sysconfig.get_path("include") + "/Python.h")' 2>/dev/null || $(NEED) python3-dev
	rm -rf $(SAGE_PACKAGE) sage/build/lib*
	DRINFELD_LIBRARY=$(LIBRARY) $(SAGE_PYTHON) -P -m pip install --quiet --disable-pip-version-check \
	    --no-deps --no-build-isolation --target $(SAGE_PACKAGE) ./sage

test-sage: test-sage-install test-sage-use

test-sage-use: sage-package
	$(SAGE_RUN) -m pytest sage/tests --ignore sage/tests/test_packaging.py $(PYTEST_FLAGS)
	$(EXAMPLES) --join python '$(SAGE_RUN) {}' docs/sage.md README.md
	$(EXAMPLES) py '$(SAGE_RUN) {}' docs/sage.md

# The installations share a copy of the release build: they compile little, and never replace $(LIBRARY).
test-sage-install: sage-package
	@$(NEED) git:git
	rm -rf $(BUILD)/sage-target && mkdir $(BUILD)/sage-target && cp -a $(BUILD)/release $(BUILD)/sage-target
	CARGO_TARGET_DIR=$(BUILD)/sage-target $(SAGE_RUN) -m pytest sage/tests/test_packaging.py $(PYTEST_FLAGS)
	rm -rf $(BUILD)/sage-target

test: test-sage
lint: lint-sage

lint-sage: $(LINTERS)/mypy
	$< --config-file sage/pyproject.toml --cache-dir $(BUILD)/mypy \
	    sage/src sage/*.py examples/notebook.py examples/cyclic_survey.py benches/sage_overhead.py

bench-sage: sage-package
	$(SAGE_RUN) benches/sage_overhead.py
