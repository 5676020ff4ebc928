"""Derives from drinfeld.h what Cython needs. It runs in every build, so nothing can go stale."""

import keyword
import re
from typing import NamedTuple

PRAGMAS = re.compile(r"//.*|^#ifdef __cplusplus(?:\n.*)*?\n#endif.*|^#.*", re.MULTILINE)
PROTOTYPE = re.compile(r"^(?!typedef)(\w[\w ]*?[ *])(drinfeld_\w+)\(([^)]*)\);", re.MULTILINE)

# How _core.pyx passes a parameter of each C type. The first match counts.
KINDS = [
    (r"const drinfeld_options \*", "OPTIONS"),
    (r"const char \*", "TEXT"),
    (r"const uint64_t \*", "DIGITS"),
    (r"const drinfeld_(\w+) \*", "HANDLE"),
    (r"drinfeld_(\w+) \*const \*", "HANDLES"),
    (r"uint64_t ", "UNSIGNED"),
    (r"int64_t ", "SIGNED"),
    (r"int32_t ", "FLAG"),
    (r"char \*\*", "TEXT_OUT"),
    (r"drinfeld_digits \*", "DIGITS_OUT"),
    (r"drinfeld_(\w+) \*\*", "HANDLE_OUT"),
    (r"drinfeld_(\w+)_list \*", "HANDLES_OUT"),
    (r"uint64_t \*", "UNSIGNED_OUT"),
    (r"int64_t \*", "SIGNED_OUT"),
    (r"int32_t \*", "FLAG_OUT"),
]
MEMBERS = {"UNSIGNED": "natural", "SIGNED": "integer", "FLAG": "flag"}


class Prototype(NamedTuple):
    result: str
    name: str
    parameters: list[tuple[str, str]]


def parameters(text: str) -> list[tuple[str, str]]:
    """The type and the name of each parameter."""
    return re.findall(r"([\w *]+[ *])(\w+)(?:, |$)", " ".join(text.split()))


def prototypes(header: str) -> list[Prototype]:
    found = PROTOTYPE.findall(PRAGMAS.sub("", header))
    return [Prototype(result, name, parameters(text)) for result, name, text in found]


def cython_parameters(pairs: list[tuple[str, str]]) -> str:
    return ", ".join(ctype + name + "_" * keyword.iskeyword(name) for ctype, name in pairs)


def pxd(header: str) -> str:
    """Cython's declarations of the whole C API."""
    code = PRAGMAS.sub("", header)
    lines = [f"enum: {name}" for name in re.findall(r"^#define (DRINFELD_\w+) \d", header, re.MULTILINE)]
    lines += [f"ctypedef {text}" for text in re.findall(r"typedef (u?int\d+_t \w+);", code)]
    lines += [f"ctypedef struct {name}" for name in re.findall(r"typedef struct \w+ (\w+);", code)]
    for body, name in re.findall(r"typedef struct \{(.*?)\} (\w+);", code, re.DOTALL):
        lines += [f"ctypedef struct {name}:", *(f"    {member.strip()}" for member in body.split(";")[:-1])]
    for head, text in re.findall(r"typedef (\w+ \(\*\w+\))\(([^)]*)\);", code):
        lines.append(f"ctypedef {head}({cython_parameters(parameters(text))}) noexcept")
    lines += [f"{f.result}{f.name}({cython_parameters(f.parameters)})" for f in prototypes(header)]
    return (
        "# The C API of libdrinfeld. Generated from drinfeld.h, which documents it.\n"
        "from libc.stdint cimport int32_t, int64_t, uint32_t, uint64_t\n\n"
        'cdef extern from "drinfeld.h" nogil:\n' + "".join(f"    {line}\n" for line in lines)
    )


def kind(function: str, ctype: str) -> tuple[str, str]:
    """The kind of a parameter, and its type of handle if it has one."""
    for pattern, name in KINDS:
        if match := re.fullmatch(pattern, ctype):
            return name, "".join(match.groups())
    raise ValueError(f"{function} has a parameter of type `{ctype}`, which _core.pyx cannot pass")


def thunk(f: Prototype) -> tuple[str, str]:
    """The body of a C function that calls f on an array of slots, and f's signature for _core.pyx."""
    if f.name.endswith("_free"):
        return f"{f.name}(slots[0].pointer); return DRINFELD_OK;", ""
    kinds = [kind(f.name, ctype) for ctype, _ in f.parameters]
    arguments, signature = [], []
    for i, (name, handle) in enumerate(kinds):
        if name in ("DIGITS", "HANDLES") and kinds[i + 1 : i + 2] != [("UNSIGNED", "")]:
            raise ValueError(f"{f.name} has an array that its length does not follow")
        slot = f"slots[{i}]"
        arguments.append(f"(void *)&{slot}" if name.endswith("_OUT") else f"{slot}.{MEMBERS.get(name, 'pointer')}")
        signature.append(f"{name}:{handle}")
    return f"return {f.name}({', '.join(arguments)});", " ".join(signature)


def table(header: str) -> str:
    """C source of a table through which one loop can call every function on values."""
    bodies, rows = [], []
    for f in prototypes(header):
        if f.name.startswith("drinfeld_options_") or f.result not in ("drinfeld_status ", "void "):
            continue
        body, signature = thunk(f)
        bodies.append(f"static drinfeld_status call_{f.name}(slot *slots) {{ {body} }}\n")
        rows.append(f'    {{"{f.name.removeprefix("drinfeld_")}", "{signature}", call_{f.name}}},\n')
    return f"""// Generated from drinfeld.h.
#include "drinfeld.h"
#define MAX_SLOTS {max(len(f.parameters) for f in prototypes(header))}
typedef union {{
    void *pointer;
    uint64_t natural;
    int64_t integer;
    int32_t flag;
    drinfeld_digits array; // Every list has this layout.
}} slot;
typedef drinfeld_status (*thunk)(slot *);
typedef struct {{ const char *name, *signature; thunk call; }} table_row;
{"".join(bodies)}static const table_row table[] = {{
{"".join(rows)}    {{0, 0, 0}},
}};
"""
