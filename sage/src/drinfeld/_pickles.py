"""Pickles: a call of ``load`` on a format number, a kind, and the data that define the object.

The data are Sage's own pickles of the rings, and otherwise strings, integers, lists and tuples.
Every stored pickle names this module and ``load``, so neither can move, and each format must go on loading.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from drinfeld import _sage as sage
from drinfeld._core import Handle, lib
from drinfeld._digits import codec
from drinfeld._fields import Tower
from drinfeld._rings import Curve, FunctionRing

if TYPE_CHECKING:
    from drinfeld._induced_map import InducedMap
    from drinfeld._module import Module
    from drinfeld._morphism import Morphism
    from drinfeld._point import Point
    from drinfeld._submodule import Steps, Submodule

FORMAT = 1
Reduction = tuple[Any, tuple[Any, ...]]


# Elements of K are stored in the basis of Sage's own presentation of K, whichever one the library was given.
def _digits(tower: Tower, x: Handle) -> list[int]:
    return list(codec(tower.field).digits(tower.value(x)))


def _element(tower: Tower, digits: list[int]) -> Handle:
    return tower.element(codec(tower.field).element(digits))


def _rows(tower: Tower, f: Handle) -> list[list[int]]:
    return [_digits(tower, f.coefficient(i)) for i in range(f.degree() + 1)]


def _ore(tower: Tower, rows: list[list[int]]) -> Handle:
    return lib.ore_new(tower.handle, [_element(tower, row) for row in rows])


def reduce_module(phi: Module) -> Reduction:
    tower = phi._tower
    w = None if tower.w is None else list(codec(tower.field).digits(tower.w))
    name = None if phi._ore_ring is None else phi._ore_ring.variable_name()
    return load, (FORMAT, "module", phi._ring.A, tower.field, w, [_rows(tower, f) for f in phi._images()], name)


def _load_module(A: Any, field: Any, w: list[int] | None, images: list[list[list[int]]], name: str | None) -> Module:
    from drinfeld._module import Module

    ring = FunctionRing.of(A)
    tower = Tower.of(ring.constants, field, None if w is None else lambda _: codec(field).element(w))
    phi = Module.__new__(Module)._set(ring, tower, [_ore(tower, rows) for rows in images])
    if name is not None:
        frobenius = field.frobenius_endomorphism(ring.constants.degree)
        phi._ore_ring = sage.OrePolynomialRing(field, frobenius, names=name, polcast=False)
    return phi


def reduce_morphism(u: Morphism) -> Reduction:
    return load, (FORMAT, "morphism", u.domain(), u.codomain(), _rows(u.domain()._tower, u._handle.ore_polynomial()))


def _load_morphism(domain: Module, codomain: Module, rows: list[list[int]]) -> Morphism:
    return domain.hom(domain._tower.coefficients(_ore(domain._tower, rows)), codomain)


def _plain_step(phi: Module, name: str, argument: Any = None) -> tuple[str, Any]:
    if name == "kernel":
        return name, _rows(phi._tower, argument)
    if name == "span":
        return name, [_digits(phi._tower, x) for x in argument]
    if name == "torsion" and isinstance(phi._ring, Curve):
        return name, [tuple(map(list, f.terms())) for f in argument.groebner_basis()]
    if name == "torsion":
        return name, list(argument.digits())
    return name, argument and _plain_steps(phi, argument)


def _plain_steps(phi: Module, steps: Steps) -> list[tuple[str, Any]]:
    return [_plain_step(phi, *step) for step in steps]


def reduce_submodule(m: Submodule) -> Reduction:
    """Loading repeats the calls that made it, so it finds the same generators under the same options."""
    return load, (FORMAT, "submodule", m._module, _plain_steps(m._module, m._steps))


def _ideal(ring: FunctionRing, data: list[Any]) -> Any:
    base = ring.constants.handle
    if not isinstance(ring, Curve):
        return ring.value(lib.polynomial_from_digits(base, data))
    generators = [lib.multivariate_from_terms(base, ring.variables, *terms) for terms in data]
    return ring.ideal_value(lib.ideal_new(ring.handle, generators))


def _load_submodule(phi: Module, steps: list[tuple[str, Any]]) -> Submodule:
    m: Any = phi
    for name, data in steps:
        if name == "points":
            m = phi.points()
        elif name == "kernel":
            m = phi.hom(phi._tower.coefficients(_ore(phi._tower, data))).kernel()
        elif name == "torsion":
            m = m.torsion(_ideal(phi._ring, data))
        elif name == "span":
            m = m.submodule([codec(phi.field()).element(digits) for digits in data])
        elif name == "sum":
            m = m + _load_submodule(phi, data)
        else:
            m = m.intersection(_load_submodule(phi, data))
    return m


def reduce_point(x: Point) -> Reduction:
    return load, (FORMAT, "point", x.parent(), _digits(x.parent()._module._tower, x._handle))


def _load_point(m: Submodule, digits: list[int]) -> Point:
    return m._point(_element(m._module._tower, digits))


def reduce_induced_map(f: InducedMap) -> Reduction:
    return load, (FORMAT, "induced_map", f.domain(), f.morphism(), f.codomain())


def load(version: int, kind: str, *data: Any) -> Any:
    if version != FORMAT:
        raise ValueError(f"this pickle has format {version}, but this version of drinfeld reads only format {FORMAT}")
    loaders: dict[str, Any] = {
        "module": _load_module,
        "morphism": _load_morphism,
        "submodule": _load_submodule,
        "point": _load_point,
        "induced_map": lambda source, u, target: source.hom(u, target),
    }
    return loaders[kind](*data)
