"""Prints, as C, a table of every function in drinfeld.h. See harness.h for its form."""

import re
import sys

import prototypes

FUNCTIONS = prototypes.functions()
NAMES = {function.name for function in FUNCTIONS}
TYPES = re.findall(r"typedef struct (drinfeld_\w+) \1;", prototypes.source())
FALLIBLE = [function for function in FUNCTIONS if function.returns == "drinfeld_status"]


def constant(subject):
    return f"TYPE_{subject.removeprefix('drinfeld_')}" if subject in TYPES else "TYPE_COUNT"


def role(function, parameter):
    # An options function needs its receiver like any other handle.
    if parameter.subject == "drinfeld_options" and function.name.startswith("drinfeld_options_"):
        return "OUT_HANDLE" if parameter.role == "out_handle" else "HANDLE"
    return "NAMES" if (parameter.name, parameter.role) == ("names", "text") else parameter.role.upper()


def argument(index, parameter):
    if parameter.role in prototypes.ARRAYS:
        return f"v[{index}].pointer, v[{index}].number"
    return {"integer": f"v[{index}].number", "callback": "NULL"}.get(parameter.role, f"v[{index}].pointer")


def print_types():
    # Each member of Type, with its result, its parameters and the arguments that it passes on.
    members = {
        "free": ("void", "void *x", "x"),
        "list_free": ("void", "void *x", "x"),
        "hash": ("drinfeld_status", "const void *x, uint64_t *out", "x, out"),
        "to_text": ("drinfeld_status", "const void *x, char **out", "x, NULL, out"),
    }
    rows = []
    for name in TYPES:
        present = [member for member in members if f"{name}_{member}" in NAMES]
        for member in present:
            result, parameters, arguments = members[member]
            verb = "" if result == "void" else "return "
            print(f"static {result} any_{name}_{member}({parameters}) {{ {verb}{name}_{member}({arguments}); }}")
        rows.append(f'{{.name = "{name}", ' + "".join(f".{member} = any_{name}_{member}, " for member in present) + "},")
    print("const Type types[] = {", *rows, "};", sep="\n")


def print_functions():
    for name, _, parameters in FALLIBLE:
        arguments = ", ".join(argument(*item) for item in enumerate(parameters))
        print(f"static drinfeld_status call_{name}(const Value *v) {{ return {name}({arguments}); }}")
    print("const Function functions[] = {")
    for function in FALLIBLE:
        name, _, parameters = function
        described = ", ".join(f'{{"{p.name}", {role(function, p)}, {constant(p.subject)}}}' for p in parameters)
        mutates = int(any(p.role == "mutable" for p in parameters))
        print(f'{{"{name}", call_{name}, {mutates}, {len(parameters)}, {{{described}}}}},')
    print("{0}};")


def print_infallible():
    print("void call_infallible_functions(void) {")
    for name, returns, parameters in FUNCTIONS:
        if returns == "void":
            print(f"{name}(NULL);")
        elif returns != "drinfeld_status":
            assert not parameters, f"{name} takes arguments, so it must return a status"
            print(f'EXPECT({name}()[0], "{name} is empty");' if "char" in returns else f"(void){name}();")
    print("}")


if __name__ == "__main__":
    assert NAMES == set(re.findall(r"\b(drinfeld_\w+)\(", prototypes.source())), "a prototype was not understood"
    if sys.argv[1] == "types":
        print("typedef enum {", *(constant(name) + "," for name in TYPES), "TYPE_COUNT } TypeId;")
    else:
        print('#include "harness.h"')
        print_types()
        print_functions()
        print_infallible()
