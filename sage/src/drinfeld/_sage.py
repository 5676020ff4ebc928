"""Starts Sage, whether it is whole or made of passagemath's parts, and names what we use of it."""

from importlib import import_module
from importlib.util import find_spec


def _start() -> None:
    """Sage's modules only import in the right order after one of its ``all`` modules."""
    if find_spec("sage") and find_spec("sage.all"):
        import_module("sage.all")
    elif find_spec("passagemath_modules"):
        for part in ("modules", "flint", "pari"):
            import_module(f"passagemath_{part}")
    else:
        raise ImportError("this part of drinfeld needs SageMath: run it in Sage, or install drinfeld[passagemath]")


_start()

from sage.categories.homset import Hom
from sage.categories.map import Map
from sage.categories.modules import Modules
from sage.categories.morphism import Morphism, SetMorphism
from sage.categories.rings import Rings
from sage.matrix.constructor import matrix
from sage.misc.latex import latex
from sage.misc.randstate import current_randstate
from sage.modules.module import Module
from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
from sage.rings.function_field.drinfeld_modules.drinfeld_module import DrinfeldModule
from sage.rings.function_field.drinfeld_modules.morphism import DrinfeldModuleMorphism
from sage.rings.ideal import Ideal_generic
from sage.rings.infinity import Infinity
from sage.rings.integer import Integer
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.ore_polynomial_element import OrePolynomial
from sage.rings.polynomial.ore_polynomial_ring import OrePolynomialRing
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.quotient_ring import QuotientRing_generic
from sage.rings.ring_extension import RingExtension_generic
from sage.structure.element import Matrix, ModuleElement, coercion_model, parent
from sage.structure.factorization import Factorization
from sage.structure.richcmp import op_EQ, op_NE, richcmp
from sage.structure.sage_object import SageObject

__all__ = [
    "GF",
    "DrinfeldModule",
    "DrinfeldModuleMorphism",
    "Factorization",
    "FiniteField",
    "Hom",
    "Ideal_generic",
    "Infinity",
    "Integer",
    "IntegerModRing_generic",
    "MPolynomialRing_base",
    "Map",
    "Matrix",
    "Module",
    "ModuleElement",
    "Modules",
    "Morphism",
    "OrePolynomial",
    "OrePolynomialRing",
    "Polynomial",
    "PolynomialQuotientRing_generic",
    "PolynomialRing",
    "QuotientRing_generic",
    "RingExtension_generic",
    "Rings",
    "SageObject",
    "SetMorphism",
    "coercion_model",
    "current_randstate",
    "latex",
    "matrix",
    "op_EQ",
    "op_NE",
    "parent",
    "richcmp",
]
