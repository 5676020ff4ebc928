# The Python package in sage/.
#
# make sage-env      passagemath in a virtual environment; $(SAGE_PYTHON) is its interpreter
# make test-sage     the package's tests; SAGE_TESTS passes other arguments to pytest
# make bench-sage    the package's overhead over the C calls

SAGE_CACHE := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/drinfeld
SAGE_ENV := $(SAGE_CACHE)/sage-env
SAGE_PYTHON := $(SAGE_ENV)/bin/python
SAGE_PACKAGE := $(BUILD)/sage-package
# -P keeps the working folder off the path: our sage/ would join Sage's own namespace package.
SAGE_RUN := env PYTHONPATH=$(SAGE_PACKAGE) $(SAGE_PYTHON) -P
SAGE_TESTS ?= sage/tests

.PHONY: sage-env sage-package test-sage lint-sage bench-sage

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

# The packaging tests share a copy of the release build: they compile little, and never replace $(LIBRARY).
test-sage: sage-package
	@$(NEED) git:git
	rm -rf $(BUILD)/sage-target && mkdir $(BUILD)/sage-target && cp -a $(BUILD)/release $(BUILD)/sage-target
	CARGO_TARGET_DIR=$(BUILD)/sage-target $(SAGE_RUN) -m pytest $(SAGE_TESTS)
	$(EXAMPLES) --join python '$(SAGE_RUN) {}' docs/sage.md

lint: lint-sage

lint-sage: $(LINTERS)/mypy
	$< --config-file sage/pyproject.toml --cache-dir $(BUILD)/mypy \
	    sage/src sage/*.py examples/notebook.py examples/cyclic_survey.py benches/sage_overhead.py

bench-sage: sage-package
	$(SAGE_RUN) benches/sage_overhead.py
