"""Plain arithmetic in K over F_p, on Python's integers. It shares nothing with the library.

An element is a list of n digits. For speed a vector is packed in one integer, a slot for each
digit, with room in the slots to put off the reduction modulo p.
"""

import array
import functools
import operator
import sys

TYPECODES = {array.array(code).itemsize: code for code in "BHIQ"} if sys.byteorder == "little" else {}


def digits_of(code, p, e):
    """The digits of a scalar of F_q, from the integer that stands for it in a case."""
    return [code // p**i % p for i in range(e)]


class PlainField:
    def __init__(self, p, modulus, base_modulus=(0, 1), base_generator=(1,)):
        self.p, self.n, self.e = p, len(modulus) - 1, len(base_modulus) - 1
        # A slot must hold a sum of 2n products of digits.
        size = ((2 * self.n * p * p).bit_length() + 7) // 8
        self.size = min((s for s in TYPECODES if s >= size), default=size)
        self.zero, self.one = self.element([]), self.element([1])

        scale = -pow(modulus[-1], -1, p)
        top, row, self.overflow = [c * scale % p for c in modulus[:-1]], self.element([0] * (self.n - 1) + [1]), []
        for _ in range(self.n):  # z^n, z^(n+1), ...
            row = [(low + row[-1] * c) % p for low, c in zip([0, *row], top, strict=False)]
            self.overflow.append(self.pack(row))
        self.z = self.element([0, 1]) if self.n > 1 else top
        self.scalars = self.powers(self.element(base_generator), self.e)

    def element(self, digits):
        return list(digits) + [0] * (self.n - len(digits))

    def pack(self, digits):
        if self.size in TYPECODES:
            return int.from_bytes(array.array(TYPECODES[self.size], digits), "little")
        return int.from_bytes(b"".join(c.to_bytes(self.size, "little") for c in digits), "little")

    def unpack(self, packed, length):
        data, size, p = packed.to_bytes(length * self.size, "little"), self.size, self.p
        if size in TYPECODES:
            return [c % p for c in array.array(TYPECODES[size], data)]
        return [int.from_bytes(data[i : i + size], "little") % p for i in range(0, len(data), size)]

    def combine(self, digits, rows, start=0):
        """The sum of at most n packed rows, each times its digit."""
        return self.unpack(sum(map(operator.mul, digits, rows), start), self.n)

    def add(self, x, y):
        return [(a + b) % self.p for a, b in zip(x, y, strict=True)]

    def mul(self, x, y):
        product = self.unpack(self.pack(x) * self.pack(y), 2 * self.n)
        return self.combine(product[self.n :], self.overflow, self.pack(product[: self.n]))

    def pow(self, x, exponent):
        power = self.one
        for bit in bin(exponent)[2:]:
            power = self.mul(power, power)
            power = self.mul(power, x) if bit == "1" else power
        return power

    def powers(self, x, count):
        powers = [self.one]
        while len(powers) < count:
            powers.append(self.mul(powers[-1], x))
        return powers

    def scalar(self, code):
        """The image in K of a scalar of F_q."""
        return self.combine(digits_of(code, self.p, self.e), map(self.pack, self.scalars))

    @functools.cached_property
    def frobenius_rows(self):
        return [self.pack(x) for x in self.powers(self.pow(self.z, self.p**self.e), self.n)]

    def evaluate(self, ore, x):
        """The value at x of an Ore polynomial, given as a list of elements."""
        total = self.zero
        for i, coefficient in enumerate(ore):
            x = self.combine(x, self.frobenius_rows) if i else x
            total = self.add(total, self.mul(self.element(coefficient), x))
        return total

    def operator(self, ore):
        """The function x -> ore(x), as a matrix, for many evaluations."""
        basis = (self.element([0] * i + [1]) for i in range(self.n))
        rows = [self.pack(self.evaluate(ore, x)) for x in basis]
        return lambda x: self.combine(x, rows)

    def dimension(self, elements):
        """The dimension over F_q of the span of the elements."""
        bits, pivots = 8 * self.size, []
        mask = (1 << bits) - 1
        for x in elements:
            for scalar in self.scalars:
                packed = self.pack(x if scalar == self.one else self.mul(scalar, x))
                for shift, row in pivots:
                    packed += -(packed >> shift & mask) % self.p * row
                digits = self.unpack(packed, self.n)
                column = next((i for i, c in enumerate(digits) if c), None)
                if column is not None:
                    scale = pow(digits[column], -1, self.p)
                    pivots.append((bits * column, self.pack([c * scale % self.p for c in digits])))
        return len(pivots) // self.e
