"""The runner fails on wrong answers, wrong generators and keys that it does not know."""

import contextlib
import io
import json
import os
import unittest
from pathlib import Path

from .__main__ import run_line
from .case import Tally
from .library import Library

NOTEBOOK = json.loads((Path(__file__).parent.parent / "cases" / "notebook.jsonl").read_text())
# Of rank 3, with three equal invariant ideals.
CURVE = json.loads((Path(__file__).parent.parent / "cases" / "curves.jsonl").read_text().splitlines()[1])


class RunnerTest(unittest.TestCase):
    def setUp(self):
        self.lib = Library(os.environ["DRINFELD_LIBRARY"])

    def failed_keys(self, case=NOTEBOOK, **changes):
        tally = Tally()
        with contextlib.redirect_stdout(io.StringIO()):
            run_line(self.lib, tally, "test", json.dumps(case | changes))
        return set(tally.failed)

    def test_wrong_answers(self):
        self.assertEqual(self.failed_keys(), set())
        self.assertEqual(self.failed_keys(invariant_factors=[[0] * 16 + [1]]), {"invariant_factors"})
        self.assertIn("the case itself", self.failed_keys(invariant_factors=[[0, 1]]))
        self.assertEqual(self.failed_keys(phi_T=[[1]]), {"error"})

    def test_unknown_keys(self):
        self.assertEqual(self.failed_keys(colour=1), {"colour"})
        self.assertEqual(self.failed_keys(point=NOTEBOOK["point"] | {"y": []}), {"point.y"})

    def test_wrong_generators(self):
        generators = self.lib.submodule_generators
        self.lib.submodule_generators = lambda m: generators(m)[::-1]
        self.assertIn("generators", self.failed_keys())
        # Both factors of the full torsion kill its first generator, so only the rank tells.
        self.lib.submodule_generators = lambda m: [generators(m)[0] for _ in generators(m)]
        self.assertIn("torsion.generators", self.failed_keys(torsion=NOTEBOOK["torsion"][:1]))

    def test_curves(self):
        self.assertEqual(self.failed_keys(CURVE), set())
        wrong = self.failed_keys(CURVE, rank=1, invariant_ideals=CURVE["invariant_ideals"][1:], colour=1)
        self.assertEqual(wrong, {"rank", "invariant_ideals", "colour"})
        generators = self.lib.curve_submodule_generators
        self.lib.curve_submodule_generators = lambda m: [generators(m)[0] for _ in generators(m)]
        self.assertIn("generators", self.failed_keys(CURVE))
