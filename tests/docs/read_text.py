"""usage: read_text.py LIBRARY FILE

Reads each line as an Ore polynomial over the field of docs/text.md, and prints it or the error.
"""

import sys
from pathlib import Path

from conformance.library import Failure, Library

lib = Library(sys.argv[1])
field = lib.field_parse_absolute(lib.base_field_prime(3), "z^4 + 2*z^3 + 2", "")
for line in Path(sys.argv[2]).read_text(encoding="utf-8").splitlines():
    try:
        print(lib.ore_to_text(lib.ore_parse(field, line)))
    except Failure as failure:
        print(str(failure).removeprefix("drinfeld_ore_parse: "))
