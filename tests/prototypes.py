"""Reads include/drinfeld.h, so that tests driven by it cannot leave a function out."""

import re
from pathlib import Path
from typing import NamedTuple

HEADER = Path(__file__).parent.parent / "include" / "drinfeld.h"

# The first pattern that matches a C type gives the parameter's role; its group is the subject.
ROLES = [
    ("options", r"const (drinfeld_options) \*"),
    ("handle", r"const (drinfeld_\w+) \*"),
    ("handles", r"(drinfeld_\w+) \*const \*"),
    ("digits", r"const (uint64_t) \*"),
    ("text", r"const (char) \*"),
    ("texts", r"const (char) \*const \*"),
    ("integer", r"(u?int\d+_t)"),
    ("callback", r"(drinfeld_progress_callback)"),
    ("context", r"(void) \*"),
    ("out_handle", r"(drinfeld_\w+) \*\*"),
    ("out_text", r"(char) \*\*"),
    ("out_integer", r"(u?int\d+_t) \*"),
    ("out_digits", r"(drinfeld_digits) \*"),
    ("out_list", r"(drinfeld_\w+)_list \*"),
    ("mutable", r"(drinfeld_\w+|char) \*"),
]
ARRAYS = ("digits", "handles", "texts")


class Parameter(NamedTuple):
    name: str
    role: str
    subject: str


class Function(NamedTuple):
    name: str
    returns: str
    parameters: list


def source(path=HEADER):
    return re.sub(r"//.*", "", path.read_text())


def constants(path=HEADER):
    return {name: int(value) for name, value in re.findall(r"#define (DRINFELD_\w+) (-?\d+)", source(path))}


def parameters(text):
    """An array and the length that follows it make one parameter."""
    found = []
    declarations = iter([] if text == "void" else text.split(","))
    for declaration in declarations:
        ctype, name = re.fullmatch(r"(.*?) ?(\w+)", declaration.strip()).groups()
        matches = [(role, match[1]) for role, pattern in ROLES if (match := re.fullmatch(pattern, ctype))]
        assert matches, f"the C API has no convention for the type {ctype}"
        found.append(Parameter(name, *matches[0]))
        if found[-1].role in ARRAYS:
            assert next(declarations).split()[0] == "uint64_t", f"{name} is not followed by its length"
    return found


def functions(path=HEADER):
    prototypes = re.findall(r"^(\w[\w *]*?) ?(drinfeld_\w+)\(([^()]*)\);", source(path), re.MULTILINE)
    return [Function(name, returns, parameters(text)) for returns, name, text in prototypes]
