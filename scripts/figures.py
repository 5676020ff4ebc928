#!/usr/bin/env python3
"""Runs a notebook in place, and writes its figures as PNG files.  usage: figures.py NOTEBOOK FOLDER

A cell names its figure by the key "figure" in its metadata. This runs in a Python with Sage and nbclient.
"""

import base64
import sys
from importlib import import_module
from pathlib import Path


def main(path: Path, folder: Path) -> None:
    nbformat, nbclient = import_module("nbformat"), import_module("nbclient")
    notebook = nbformat.read(path, as_version=4)
    metadata = dict(notebook.metadata)
    nbclient.NotebookClient(notebook, record_timing=False, resources={"metadata": {"path": path.parent}}).execute()
    notebook.metadata = metadata
    nbformat.write(notebook, path)
    for cell in notebook.cells:
        if name := cell.metadata.get("figure"):
            (folder / f"{name}.png").write_bytes(base64.b64decode(cell.outputs[-1].data["image/png"]))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
