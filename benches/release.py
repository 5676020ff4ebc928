"""This build beside release 1, through the C API: a field from its size alone, and a long Frobenius polynomial.

The two take turns, and their answers must be equal. A ratio is the time of release 1 over ours, as the median of the
rounds. The Frobenius polynomial is that of a new random module in each round, over a field that is built anew from a
dense modulus.
"""

import argparse
import ctypes
import statistics
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

from c_api import Calls, default_modulus, dense_modulus, random_phi_t

FIELDS = ((251, 1, 1024), (2, 8, 1024), (2, 1, 16384))  # p, e and d.
FIELD_TARGET = 3
FROBENIUS_SIZE = 512
FROBENIUS_TARGET = 10

# It returns its seconds and its answer.
Job = Callable[[ctypes.CDLL], tuple[float, Any]]


def frobenius(modulus: list[int], phi_t: list[int], library: ctypes.CDLL) -> tuple[float, Any]:
    with Calls(library) as c:
        phi = c.module(c.tower(c.base_field(2, 1), modulus, c.unchecked()), phi_t)
        coefficients = c.handles("polynomial", "module_frobenius_charpoly", phi, None)
        return c.seconds, [c.digits("polynomial_digits", a) for a in coefficients]


def race(name: str, target: int, jobs: list[Job], ours: ctypes.CDLL, theirs: ctypes.CDLL) -> None:
    rounds = []
    for job in jobs:
        (our_time, our_answer), (their_time, their_answer) = job(ours), job(theirs)
        if our_answer != their_answer:
            sys.exit(f"{name}: the answers differ")
        rounds.append((our_time, their_time))
    now, then = (1e3 * statistics.median(times) for times in zip(*rounds, strict=True))
    ratio = statistics.median(b / a for a, b in rounds)
    verdict = "met" if ratio >= target else "**missed**"
    print(f"| {name} | {now:.4g} | {then:.4g} | {ratio:.2f} | {target}: {verdict} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library")
    parser.add_argument("release_1", help="the library of release 1")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--shrink", type=int, default=1, help="divide each degree and the rank by this")
    arguments = parser.parse_args()
    if arguments.rounds < 1 or not 1 <= arguments.shrink <= FROBENIUS_SIZE:
        parser.error(f"--rounds must be positive, and --shrink from 1 to {FROBENIUS_SIZE}")
    ours, theirs = ctypes.CDLL(arguments.library), ctypes.CDLL(arguments.release_1)

    print("| job | this build, ms | release 1, ms | ratio | target |\n|---|---:|---:|---:|---|")
    for p, e, degree in FIELDS:
        d = degree // arguments.shrink
        job: Job = partial(default_modulus, p=p, e=e, d=d)
        race(f"A field from its size, q = {p**e}, d = {d}", FIELD_TARGET, [job] * arguments.rounds, ours, theirs)

    d = FROBENIUS_SIZE // arguments.shrink
    modulus = dense_modulus(ours, 2, 1, default_modulus(ours, 2, 1, d)[1])
    jobs: list[Job] = [partial(frobenius, modulus, random_phi_t(2, d, d)) for _ in range(arguments.rounds)]
    race(f"The Frobenius polynomial, q = 2, rank = d = {d}", FROBENIUS_TARGET, jobs, ours, theirs)


if __name__ == "__main__":
    main()
