"""Runs case files through the C API, on each engine. `make conformance` starts it."""
