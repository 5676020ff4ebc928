# The Python package in sage/.
#
# make sage-env      passagemath in a virtual environment; $(SAGE_PYTHON) is its interpreter

SAGE_CACHE := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/drinfeld
SAGE_ENV := $(SAGE_CACHE)/sage-env
SAGE_PYTHON := $(SAGE_ENV)/bin/python

.PHONY: sage-env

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
