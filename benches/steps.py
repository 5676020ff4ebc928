"""The time of the main job against d, and its worst steps.

The job is phi(K) with its invariant factors and generators, for a new random module of rank 2, through the C API. K is
built anew each time as F_q[z]/(m), from a random dense m that is not tested.

A round visits every d of one q, upwards or downwards by turns, and takes the median of the modules that it runs there.
A step is the median over the rounds of the ratio of two such times, so a drift in the machine's speed cancels.
"""

import argparse
import ctypes
import json
import math
import statistics
import sys
from itertools import combinations, pairwise
from pathlib import Path

from c_api import Calls, default_modulus, dense_modulus, random_phi_t

BASE_FIELDS = {2: (2, 1), 3: (3, 1), 4: (2, 2), 251: (251, 1)}  # p and e for each q.
LEAST_DEGREE = 16
# Sizes of words, vectors and transforms. Each is measured with both its neighbours.
EDGES = (16, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048)
WIDEST_GAP = 1.13
QUICKER_TARGET, SLOWER_TARGET = 1.3, 2
# A visit runs modules until it has either.
VISIT_SECONDS, VISIT_MODULES = 0.02, 15


def degrees(most: int) -> list[int]:
    found = sorted({most, *(d for edge in EDGES for d in (edge - 1, edge, edge + 1) if LEAST_DEGREE <= d <= most)})
    return [d for low, high in pairwise(found) for d in filling(low, high)] + [most]


def filling(low: int, high: int) -> list[int]:
    """As few degrees from low up, in nearly equal ratios, as leave no gap too wide before high."""
    count = math.ceil(math.log(high / low, WIDEST_GAP))
    while True:
        found = [round(low * (high / low) ** (i / count)) for i in range(count)]
        if all(b <= WIDEST_GAP * a for a, b in pairwise([*found, high])):
            return found
        count += 1


def some_modulus(library: ctypes.CDLL, q: int, d: int, folder: Path | None) -> list[int]:
    """The default one. The search for it takes far longer than the job, so it is kept."""
    if folder is None:
        return default_modulus(library, *BASE_FIELDS[q], d)[1]
    file = folder / f"q{q}-d{d}.json"
    if not file.exists():
        folder.mkdir(parents=True, exist_ok=True)
        unfinished = file.with_suffix(".new")
        unfinished.write_text(json.dumps(some_modulus(library, q, d, None)), encoding="utf-8")
        unfinished.replace(file)
    return json.loads(file.read_text(encoding="utf-8"))


def job(library: ctypes.CDLL, q: int, modulus: list[int]) -> float:
    p, e = BASE_FIELDS[q]
    width = len(modulus) - e
    phi_t = random_phi_t(p, width, 2)
    with Calls(library) as c:
        base, options = c.base_field(p, e), c.unchecked()
        start = c.seconds
        points = c.handle("submodule", "module_points", c.module(c.tower(base, modulus, options), phi_t), None)
        factors = c.handles("polynomial", "submodule_invariant_factors", points)
        generators = c.handles("element", "submodule_generators", points, None)
        seconds = c.seconds - start
        if len(generators) != len(factors) or sum(len(c.digits("polynomial_digits", a)) - e for a in factors) != width:
            sys.exit(f"q = {q}, d = {width // e}: the answer does not have the size of K")
        return seconds


def visit(library: ctypes.CDLL, q: int, modulus: list[int]) -> float:
    times: list[float] = []
    while sum(times) < VISIT_SECONDS and len(times) < VISIT_MODULES:
        times.append(job(library, q, modulus))
    return statistics.median(times)


def curve(library: ctypes.CDLL, q: int, moduli: dict[int, list[int]], rounds: int) -> dict[int, list[float]]:
    """For each d, its time in each round."""
    times: dict[int, list[float]] = {d: [] for d in moduli}
    for i in range(rounds):
        for d in sorted(moduli, reverse=i % 2 == 1):
            times[d].append(visit(library, q, moduli[d]))
    return times


def ratio(first: list[float], second: list[float]) -> float:
    return statistics.median(a / b for a, b in zip(first, second, strict=True))


def worst_steps(times: dict[int, list[float]]) -> str:
    quicker = max((ratio(times[a], times[b]), a, b) for a, b in combinations(times, 2))
    slower = max((ratio(times[b], times[a]), a, b) for a, b in pairwise(times))
    return " | ".join(
        f"{step:.2f}, from d = {a} to {b} | {target}: {'met' if step < target else '**missed**'}"
        for (step, a, b), target in ((quicker, QUICKER_TARGET), (slower, SLOWER_TARGET))
    )


def print_curves(curves: dict[int, dict[int, list[float]]], all_degrees: list[int]) -> None:
    print("\n| d |" + "".join(f" q = {q}, µs | step |" for q in curves) + "\n|---:|" + "---:|---:|" * len(curves))
    for before, d in pairwise([all_degrees[0], *all_degrees]):
        cells = (f" {1e6 * statistics.median(t[d]):.1f} | {ratio(t[d], t[before]):.2f} |" for t in curves.values())
        print(f"| {d} |" + "".join(cells))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library")
    parser.add_argument("--q", type=int, nargs="+", choices=BASE_FIELDS, default=list(BASE_FIELDS))
    parser.add_argument("--most", type=int, default=EDGES[-1], help="the largest d")
    parser.add_argument("--rounds", type=int, default=9)
    parser.add_argument("--curve", action="store_true", help="also print the time of each d")
    parser.add_argument("--moduli", type=Path, help="a folder that keeps one irreducible polynomial for each q and d")
    arguments = parser.parse_args()
    if arguments.rounds < 1 or arguments.most <= LEAST_DEGREE:
        parser.error(f"--rounds must be positive, and --most above {LEAST_DEGREE}")
    library, all_degrees, curves = ctypes.CDLL(arguments.library), degrees(arguments.most), {}

    print("| q | a larger d is quicker by | target | the next d is slower by | target |\n|---:|---|---|---|---|")
    for q in arguments.q:
        moduli = {
            d: dense_modulus(library, *BASE_FIELDS[q], some_modulus(library, q, d, arguments.moduli))
            for d in all_degrees
        }
        curves[q] = curve(library, q, moduli, arguments.rounds)
        print(f"| {q} | {worst_steps(curves[q])} |", flush=True)
    if arguments.curve:
        print_curves(curves, all_degrees)


if __name__ == "__main__":
    main()
