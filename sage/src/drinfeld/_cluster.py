"""Runs the parts of a family on a Dask cluster.

Results travel back through Dask, and only the caller's process touches the folder. Dask itself repeats the tasks of a
worker that died.
"""

import json
import os
from collections.abc import Callable
from hashlib import sha256
from operator import index
from typing import Any, NamedTuple, TypeVar, Unpack
from uuid import uuid4

from drinfeld._family import Family, column_names, compute_part
from drinfeld._folder import Folder
from drinfeld._options import Bar, Options, resolve

T = TypeVar("T")
Location = str | os.PathLike[str] | None

MOST_PARTS = 1 << 20


class Cluster(NamedTuple):
    """Where a job runs, in how many parts, and where those are kept."""

    client: Any
    parts: int
    folder: Location

    def run(
        self,
        task: str,
        family: Family,
        fields: list[Any],
        columns: int,
        read: Callable[[bytes], T],
        **options: Unpack[Options],
    ) -> list[T]:
        """What ``read`` makes of the result of each part, in order."""
        try:
            from distributed import Client, as_completed
        except ImportError as error:
            raise ImportError("this needs Dask: install distributed, or drinfeld[dask]") from error
        if not isinstance(self.client, Client) or self.client.asynchronous:
            raise TypeError(f"expected a synchronous Client of dask.distributed, not {self.client!r}")
        if not 1 <= (parts := index(self.parts)) <= MOST_PARTS:
            raise ValueError(f"parts must be from 1 to {MOST_PARTS}, not {parts}")
        settings = resolve(options)
        remote = {
            "engine": settings.engine,
            "threads": index(settings.threads),
            "memory_limit": index(settings.memory_limit),
        }
        # Bad input is refused here, before a folder is given to it. The first of so many parts is empty.
        getattr(family, task)(columns, (0, 2**64 - 1), progress=False)
        folder = None if self.folder is None else Folder(self.folder, _job(task, family, fields, columns, parts))

        prefix = "degree-{}-" if family.kind == "reductions" else ""
        places = [(f"{prefix.format(size)}part-{i}", size, i) for size in family.sizes for i in range(parts)]
        pieces = {name: (size, i) for name, size, i in places}
        results: dict[str, T] = {}
        waiting: dict[Any, str] = {}
        bar = Bar()

        def report() -> None:
            if callable(progress := bar if settings.progress is True else settings.progress):
                progress("parts", len(results), len(pieces))

        try:
            run, descriptions = uuid4().hex, {}
            for name, (size, i) in pieces.items():
                if folder is not None and (result := folder.read(name)) is not None:
                    results[name] = read(result)
                    continue
                piece, part = family.piece(size, i, parts)
                if part is None or size not in descriptions:
                    descriptions[size] = json.dumps(piece.describe(fields)).encode()
                arguments = task, descriptions[size], columns, part, remote
                waiting[self.client.submit(compute_part, *arguments, key=f"drinfeld-{task}-{run}-{name}")] = name
            report()
            for future in as_completed(list(waiting), loop=self.client.loop):
                result, name = future.result(), waiting.pop(future)
                if folder is not None:
                    folder.write(name, result)
                future.release()
                results[name] = read(result)
                report()
        finally:
            bar.close()
            for future in waiting:
                future.release()
        return [results[name] for name, _, _ in places]


def _job(task: str, family: Family, fields: list[Any], columns: int, parts: int) -> dict[str, Any]:
    """All that decides the results of the parts."""
    kind, _, members, sizes, sample, seed = family.describe(fields)
    return {
        "task": task,
        "modules": f"{kind} {sha256(json.dumps([fields, members]).encode()).hexdigest()}",
        "degrees" if kind == "reductions" else "rank": sizes,
        "sample": None if sample is None else {"size": sample, "seed": seed},
        "columns": list(column_names(columns)),
        "parts": parts,
    }
