"""Times phi(K) on elliptic curves, beside the oracle.  usage: curves.py LIBRARY [D...]

Our time runs from the relation and the images to the invariant ideals and their generators, with every check.
The oracle's covers `invariant_ideals` alone: it is given its matrices. Both use one thread.
"""

import math
import multiprocessing
import sys
import time
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any, NamedTuple

import oracle
from conformance.case import Tally
from conformance.curves import CurveCase, canonical
from conformance.library import Library

DEGREES = (96, 384, 960)
ORACLE_SECONDS = 60
REPEATS = 5


class Row(NamedTuple):
    ideals: list[Any]
    points: float
    factored: float
    fitting: float


def make_case(lib: Library, q: int, d: int, cyclic: bool) -> CurveCase:
    """Rank 1 is cyclic, and its composition with a -> a^q is not. The modulus and the coefficients are dense."""
    default = lib.field_with_degree(lib.base_field_prime(q), d)
    candidates = (lib.element_minimal_polynomial(lib.element_random(default, seed)) for seed in range(100))
    modulus = next(f for f in candidates if lib.polynomial_degree(f) == d)
    data: dict[str, Any] = {"field": {"p": q, "modulus": lib.polynomial_digits(modulus)}}
    case = CurveCase(lib, Tally(), data)
    # In rank 1, phi(K) is A/(y^k - 1) with k deg y = d. Rank q has q ideals if q divides k.
    phi = lib.curve_module_random(case.field, *{2: (2, 3), 3: (3, 2)}[q], 1)
    twist = lib.ore_new(case.field, [lib.element_random(case.field, 1)])
    phi = lib.curve_morphism_codomain(lib.curve_morphism_new(phi, twist))
    data["images"] = [
        case.rows(lib.ore_pow(lib.curve_module_variable_image(phi, k), 1 if cyclic else q)) for k in (0, 1)
    ]
    data["relations"] = [case.terms(f) for f in lib.function_ring_relations(lib.curve_module_ring(phi))]
    return case


def best(call: Callable[[], Any]) -> tuple[float, Any]:
    times = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        result = call()
        times.append(time.perf_counter() - start)
    return min(times), result


def time_library(lib: Library, case: CurveCase) -> Row:
    relations, images = list(map(case.multivariate, case.data["relations"])), list(map(case.ore, case.data["images"]))

    def points() -> Any:
        ring = lib.function_ring_new(case.base, case.variables, relations)
        module = lib.curve_module_points(lib.curve_module_new(ring, images))
        lib.curve_submodule_generators(module)
        return module

    seconds, module = best(points)
    factored, _ = best(lambda: [lib.ideal_factor(ideal) for ideal in lib.curve_submodule_invariant_ideals(module)])
    fitting, _ = best(lambda: lib.curve_submodule_fitting_ideals(module))
    return Row(case.ideals(module), seconds, factored, fitting)


def run_oracle(data: dict[str, Any], pipe: Connection) -> None:
    tower = oracle.Tower.of(data)
    ring = oracle.PolynomialRing(tower.Fq, "x,y", order="degrevlex")
    relations = [ring({tuple(e): c for e, c in f}) for f in data["relations"]]
    matrices = [tower.matrix(tower.ore_poly(rows)) for rows in data["images"]]
    # A first call loads Singular's libraries.
    x, y = ring.gens()
    oracle.invariant_ideals(ring, [y - x**2], [oracle.matrix(tower.Fq, [[1]])] * 2)
    pipe.send("ready")
    start = time.perf_counter()
    ideals = oracle.invariant_ideals(ring, relations, matrices)
    seconds = time.perf_counter() - start
    terms = [[[(list(e), int(c)) for e, c in f.monomial_coefficients().items()] for f in a.gens()] for a in ideals]
    pipe.send((seconds, list(map(canonical, terms))))


def time_oracle(case: CurveCase, expected: list[Any]) -> float | None:
    """None if it does not finish in time."""
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()
    child = context.Process(target=run_oracle, args=(case.data, theirs))
    child.start()
    theirs.close()
    try:
        ours.recv()
        if not ours.poll(ORACLE_SECONDS):
            return None
        seconds, ideals = ours.recv()
    finally:
        child.kill()
        child.join()
    if ideals != expected:
        sys.exit("the oracle finds other ideals")
    return float(seconds)


def main(library: str, *chosen: str) -> None:
    lib, degrees = Library(library), [int(d) for d in chosen] or DEGREES
    print("Elliptic curves. Growth is the exponent of d since the row above; times are in ms.\n")
    print("| q | d | ideals | phi(K) | growth | factoring | Fitting | oracle | oracle / phi(K) |")
    print("|--:|--:|--:|--:|--:|--:|--:|--:|--:|")
    for q, cyclic in [(2, True), (2, False), (3, True), (3, False)]:
        previous, oracle_finishes = None, True
        for d in degrees:
            case = make_case(lib, q, d, cyclic)
            row = time_library(lib, case)
            if (len(row.ideals) == 1) != cyclic:
                sys.exit(f"the module with q = {q} and d = {d} has {len(row.ideals)} invariant ideals")
            growth = f"{math.log(row.points / previous[1], d / previous[0]):.2f}" if previous else ""
            peer = "not run | "
            if oracle_finishes:
                seconds = time_oracle(case, row.ideals)
                oracle_finishes = seconds is not None
                bound, seconds = ("", seconds) if seconds is not None else ("> ", ORACLE_SECONDS)
                peer = f"{bound}{1000 * seconds:.0f} | {bound}{seconds / row.points:.0f}"
            ours = f"{1000 * row.points:.2f} | {growth} | {1000 * row.factored:.2f} | {1000 * row.fitting:.2f}"
            print(f"| {q} | {d} | {len(row.ideals)} | {ours} | {peer} |", flush=True)
            previous = d, row.points


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 1 else sys.exit(__doc__)
