"""What every kind of case needs: its field on both sides, its encoding, and the tally."""

import collections
import functools

from .arithmetic import PlainField, digits_of


class Tally:
    """Counts checks by key, and prints those that fail."""

    def __init__(self):
        self.passed, self.failed, self.where = collections.Counter(), collections.Counter(), ""

    def fail(self, key, cause):
        self.failed[key] += 1
        print(f"FAILED {self.where}: {key}: {cause:.600}")

    def expect(self, key, got, expected):
        if got == expected:
            self.passed[key] += 1
        else:
            self.fail(key, f"got {got!s:.280}, expected {expected}")

    def check(self, entry, prefix, inputs, answers):
        """Compares each key of `entry` that is no input with its function in `answers`."""
        for key, expected in entry.items():
            if key in answers:
                self.expect(prefix + key, answers[key](), expected)
            elif key not in inputs:
                self.fail(prefix + key, "unknown key")


class Case:
    """One line of a case file. A subclass gives `run`, which is called once for each engine."""

    def __init__(self, lib, tally, data):
        self.lib, self.tally, self.data = lib, tally, data
        field = data["field"]
        tally.check(field, "field.", ("p", "modulus", "base_modulus", "base_generator"), {})
        self.p = field["p"]
        self.base = lib.base_field_new(self.p, field.get("base_modulus", [0, 1]))
        self.field = lib.field_absolute(self.base, field["modulus"], field.get("base_generator", []))
        self.e, self.n = lib.base_field_degree(self.base), lib.field_absolute_degree(self.field)

    @functools.cached_property
    def plain(self):
        return PlainField(**self.data["field"])

    def scalars(self, digits):
        """The integers that stand for scalars of F_q, from their digits."""
        chunks = (digits[i : i + self.e] for i in range(0, len(digits), self.e))
        return [sum(c * self.p**i for i, c in enumerate(chunk)) for chunk in chunks]

    def scalar_digits(self, codes):
        return [c for code in codes for c in digits_of(code, self.p, self.e)]

    def ore(self, rows):
        return self.lib.ore_new(self.field, [self.lib.element_from_digits(self.field, row) for row in rows])

    def rows(self, ore):
        digits = self.lib.ore_digits(ore)
        return [digits[i : i + self.n] for i in range(0, len(digits), self.n)]
