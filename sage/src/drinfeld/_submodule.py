"""phi(K) and its submodules, as Sage parents."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, Unpack

from drinfeld import _pickles
from drinfeld import _sage as sage
from drinfeld._core import Handle, lib
from drinfeld._digits import Digits
from drinfeld._options import Options
from drinfeld._point import Point, point_handle
from drinfeld._rings import Curve

if TYPE_CHECKING:
    from drinfeld._induced_map import InducedMap
    from drinfeld._module import Module
    from drinfeld._morphism import Morphism

# How a submodule was made, for its pickle: the name and the arguments of each call, in turn.
Steps = tuple[tuple[Any, ...], ...]


class Submodule(sage.Module):
    """phi(K) or one of its submodules, with its structure as a module over the function ring A.

    It comes from :func:`drinfeld.points`, :func:`drinfeld.kernel` or :func:`drinfeld.torsion`.
    Two are equal if they hold the same points of the same Drinfeld module.

    EXAMPLES::

        sage: A.<T> = GF(3)[]; K.<z> = GF(3^4)
        sage: M = drinfeld.points(drinfeld.Module(A, [0, 0, 1], field=K)); M
        A/(T^2 + 2) (+) A/(T^2 + 2)
        sage: M in Modules(A), M.cardinality()
        (True, 81)
        sage: N = M.torsion(T - 1); N
        A/(T + 2) (+) A/(T + 2)
        sage: z in N, z^10 in N, N + M.torsion(T + 1) == M
        (False, True, True)
        sage: M.point(M.coordinates(z))
        z
    """

    Element = Point

    def __init__(self, module: Module, handle: Handle, steps: Steps) -> None:
        self._module, self._ring, self._handle, self._steps = module, module._ring, handle, steps
        self._dimension: int = handle.dimension()
        self._is_everything = self._dimension == module._tower.handle.degree()
        self._factors: list[Any] | None = None
        self._generators: tuple[Point, ...] | None = None
        self._basis: list[Handle] | None = None
        # Of two equal quotient rings, Sage's category keeps the first, and holds only modules over that very one.
        category = sage.Modules(self._ring.A, dispatch=False)
        sage.Module.__init__(self, category.base_ring(), category=category.Finite())

    @staticmethod
    def _torsion_of(module: Module, handle: Handle, steps: Steps, a: Any, **options: Unpack[Options]) -> Submodule:
        """``handle`` is that of a Drinfeld module or of a submodule."""
        ideal = module._ring.ideal(a)
        torsion = handle.ideal_torsion if isinstance(module._ring, Curve) else handle.torsion
        return Submodule(module, torsion(ideal, **options), (*steps, ("torsion", ideal)))

    def _point(self, handle: Handle) -> Point:
        return self.element_class(self, handle)

    def _relative(self, other: Any) -> Handle:
        if not isinstance(other, Submodule) or other._module != self._module:
            raise TypeError("expected a submodule of the points of the same Drinfeld module")
        return other._handle

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickles.reduce_submodule(self)

    def _repr_(self) -> str:
        ideals = (", ".join(map(str, self._ring.generators(ideal))) for ideal in self.invariant_factors())
        return " (+) ".join(f"A/({ideal})" for ideal in ideals) or "0"

    def _latex_(self) -> str:
        ring = "A" if isinstance(self._ring, Curve) else str(sage.latex(self._ring.A))
        ideals = (", ".join(map(sage.latex, self._ring.generators(ideal))) for ideal in self.invariant_factors())
        return r" \oplus ".join(rf"{ring}/\left({ideal}\right)" for ideal in ideals) or "0"

    def _element_constructor_(self, x: Any) -> Point:
        handle = point_handle(self._module, x)
        if not self._holds(handle):
            raise ValueError("the point is not in this submodule")
        return self._point(handle)

    def _holds(self, x: Handle) -> bool:
        return self._is_everything or x.is_zero() or self._handle.contains(x)

    def __contains__(self, x: Any) -> bool:
        try:
            handle = point_handle(self._module, x)
        except TypeError:
            return False
        return self._holds(handle)

    def _coerce_map_from_(self, other: Any) -> bool:
        return isinstance(other, Submodule) and other.is_submodule(self)

    def _pushout_(self, other: Any) -> Submodule | None:
        return self + other if isinstance(other, Submodule) and other._module == self._module else None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Submodule) and self._module == other._module and self._handle == other._handle

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash((self._module, self._dimension))

    def __le__(self, other: Any) -> bool:
        return self.is_submodule(other) if isinstance(other, Submodule) else NotImplemented

    def __lt__(self, other: Any) -> bool:
        return self._dimension < other._dimension and self <= other if isinstance(other, Submodule) else NotImplemented

    def __ge__(self, other: Any) -> bool:
        return other <= self if isinstance(other, Submodule) else NotImplemented

    def __gt__(self, other: Any) -> bool:
        return other < self if isinstance(other, Submodule) else NotImplemented

    def drinfeld_module(self) -> Module:
        """The Drinfeld module whose points these are."""
        return self._module

    def invariant_factors(self) -> list[Any]:
        """Monic elements of A, none 1, each dividing the next.

        For a curve ``R.quotient(I)`` they are ideals of R that contain I, each containing the next.
        """
        if self._factors is None:
            handles = self._handle.invariant_ideals if isinstance(self._ring, Curve) else self._handle.invariant_factors
            self._factors = self._ring.ideal_values(handles())
        return list(self._factors)

    def fitting_ideals(self, **options: Unpack[Options]) -> list[Any]:
        """Fitt_0, Fitt_1, ..., up to the last that is not the unit ideal. Over F_q[T], their monic generators."""
        if isinstance(self._ring, Curve):
            return self._ring.ideal_values(self._handle.fitting_ideals(**options))
        products = [self._ring.A.one()]
        for factor in self.invariant_factors():
            products.append(products[-1] * factor)
        return products[:0:-1]

    def annihilator(self) -> Any:
        """The last invariant factor, or 1 for the zero module."""
        return (self.invariant_factors() or [self._ring.unit_ideal()])[-1]

    def gens(self, **options: Unpack[Options]) -> tuple[Point, ...]:
        """Points whose orders are the invariant factors, and whose cyclic modules sum directly to this one."""
        if self._generators is None:
            self._generators = tuple(map(self._point, self._handle.generators(**options)))
        return self._generators

    def gen(self, i: int = 0) -> Point:
        """The generator of index i."""
        return self.gens()[i]

    def ngens(self) -> int:
        """The number of invariant factors."""
        return len(self.invariant_factors())

    def _basis_handles(self, **options: Unpack[Options]) -> list[Handle]:
        if self._basis is None:
            self._basis = self._handle.basis(**options)
        return self._basis

    def basis(self, **options: Unpack[Options]) -> tuple[Point, ...]:
        """A basis over F_q."""
        return tuple(map(self._point, self._basis_handles(**options)))

    def dimension(self) -> Any:
        """The dimension over F_q."""
        return sage.Integer(self._dimension)

    def cardinality(self) -> Any:
        """The number of points."""
        return sage.Integer(self._ring.constants.p) ** (self._ring.constants.degree * self._dimension)

    def is_zero(self) -> bool:
        """Whether 0 is the only point."""
        return self._dimension == 0

    def is_cyclic(self) -> bool:
        """Whether one point generates the module."""
        return self.ngens() <= 1

    def zero(self) -> Point:
        """The point 0."""
        return self._point(lib.element_zero(self._module._tower.handle))

    def _an_element_(self) -> Point:
        if self._is_everything:
            return self._point(self._module._tower.handle.generator())
        return self.gens()[-1] if self._dimension else self.zero()

    def some_elements(self) -> list[Point]:
        """A few points, for Sage's ``TestSuite``."""
        return [self.an_element(), self.zero(), *self.gens()[-3:]]

    def _combination(self, digits: Digits) -> Point:
        """The point with these digits in the basis over F_q."""
        field, e, total = self._module._tower.handle, self._ring.constants.degree, self.zero()._handle
        for i, x in enumerate(self._basis_handles()):
            if any(scalar := digits[i * e : (i + 1) * e]):
                total = total.add(lib.element_from_scalar(field, scalar).mul(x))
        return self._point(total)

    def random_element(self) -> Point:
        """A uniformly random point. It follows Sage's ``set_random_seed``."""
        constants, draw = self._ring.constants, sage.current_randstate().python_random()
        digits = [draw.randrange(constants.p) for _ in range(constants.degree * self._dimension)]
        if self._is_everything:
            return self._point(lib.element_from_digits(self._module._tower.handle, digits))
        return self._combination(digits)

    def __iter__(self) -> Iterator[Point]:
        constants = self._ring.constants
        for i in range(self.cardinality()):
            yield self._combination(sage.Integer(i).digits(constants.p))

    def coordinates(self, x: Any, **options: Unpack[Options]) -> list[Any]:
        """The elements a_i of A, reduced modulo the invariant factors, with x = sum of a_i * gens()[i]."""
        return self._ring.values(self._handle.coordinates(point_handle(self._module, x), **options))

    def point(self, coordinates: Iterable[Any], **options: Unpack[Options]) -> Point:
        """The point with these coordinates on the generators."""
        return self._point(self._handle.point([self._ring.element(a) for a in coordinates], **options))

    def torsion(self, a: Any, **options: Unpack[Options]) -> Submodule:
        """The points that an element or an ideal of A annihilates."""
        return Submodule._torsion_of(self._module, self._handle, self._steps, a, **options)

    def submodule(self, points: Iterable[Any], **options: Unpack[Options]) -> Submodule:
        """The submodule that these points generate.

        EXAMPLES::

            sage: A.<T> = GF(3)[]; K.<z> = GF(3^4)
            sage: M = drinfeld.points(drinfeld.Module(A, [0, 0, 1], field=K))
            sage: N = M.submodule([1]); N
            A/(T + 2)
            sage: M.quotient_invariants(N), N.isogeny().ore_polynomial()
            ([T + 1, T^2 + 2], τ + 2)
        """
        if isinstance(points, Point) or sage.parent(points) is self._module.field():
            points = [points]
        handles = [point_handle(self._module, x) for x in points]
        return Submodule(self._module, self._handle.submodule(handles, **options), (*self._steps, ("span", handles)))

    def is_submodule(self, other: Any, **options: Unpack[Options]) -> bool:
        """Whether this module lies inside the other."""
        if not isinstance(other, Submodule) or self._dimension > other._dimension or other._module != self._module:
            return False
        return self is other or other._is_everything or other._handle.contains_submodule(self._handle, **options)

    def __add__(self, other: Any) -> Submodule:
        """The sum of two submodules. 0 stands for the zero module, so that ``sum`` works."""
        if isinstance(other, int | sage.Integer) and other == 0:
            return self
        return Submodule(self._module, self._handle.sum(self._relative(other)), (*self._steps, ("sum", other._steps)))

    __radd__ = __add__

    def intersection(self, other: Submodule, **options: Unpack[Options]) -> Submodule:
        """The points that lie in both."""
        handle = self._handle.intersection(self._relative(other), **options)
        return Submodule(self._module, handle, (*self._steps, ("intersection", other._steps)))

    def quotient_invariants(self, other: Submodule, **options: Unpack[Options]) -> list[Any]:
        """The invariant factors of the quotient by a submodule."""
        self._module._over_line()
        return self._ring.values(self._handle.quotient(self._relative(other), **options))

    def isogeny(self, **options: Unpack[Options]) -> Morphism:
        """The monic separable isogeny that has this kernel."""
        from drinfeld._morphism import Morphism

        return Morphism._adopt(self._module, self._handle.isogeny(**options))

    def hom(self, u: Any, codomain: Submodule | None = None, **options: Unpack[Options]) -> InducedMap:
        """The map on these points that a morphism of Drinfeld modules induces. See :class:`drinfeld.InducedMap`.

        ``u`` is a morphism or whatever defines one. ``codomain`` defaults to all points of its codomain.
        """
        from drinfeld._induced_map import InducedMap

        if codomain is not None and not isinstance(codomain, Submodule):
            raise TypeError("the codomain must be a module of points")
        morphism = self._module.hom(u, None if codomain is None else codomain._module, **options)
        if codomain is None:
            psi = morphism.codomain()
            codomain = self if self._is_everything and psi == self._module else psi.points(**options)
        if not codomain._is_everything and not all(morphism(x) in codomain for x in self.gens(**options)):
            raise ValueError("the image does not lie in the codomain")
        homset = sage.Hom(self, codomain)
        return homset.__make_element_class__(InducedMap)(homset, morphism)
