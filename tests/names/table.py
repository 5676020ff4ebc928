"""Holds docs/names.md against the header, and writes its C++ or Rust column as a program to compile.

Usage: table.py header | cpp | rust
"""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COLUMNS = ["Operation", "C", "C++", "Rust", "Sage", "Julia"]

# The variables of the page, with their types in C++ and, where that differs, in Rust.
VARIABLES = {
    "Fq": "BaseField",
    "K": "Field",
    "a b": "Polynomial",
    "x y": "Element",
    "xs": ("std::vector<Element>", "Vec<Element>"),
    "v w": ("Digits", "Vec<u64>"),
    "f g": "OrePolynomial",
    "images": ("std::vector<OrePolynomial>", "Vec<OrePolynomial>"),
    "m": "Matrix",
    "e": "Embedding",
    "tree": "LlcmTree",
    "phi psi rho": "DrinfeldModule",
    "M N": "Submodule",
    "u": "Morphism",
    "H": "Hom",
    "h": "Multivariate",
    "B": "FunctionRing",
    "I J": "Ideal",
    "chi": "CurveModule",
    "W": "CurveSubmodule",
    "r": "Fraction",
    "E": "GlobalModule",
    "G": "GlobalTorsion",
    "U": "GlobalMorphism",
    "family": "Family",
    "rows": "Survey",
    "tally": "Counts",
    "error": "Error",
    "seed bytes": ("std::uint64_t", "u64"),
    "callback": ("std::function<bool(const Progress &)>", "fn(Progress) -> bool"),
}


def rows():
    for line in (ROOT / "docs/names.md").read_text(encoding="utf-8").split("\n## ", 1)[1].splitlines():
        cells = [cell.strip() for cell in line.strip("|").split("|")]
        if line.startswith("| ") and cells != COLUMNS:
            assert len(cells) == len(COLUMNS) and all(cell.strip("`- ") for cell in cells), f"an empty cell in {line}"
            assert cells[0] == "Free" or all(re.fullmatch("`.+`", cell) for cell in cells[1:]), f"no code in {line}"
            yield dict(zip(COLUMNS, cells, strict=True))


def expressions(column):
    return [code for row in rows() for code in re.findall("`(.+?)`", row[column])]


def parameters(language):
    for names, types in VARIABLES.items():
        for name in names.split():
            yield name, types if isinstance(types, str) else types[language]


def header():
    code = re.sub("//.*", "", (ROOT / "include/drinfeld.h").read_text(encoding="utf-8"))
    functions = set(re.findall(r"\b(drinfeld_\w+)\(", code))
    types = "|".join([*re.findall(r"\bdrinfeld_(\w+);", code), "text"])
    missing = set(functions)
    for name in expressions("C"):
        named = {function for function in functions if re.fullmatch(name.replace("TYPE", f"({types})"), function)}
        assert named, f"docs/names.md has {name}, which is not in the header"
        missing -= named
    assert not missing, f"docs/names.md lacks {sorted(missing)}"
    return f"docs/names.md: {len(list(rows()))} rows name all {len(functions)} C functions"


def cpp():
    signature = ", ".join(f"{type} {name}" for name, type in parameters(0))
    body = "".join(f"  (void)({code});\n" for code in expressions("C++"))
    return f"#include <drinfeld.hpp>\nusing namespace drinfeld;\nvoid cells({signature}) {{\n{body}}}"


def rust():
    signature = ", ".join(f"{name}: {type}" for name, type in parameters(1)) + ", mut hasher: DefaultHasher"
    cells = enumerate(expressions("Rust"))
    body = "".join(f"fn cell{i}({signature}) -> Result<()> {{\n    {code};\n    Ok(())\n}}\n" for i, code in cells)
    return f"#![allow(warnings)]\nuse drinfeld::*;\nuse std::hash::{{DefaultHasher, Hash}};\n{body}"


if __name__ == "__main__":
    print({"header": header, "cpp": cpp, "rust": rust}[sys.argv[1]]())
