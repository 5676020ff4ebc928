"""How often are the reductions of T + tau + T tau^2 over F_5 cyclic?

With --folder the counts run on a local Dask cluster, and the finished parts are kept there. Stop the program and start
it again, and it goes on where it was.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

import drinfeld


def on_dask(E: "drinfeld.GlobalModule", degrees: range, folder: Path) -> Iterator["drinfeld.Counts"]:
    from distributed import Client, LocalCluster

    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        for d in degrees:
            yield E.counts_on(client, d, "is_cyclic", parts=16, folder=folder / str(d))


def main() -> None:
    from drinfeld.sage import GF  # Each worker imports this file, and needs no Sage.

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--degree", type=int, default=10, help="the highest degree of the primes")
    parser.add_argument("--folder", type=Path)
    arguments = parser.parse_args()

    E, degrees = drinfeld.GlobalModule(GF(5)["T"], "T + t + T*t^2"), range(1, arguments.degree + 1)
    if arguments.folder:
        found = on_dask(E, degrees, arguments.folder)
    else:
        found = (E.counts(d, "is_cyclic", threads=0) for d in degrees)
    for d, counts in zip(degrees, found, strict=True):
        print(f"degree {d}: {counts.cyclic} of {counts.total} reductions are cyclic", flush=True)


if __name__ == "__main__":
    main()
