"""Calls of the C API through ctypes, with a clock that runs only inside them."""

import ctypes
import random
import time
from typing import Any, Self

from c_job import words


class Array(ctypes.Structure):
    """``drinfeld_digits``, or any list of handles."""

    _fields_ = (("items", ctypes.POINTER(ctypes.c_uint64)), ("length", ctypes.c_uint64))


class Calls:
    """A ``with`` block of calls, which frees their outputs at its end. ``seconds`` is their time so far.

    An integer is passed as ``uint64_t``, and a list as digits with their number. ``None`` gives the default options.
    """

    def __init__(self, library: ctypes.CDLL) -> None:
        self.library, self.seconds = library, 0.0
        self.owned: list[tuple[str, Any]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for kind, output in self.owned:
            getattr(self.library, f"drinfeld_{kind}_free")(output)

    def call(self, name: str, *inputs: Any) -> None:
        function = getattr(self.library, f"drinfeld_{name}")
        arguments: list[Any] = []
        for x in inputs:
            arguments += words(x) if isinstance(x, list) else [ctypes.c_uint64(x) if isinstance(x, int) else x]
        start = time.perf_counter()
        status = function(*arguments)
        self.seconds += time.perf_counter() - start
        if status:
            self.library.drinfeld_error_message.restype = ctypes.c_char_p
            raise RuntimeError(f"drinfeld_{name}: {self.library.drinfeld_error_message().decode()}")

    def handle(self, kind: str, name: str, *inputs: Any) -> ctypes.c_void_p:
        output = ctypes.c_void_p()
        self.call(name, *inputs, ctypes.byref(output))
        self.owned.append((kind, output))
        return output

    def _array(self, kind: str, name: str, *inputs: Any) -> list[int]:
        output = Array()
        self.call(name, *inputs, ctypes.byref(output))
        self.owned.append((kind, ctypes.byref(output)))
        return output.items[: output.length] if output.length else []

    def handles(self, kind: str, name: str, *inputs: Any) -> list[ctypes.c_void_p]:
        return [ctypes.c_void_p(address) for address in self._array(f"{kind}_list", name, *inputs)]

    def digits(self, name: str, *inputs: Any) -> list[int]:
        return self._array("digits", name, *inputs)

    def base_field(self, p: int, e: int) -> ctypes.c_void_p:
        return self.handle("base_field", "base_field_with_degree", p, e, None)

    def unchecked(self) -> ctypes.c_void_p:
        """Options that skip the test of a modulus."""
        options = self.handle("options", "options_new")
        self.call("options_set_check_irreducibility", options, ctypes.c_int32(0))
        return options

    def tower(self, base: ctypes.c_void_p, modulus: list[int], options: ctypes.c_void_p) -> ctypes.c_void_p:
        polynomial = self.handle("polynomial", "polynomial_from_digits", base, modulus)
        return self.handle("field", "field_tower", polynomial, options)

    def module(self, field: ctypes.c_void_p, phi_t: list[int]) -> ctypes.c_void_p:
        return self.handle("module", "module_new", self.handle("ore", "ore_from_digits", field, phi_t))


def default_modulus(library: ctypes.CDLL, p: int, e: int, d: int) -> tuple[float, list[int]]:
    """The seconds that the field of degree d over F_q takes from its size alone, and its modulus."""
    with Calls(library) as c:
        field = c.handle("field", "field_with_degree", c.base_field(p, e), d, None)
        return c.seconds, c.digits("field_modulus", field)


def dense_modulus(library: ctypes.CDLL, p: int, e: int, modulus: list[int]) -> list[int]:
    """A random irreducible polynomial of the same degree as this one: the minimal polynomial of a random element."""
    with Calls(library) as c:
        field = c.tower(c.base_field(p, e), modulus, c.unchecked())
        while True:
            x = c.handle("element", "element_from_digits", field, random.choices(range(p), k=len(modulus) - e))
            digits = c.digits("polynomial_digits", c.handle("polynomial", "element_minimal_polynomial", x, None))
            if len(digits) == len(modulus):
                return digits


def random_phi_t(p: int, width: int, rank: int) -> list[int]:
    """The digits of a random phi_T of this rank, where an element of K has ``width`` digits."""
    while not any(top := random.choices(range(p), k=width)):
        pass
    return random.choices(range(p), k=width * rank) + top
