"""The maps on points that morphisms induce."""

from __future__ import annotations

from typing import Any, Unpack

from drinfeld import _pickles
from drinfeld import _sage as sage
from drinfeld._core import Handle
from drinfeld._morphism import Morphism, morphism_handle
from drinfeld._options import Options
from drinfeld._point import Point
from drinfeld._submodule import Submodule


class InducedMap(sage.Morphism):
    """The A-linear map between modules of points that ``M.hom(u)`` returns.

    EXAMPLES::

        sage: A.<T> = GF(3)[]; K.<z> = GF(3^4)
        sage: M = drinfeld.points(drinfeld.Module(A, [0, 0, 1], field=K))
        sage: f = M.hom([-1, 1])
        sage: f(M(z))
        z^3 + 2*z
        sage: f.kernel(), f.image()
        (A/(T + 2), A/(T + 1) (+) A/(T^2 + 2))
    """

    def __init__(self, parent: Any, morphism: Morphism) -> None:
        sage.Morphism.__init__(self, parent)
        self._morphism, self._ore = morphism, morphism._handle.ore_polynomial()

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickles.reduce_induced_map(self)

    def _call_(self, x: Point) -> Point:
        return self.codomain()._point(self._ore.evaluate(x._handle))

    def _like(self, u: Handle) -> InducedMap:
        phi, psi = self.domain()._module, self.codomain()._module
        return type(self)(self.parent(), Morphism._adopt(phi, morphism_handle(phi, u, psi)))

    def _add_(self, other: Any) -> InducedMap:
        if not isinstance(other, InducedMap):
            raise TypeError("only maps that M.hom() returns can be added")
        return self._like(self._ore.add(other._ore))

    def _sub_(self, other: Any) -> InducedMap:
        return self._add_(-other)

    def __neg__(self) -> InducedMap:
        return self._like(self._ore.neg())

    def _repr_type(self) -> str:
        return "Induced"

    def _repr_defn(self) -> str:
        return repr(self._morphism.ore_polynomial())

    def __hash__(self) -> int:
        return hash((self.domain(), self.codomain()))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, sage.Map) or (self.domain(), self.codomain()) != (other.domain(), other.codomain()):
            return False
        return all(self(x) == other(x) for x in self.domain().gens())

    def __ne__(self, other: object) -> bool:
        return not self == other

    def morphism(self) -> Morphism:
        """The morphism of Drinfeld modules that induces the map."""
        return self._morphism

    def matrix(self, **options: Unpack[Options]) -> Any:
        """The matrix over A whose column j holds the coordinates of the image of generator j."""
        source, target = self.domain(), self.codomain()
        entries = [a for x in source.gens(**options) for a in target.coordinates(self(x), **options)]
        return sage.matrix(source.base_ring(), source.ngens(), target.ngens(), entries).transpose()

    def kernel(self, **options: Unpack[Options]) -> Submodule:
        """The points that map to 0."""
        return self.domain().intersection(self._morphism.kernel(**options), **options)

    def image(self, **options: Unpack[Options]) -> Submodule:
        """The submodule of the codomain that the map reaches."""
        return self.codomain().submodule([self(x) for x in self.domain().gens(**options)], **options)

    def is_injective(self) -> bool:
        """Whether the kernel is 0."""
        return self.kernel().is_zero()

    def is_surjective(self) -> bool:
        """Whether the image is the whole codomain."""
        return self.image().dimension() == self.codomain().dimension()
