"""usage: check.py LIBRARY [--freeze]

The library exports the functions of the header and nothing else, and still has every symbol,
declaration and constant of the frozen copy. Additions are allowed. --freeze renews that copy.
"""

import re
import subprocess
import sys
from pathlib import Path

import prototypes

FROZEN_HEADER = Path(__file__).with_name("drinfeld.h")
FROZEN_SYMBOLS = Path(__file__).with_name("symbols.txt")


def exported(library):
    table = subprocess.check_output(["nm", "--dynamic", "--defined-only", library], text=True)
    return {line.split()[-1] for line in table.splitlines()}


def declarations(header):
    code = re.sub(r'^#.*|^extern "C" {', "", prototypes.source(header), flags=re.MULTILINE)
    found = {" ".join(text.split()) for text in re.findall(r"(?:[^;{}]|{[^}]*})+;", code)}
    return found | {f"{name} = {value}" for name, value in prototypes.constants(header).items()}


def main(library, *flags):
    symbols, declared = exported(library), {function.name for function in prototypes.functions()}
    if flags == ("--freeze",):
        FROZEN_HEADER.write_bytes(prototypes.HEADER.read_bytes())
        FROZEN_SYMBOLS.write_text("".join(f"{symbol}\n" for symbol in sorted(symbols)))
    frozen = set(FROZEN_SYMBOLS.read_text().split())
    faults = {
        "exported, but not in the header": symbols - declared,
        "in the header, but not exported": declared - symbols,
        "frozen, but no longer exported": frozen - symbols,
        "frozen, but changed or gone": declarations(FROZEN_HEADER) - declarations(prototypes.HEADER),
    }
    for fault, items in faults.items():
        for item in sorted(items):
            print(f"FAILED {fault}: {item}")
    print(f"abi: {len(symbols)} symbols, {len(symbols - frozen)} of them added since the freeze")
    return any(faults.values())


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
