"""Times a survey of T + tau + T tau^2 over F_5 beside Sage's own class, and measures the memory of a count.

Our survey has all columns. Sage finds the Frobenius polynomial alone, on a sample of the same primes, by each of its
algorithms. Its time includes the field, whose modulus it need not test, and the module. Its fastest algorithm counts.
"""

import argparse
import json
import math
import random
import re
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import drinfeld

ALGORITHMS = ("crystalline", "motive", "CSA", "gekeler")
# The default counts, and those with the histogram of traces.
COUNTS = ("first_factor,is_cyclic,has_prime_order", "trace,first_factor,is_cyclic,has_prime_order")


def module() -> Any:
    return drinfeld.GlobalModule(drinfeld.sage.GF(5)["T"], "T + t + T*t^2")


def seconds(job: Callable[[], Any]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def in_sage(rows: list[Any], algorithm: str, name: str) -> float:
    """Seconds for each prime. The name of the generator is new, so Sage has none of the fields in its cache."""
    primes, answers = [row.prime for row in rows], []
    start = time.perf_counter()
    for P in primes:
        z = drinfeld.sage.GF((5, P.degree()), name, modulus=P, check_irreducible=False).gen()
        answers.append(drinfeld.sage.DrinfeldModule(P.parent(), [z, 1, z]).frobenius_charpoly(algorithm=algorithm))
    taken = time.perf_counter() - start
    if [f.list() for f in answers] != [row.frobenius_charpoly.list() for row in rows]:
        sys.exit(f"Sage's algorithm {algorithm} gives other Frobenius polynomials")
    return taken / len(rows)


def speed(degree: int, sample: int, rounds: int) -> None:
    E = module()
    rows = E.survey(degree)
    if rows != E.survey(degree, threads=2):
        sys.exit("two threads give other rows")
    drawn = random.Random(0).sample(list(rows), min(sample, len(rows)))
    ours, theirs = {1: math.inf, 2: math.inf}, {}
    for algorithm in ALGORITHMS:
        in_sage(drawn[:2], algorithm, f"first_{algorithm}")  # Sage imports on the first call.
        theirs[algorithm] = in_sage(drawn, algorithm, f"z_{algorithm}")
        for _ in range(rounds):
            for threads, least in ours.items():
                ours[threads] = min(least, seconds(partial(E.survey, degree, threads=threads)) / len(rows))
    best = min(theirs.values())
    print(f"{len(rows)} primes of degree {degree}. Sage takes {len(drawn)} of them, and its answers agree.\n")
    print("| Program | For each prime | Primes a second | Sage's best time over this |\n|---|---:|---:|---:|")
    times = {f"Sage, `{name}`": t for name, t in theirs.items()}
    for name, t in (times | {"libdrinfeld, one thread": ours[1], "libdrinfeld, two threads": ours[2]}).items():
        print(f"| {name} | {1e6 * t:,.2f} us | {1 / t:,.0f} | {best / t:,.2f} |")
    print(f"\nTwo threads are {ours[1] / ours[2]:.2f} times as fast as one.\n", flush=True)


def megabytes(name: str) -> float:
    found = re.findall(rf"{name}:\s*(\d+) kB", Path("/proc/self/status").read_text())
    return int(found[0]) * 1024 / 1e6


def count(degree: int, by: str) -> None:
    """This runs in a process of its own. The peak is reset before the call, so Sage's start does not hide it."""
    E = module()
    start_peak, before = megabytes("VmHWM"), megabytes("VmRSS")
    Path("/proc/self/clear_refs").write_text("5")
    start = time.perf_counter()
    total = int(E.counts(degree, by.split(",")).total)
    taken, peak = time.perf_counter() - start, megabytes("VmHWM")
    print(json.dumps([total, taken, before, max(start_peak, peak), peak - before]))


def memory(degree: int) -> None:
    print("| Counted by | Primes | Time | Process before the call | Its peak | Added by the call |")
    print("|---|---:|---:|---:|---:|---:|")
    for by in COUNTS:
        command = [sys.executable, __file__, "--count-degree", str(degree), "--only-count", by]
        total, taken, before, peak, added = json.loads(subprocess.check_output(command))
        names = by.replace(",", ", ")
        print(f"| {names} | {total:,} | {taken:.1f} s | {before:.0f} MB | {peak:.0f} MB | {added:.1f} MB |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--degree", type=int, default=8, help="of the primes of the survey")
    parser.add_argument("--sample", type=int, default=100, help="the primes that Sage takes")
    parser.add_argument("--rounds", type=int, default=5, help="our runs after each of Sage's; the least time counts")
    parser.add_argument("--count-degree", type=int, default=12, help="of the primes of the count")
    parser.add_argument("--only-count", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.only_count:
        count(arguments.count_degree, arguments.only_count)
    else:
        speed(arguments.degree, arguments.sample, arguments.rounds)
        memory(arguments.count_degree)


if __name__ == "__main__":
    main()
