"""The Sage package against the C calls under it, on the rows of bench.jsonl with d >= 1024.

Each side builds the library's field, the module, phi(K) and its generators. The C side gets its digits ready-made
through ctypes; the Sage side starts from Sage's objects. The last column also turns every result into a Sage object.
Times are the best of alternating runs.
"""

import argparse
import ctypes
import json
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from passagemath_modules import GF

import drinfeld
from drinfeld import _fields

LIMIT = 1.5
LIBRARY = ctypes.CDLL(drinfeld.extension_options()["extra_objects"][0])
Case = dict[str, Any]


def words(values: list[int]) -> tuple[Any, Any]:
    return (ctypes.c_uint64 * len(values))(*values), ctypes.c_uint64(len(values))


def call(name: str, *arguments: Any) -> Any:
    """The output of a C function: a handle, or the list of generators."""
    output = (ctypes.c_void_p * 2)()
    if getattr(LIBRARY, f"drinfeld_{name}")(*arguments, output):
        raise RuntimeError(f"drinfeld_{name} failed")
    return output if name == "submodule_generators" else ctypes.c_void_p(output[0])


def in_c(case: Case) -> Callable[[], None]:
    data = case["field"]
    p, modulus, w = ctypes.c_uint64(data["p"]), words(data["modulus"]), words(data.get("base_generator", []))
    base_modulus, digits = words(data.get("base_modulus", [])), words([c for row in case["phi_T"] for c in row])

    def run() -> None:
        base = call("base_field_new", p, *base_modulus, None) if "base_modulus" in data else call("base_field_prime", p)
        field = call("field_absolute", base, *modulus, *w, None)
        ore = call("ore_from_digits", field, *digits)
        module = call("module_new", ore)
        points = call("module_points", module, None)
        LIBRARY.drinfeld_element_list_free(call("submodule_generators", points, None))
        handles = {"submodule": points, "module": module, "ore": ore, "field": field, "base_field": base}
        for kind, handle in handles.items():
            getattr(LIBRARY, f"drinfeld_{kind}_free")(handle)

    return run


def in_sage(case: Case) -> tuple[Callable[[], Any], Callable[[], Any]]:
    data = case["field"]
    p, modulus = data["p"], data["modulus"]
    K = GF((p, len(modulus) - 1), "z", modulus=modulus, check_irreducible=False)
    base, embedding = GF(p), None
    if "base_modulus" in data:
        base = GF((p, len(data["base_modulus"]) - 1), "w", modulus=data["base_modulus"])
        embedding = base.hom([K(data["base_generator"])])
    A, coefficients = base["T"], [K(row) for row in case["phi_T"]]

    def run() -> Any:
        _fields._recent.cache_clear()  # Or the package would reuse the field.
        return drinfeld.points(drinfeld.Module(A, coefficients, embedding)).gens()

    def run_and_convert() -> Any:
        generators = run()
        return [x.value() for x in generators], generators[0].parent().invariant_factors()

    return run, run_and_convert


def best_times(runs: list[Callable[[], Any]], seconds: float) -> list[float]:
    best, deadline = [float("inf")] * len(runs), time.perf_counter() + seconds
    while True:
        for i, run in enumerate(runs):
            start = time.perf_counter()
            run()
            best[i] = min(best[i], time.perf_counter() - start)
        if time.perf_counter() > deadline:
            return best


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=3, help="how long to repeat each row")
    parser.add_argument("rows", nargs="*", help="ids (default: all)")
    arguments = parser.parse_args()

    worst = 0.0
    print(f"{'':24}{'C, ms':>10}{'Sage, ms':>10}{'ratio':>8}{'converted':>11}")
    for line in Path(__file__).with_name("bench.jsonl").read_text(encoding="utf-8").splitlines():
        case = json.loads(line)
        degree = (len(case["field"]["modulus"]) - 1) // (len(case["field"].get("base_modulus", [0, 1])) - 1)
        if case["id"] in arguments.rows or (degree >= 1024 and not arguments.rows):
            c, sage, converted = best_times([in_c(case), *in_sage(case)], arguments.seconds)
            print(f"{case['id']:24}{1e3 * c:10.2f}{1e3 * sage:10.2f}{sage / c:8.2f}{converted / c:11.2f}", flush=True)
            worst = max(worst, sage / c)
    if worst >= LIMIT:
        sys.exit(f"the ratio {worst:.2f} is not under {LIMIT}")


if __name__ == "__main__":
    main()
