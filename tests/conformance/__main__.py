"""usage: python3 -m conformance LIBRARY CASES.jsonl..."""

import json
import sys
from pathlib import Path

import prototypes

from .case import Tally
from .curves import CurveCase
from .library import Failure, Library
from .modules import ModuleCase

# A case belongs to the first kind whose KEY it has.
KINDS = [ModuleCase, CurveCase]


def engines(lib):
    for name, value in prototypes.constants().items():
        if name.startswith("DRINFELD_ENGINE_"):
            options = lib.options_new()
            lib.options_set_engine(options, value)
            yield name.removeprefix("DRINFELD_ENGINE_").lower(), options


def run_line(lib, tally, where, line):
    tally.where = where
    try:
        data = json.loads(line)
        kind = next((kind for kind in KINDS if kind.KEY in data), None)
        if kind is None:
            raise KeyError(" or ".join(kind.KEY for kind in KINDS))
        case = kind(lib, tally, data)
        for engine, options in engines(lib):
            lib.options = options
            tally.where = f"{where} ({data.get('id', 'no id')}), engine {engine}"
            case.run()
    except Failure as failure:
        tally.fail("error", str(failure))
    except KeyError as key:
        tally.fail("error", f"the case has no {key}")
    except (TypeError, ValueError) as error:
        tally.fail("error", f"{type(error).__name__}: {error}")


def run_file(lib, path):
    tally = Tally()
    try:
        text = Path(path).read_text(encoding="utf-8-sig")
    except (OSError, UnicodeError) as error:
        sys.exit(f"cannot read {path} as UTF-8 text: {error}")
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    if not lines:
        sys.exit(f"{path} holds no case")
    for number, line in lines:
        run_line(lib, tally, f"{path}:{number}", line)
    print(f"{path}: {len(lines)} cases, on the engines {', '.join(dict(engines(lib)))}")
    for key in sorted(tally.passed | tally.failed):
        print(f"  {key:46}{tally.passed[key]:6} agree{tally.failed[key]:6} do not")
    return tally


def main(library, *paths):
    lib = Library(library)
    tallies = [run_file(lib, path) for path in paths]
    passed, failed = sum(t.passed.total() for t in tallies), sum(t.failed.total() for t in tallies)
    print(f"conformance: {passed} passed, {failed} failed")
    return failed > 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
