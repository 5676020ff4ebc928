"""The case files, through the Sage layer."""

from pathlib import Path

import oracle
import pytest
from sage.rings.infinity import Infinity
from support import each_case, module_of, multivariate, python

import drinfeld


def check_structure(tower, phi, M, u, expected):
    factors = M.invariant_factors()
    assert factors == [tower.poly(codes) for codes in expected]
    assert all(f.parent() is tower.A for f in factors)
    generators = [x.value() for x in M.gens()]
    assert all(x.parent() is tower.K for x in generators)
    if tower.d <= 16:
        assert oracle.is_decomposition(tower, phi, u, factors, generators)
    else:
        assert [x.order() for x in M.gens()] == factors
        assert M.submodule(generators) == M


@pytest.mark.parametrize(**each_case("notebook", "small", "large"))
def test_module(case):
    tower, phi = module_of(case)
    phi_t, M = tower.ore_poly(case["phi_T"]), drinfeld.points(phi)
    check_structure(tower, phi_t, M, tower.ore.zero(), case["invariant_factors"])
    assert drinfeld.max_rational_torsion(phi) == tower.poly(case["g_phi"])
    if "characteristic" in case:
        assert phi.max_rational_torsion("motive") == tower.poly(case["g_phi"])
        assert (phi.characteristic(), phi.height()) == (tower.poly(case["characteristic"]), case["height"])
        exponent = case["characteristic_exponent"]
        assert drinfeld.characteristic_torsion_exponent(phi) == (Infinity if exponent is None else exponent)
        assert (
            drinfeld.frobenius_charpoly(phi)(1).monic() == drinfeld.euler_characteristic(phi) == M.fitting_ideals()[0]
        )
    for torsion in case.get("torsion", []):
        a, factors = tower.poly(torsion["a"]), [tower.poly(codes) for codes in torsion["invariant_factors"]]
        assert M.torsion(a).invariant_factors() == drinfeld.torsion(phi, a).invariant_factors() == factors
        assert drinfeld.is_torsion_rational(phi, a) is torsion["rational"]
        if torsion.get("field_degree"):
            assert drinfeld.torsion_field_degree(phi, a) == torsion["field_degree"]
    if "point" in case:
        x = M(tower.element(case["point"]["x"]))
        assert x.order() == tower.poly(case["point"]["order"])
        assert M.point(M.coordinates(x)) == x
    for isogeny in case.get("isogenies", []):
        u = tower.ore_poly(isogeny["u"])
        assert phi.velu(u).gen().list() == [tower.element(c) for c in isogeny["codomain"]]
        check_structure(tower, phi_t, drinfeld.kernel(phi, u), u, isogeny["invariant_factors"])


@pytest.mark.parametrize(**each_case("curves"))
def test_curve(case):
    tower, phi = module_of(case)
    R = phi.function_ring().cover_ring()
    assert phi.rank() == case["rank"]
    kernels = [(drinfeld.kernel(phi, tower.ore_poly(isogeny["u"])), isogeny) for isogeny in case["isogenies"]]
    for M, expected in [(drinfeld.points(phi), case), *kernels]:
        bases = [{multivariate(tower, R, f) for f in ideal} for ideal in expected["invariant_ideals"]]
        assert [set(ideal.gens()) for ideal in M.invariant_factors()] == bases
        assert all(ideal.ring() is R for ideal in M.invariant_factors())
        assert [set(x.order().gens()) for x in M.gens()] == bases
        assert M.submodule(M.gens()) == M


def test_imported_before_sage():
    """In this process Sage's FLINT came first. In that one, ours is loaded and used before Sage's."""
    code = """
import sys
import drinfeld
from drinfeld._core import lib
lib.field_with_degree(lib.base_field_prime(2**61 - 1), 20)
assert not any(name.startswith("sage") for name in sys.modules)
sys.path[:0] = sys.argv[1:]
import support, test_cases
for case in support.cases("notebook") + support.cases("small") + support.cases("large"):
    test_cases.test_module(case)
for case in support.cases("curves"):
    test_cases.test_curve(case)
print("agreed")
"""
    assert python("-c", code, str(Path(__file__).parent), str(Path(oracle.__file__).parent)) == "agreed\n"
