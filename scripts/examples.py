#!/usr/bin/env python3
"""Runs the fenced examples of Markdown pages.

Each block in LANGUAGE is written to a file, and the shell runs COMMAND with that file's path in
place of {}. If the next block is marked `output`, the command must print exactly that.
A block under the line `<!-- copy of PATH -->` must also equal that file.
"""

import argparse
import difflib
import re
import shlex
import subprocess
import sys
import tempfile
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

FENCE = re.compile(
    r"^(?:<!-- copy of (?P<original>\S+) -->\n+)?(?P<fence> *`{3,})(?P<language>[^\s,]*).*\n"
    r"(?P<text>(?:.*\n)*?)(?P=fence) *$",
    re.MULTILINE,
)
SUFFIXES = {"python": "py", "julia": "jl", "rust": "rs", "c++": "cpp"}


class Example(NamedTuple):
    place: str
    code: str
    output: str | None
    original: str | None


def examples(page: Path, language: str) -> Iterator[Example]:
    text = page.read_text(encoding="utf-8")
    blocks = list(FENCE.finditer(text))
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        if block["language"] == language:
            line = text.count("\n", 0, block.start("text"))
            output = textwrap.dedent(following["text"]) if following and following["language"] == "output" else None
            yield Example(f"{page}:{line}", textwrap.dedent(block["text"]), output, block["original"])


def joined(parts: list[Example]) -> list[Example]:
    """One example from all those of a page."""
    outputs = [part.output for part in parts if part.output is not None]
    code = "".join(part.code for part in parts)
    return [Example(first.place, code, "".join(outputs) if outputs else None, None) for first in parts[:1]]


def difference(shown: str, actual: str) -> str:
    return "".join(difflib.unified_diff(shown.splitlines(True), actual.splitlines(True), "the page", "in fact"))


def copy_fault(example: Example) -> str:
    return difference(example.code, Path(example.original).read_text(encoding="utf-8")) if example.original else ""


def run_fault(example: Example, command: str, suffix: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"example.{suffix}")
        path.write_text(example.code, encoding="utf-8")
        line = command.replace("{}", shlex.quote(str(path)))
        run = subprocess.run(line, shell=True, stdout=subprocess.PIPE, encoding="utf-8", check=False)
    if run.returncode:
        return f"{run.stdout}exit status {run.returncode}"
    return "" if example.output is None else difference(example.output, run.stdout)


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--join", action="store_true", help="run the blocks of each page as one program")
    parser.add_argument("language")
    parser.add_argument("command")
    parser.add_argument("pages", nargs="+", type=Path)
    arguments = parser.parse_args()
    language: str = arguments.language

    pages = [list(examples(page, language)) for page in arguments.pages]
    if not any(pages):
        sys.exit(f"these pages have no example in {language}")
    faults = [(example.place, copy_fault(example)) for page in pages for example in page]
    for page in pages:
        for example in joined(page) if arguments.join else page:
            faults.append((example.place, run_fault(example, arguments.command, SUFFIXES.get(language, language))))
    failed = [f"FAILED {place}:\n{fault}" for place, fault in faults if fault]
    print(*failed, f"examples in {language}: {sum(map(len, pages))} run, {len(failed)} failed", sep="\n")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
