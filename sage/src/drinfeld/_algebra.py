"""What the library offers on matrices, polynomials, ideals and text."""

from collections.abc import Iterable
from typing import Any, Unpack

from drinfeld import _sage as sage
from drinfeld._core import Handle, lib
from drinfeld._digits import ExtensionCodec, codec
from drinfeld._fields import Constants, Tower, middle_field
from drinfeld._options import Options
from drinfeld._rings import FunctionRing, Line, cover_ring
from drinfeld._twist import tower_of


def _frobenius_form(matrix: Any, **options: Unpack[Options]) -> tuple[Constants, list[Handle], Handle, Handle]:
    if not isinstance(matrix, sage.Matrix):
        raise TypeError(f"expected a matrix over a finite field, not {matrix!r}")
    constants = Constants.of(matrix.base_ring())
    return constants, *constants.matrix(matrix).frobenius_form(**options)


def frobenius_form(matrix: Any, **options: Unpack[Options]) -> tuple[Any, Any]:
    """The Frobenius normal form F of a matrix over a finite field, and an invertible S with ``matrix * S == S * F``.

    EXAMPLES::

        sage: X = matrix(GF(5), [[1, 1, 0], [0, 1, 0], [0, 0, 1]])
        sage: F, S = drinfeld.frobenius_form(X); F
        [1 0 0]
        [0 0 4]
        [0 1 2]
        sage: X * S == S * F
        True
    """
    constants, _, form, change_of_basis = _frobenius_form(matrix, **options)
    return constants.sage_matrix(form), constants.sage_matrix(change_of_basis)


def invariant_factors(matrix: Any, var: str = "T", **options: Unpack[Options]) -> list[Any]:
    """The polynomials whose companion matrices make up the Frobenius form, each dividing the next.

    EXAMPLES::

        sage: drinfeld.invariant_factors(matrix(GF(5), [[1, 1, 0], [0, 1, 0], [0, 0, 1]]))
        [T + 4, T^2 + 3*T + 1]
    """
    constants, factors, _, _ = _frobenius_form(matrix, **options)
    return Line(sage.PolynomialRing(constants.field, var)).values(factors)


def _line_of(a: Any) -> Line:
    if not isinstance(a, sage.Polynomial):
        raise TypeError(f"expected a polynomial in one variable, not {a!r}")
    return Line(a.parent())


def factor(a: Any, **options: Unpack[Options]) -> Any:
    """The factorization of an element of F_q[T].

    EXAMPLES::

        sage: A.<T> = GF(3)[]
        sage: drinfeld.factor(2*T^4 + T^2)
        (2) * (T + 1) * (T + 2) * T^2
    """
    ring = _line_of(a)
    primes, exponents = ring.element(a).factor(**options)
    return sage.Factorization(list(zip(ring.values(primes), exponents, strict=True)), unit=a.leading_coefficient())


def chain_gcd(a: Any, chain: Iterable[Any], **options: Unpack[Options]) -> tuple[list[Any], list[Any]]:
    """For polynomials that each divide the next: their gcds with a, and their quotients by those gcds.

    EXAMPLES::

        sage: A.<T> = GF(3)[]
        sage: drinfeld.chain_gcd(T^2, [T, T^3 + T^2])
        ([T, T^2], [1, T + 1])
    """
    ring = _line_of(a)
    gcds, quotients = ring.element(a).chain_gcd([ring.element(b) for b in chain], **options)
    return ring.values(gcds), ring.values(quotients)


def factor_ideal(function_ring: Any, ideal: Any, **options: Unpack[Options]) -> list[tuple[Any, Any]]:
    """The primes that divide a nonzero ideal or element of a function ring, with their exponents, by degree.

    EXAMPLES::

        sage: R.<x, y> = GF(2)[]; A = R.quotient(y^2 + y + x^3)
        sage: [(prime.gens(), exponent) for prime, exponent in drinfeld.factor_ideal(A, y)]
        [([x, y], 3)]
    """
    ring = FunctionRing.of(function_ring, **options)
    primes, exponents = ring.ideal(ideal).factor(**options)
    return list(zip(ring.ideal_values(primes), map(sage.Integer, exponents), strict=True))


def _renaming(**names: str | None) -> str:
    """The library's variables under Sage's names. One that Sage lacks must not take the name of another."""
    spare = (name for name in (f"unused{i}" for i in range(9)) if name not in names.values())
    return ", ".join(f"{old}={names.get(old) or next(spare)}" for old in ("w", "z", "T", "t"))


def _name(field: Any) -> str | None:
    known = codec(field)
    known = known.backend if isinstance(known, ExtensionCodec) else known
    if middle_field(known):
        raise NotImplementedError(f"text cannot name the elements of {field} here")
    return known.field.variable_name() if known.degree > 1 else None


def _parse_over_field(tower: Tower, text: str, tau: str | None, **options: Unpack[Options]) -> Handle:
    inner = tower.codec.backend.field if isinstance(tower.codec, ExtensionCodec) else tower.field
    if tower.handle.is_tower():
        names = _renaming(w=_name(tower.constants.field), z=inner.variable_name(), t=tau)
    else:
        names = _renaming(z=_name(inner), t=tau)
    return (lib.ore_parse if tau else lib.element_parse)(tower.handle, text, names, **options)


def parse(ring: Any, text: str, **options: Unpack[Options]) -> Any:
    """An element of a finite field, a function ring or K{tau}, from text as Sage, Magma, PARI or Nemo print it.

    The variables have the ring's own names. The text is never run as code.

    EXAMPLES::

        sage: K.<a> = GF(3^4); ring = OrePolynomialRing(K, K.frobenius_endomorphism(), "F")
        sage: drinfeld.parse(K, "2a**2 − 1"), drinfeld.parse(ring, "F*a")
        (2*a^2 + 2, a^3*F)
    """
    if not isinstance(text, str):
        raise TypeError(f"expected a string, not {text!r}")
    if isinstance(ring, sage.OrePolynomialRing):
        tower = tower_of(ring, **options)
        return ring(tower.coefficients(_parse_over_field(tower, text, ring.variable_name(), **options)))
    if isinstance(ring, sage.FiniteField | sage.PolynomialQuotientRing_generic | sage.RingExtension_generic):
        known = codec(ring)
        middle = middle_field(known)
        tower = Tower.of(Constants.of(middle.field if middle else sage.GF(known.p)), ring, **options)
        return tower.value(_parse_over_field(tower, text, None, **options))
    if (cover := cover_ring(ring)) is not None:
        constants, variables = Constants.of(cover.base_ring()), ", ".join(cover.variable_names())
        f = lib.multivariate_parse(constants.handle, variables, text, _renaming(w=_name(constants.field)), **options)
        return ring(constants.sage_multivariate(cover, f))
    line = FunctionRing.of(ring)
    names = _renaming(w=_name(line.constants.field), T=ring.variable_name())
    return line.value(lib.polynomial_parse(line.constants.handle, text, names, **options))
