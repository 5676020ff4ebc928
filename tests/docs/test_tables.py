"""The tables of docs/limits.md agree with the source."""

import re
import unittest
from pathlib import Path

import prototypes

ROOT = Path(__file__).parent.parent.parent
PAGE = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")


class TablesTest(unittest.TestCase):
    def test_limits(self):
        source = re.findall(r"pub const (\w+): usize = (.*);", (ROOT / "src" / "limits.rs").read_text())
        limits = {name: value.replace("1 << ", "2^") for name, value in source}
        self.assertEqual(dict(re.findall(r"^\| `(\w+)` \| ([\d^]+) \|", PAGE, re.MULTILINE)), limits)

    def test_errors(self):
        errors = {name: value for name, value in prototypes.constants().items() if "_ERROR_" in name}
        rows = re.findall(r"^\| (\d+) \| `(\w+)` \|", PAGE, re.MULTILINE)
        self.assertEqual({f"DRINFELD_ERROR_{name}": int(number) for number, name in rows}, errors)
