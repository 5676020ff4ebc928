"""Draws the first table of a Markdown page as a log-log plot.  usage: plot.py PAGE PICTURE"""

import pathlib
import re
import sys

import matplotlib.pyplot as plt

UNITS = {"µs": 1e-6, "ms": 1e-3, "s": 1.0}
COLUMNS = {"libdrinfeld": (1, "tab:blue"), "NTL program": (2, "tab:orange"), "the paper's method in Sage": (4, "tab:red")}


def times(page: str, q: int, column: int) -> list[tuple[int, float]]:
    """The degrees and seconds of the cyclic rows of rank 2."""
    table = next(part for part in page.split("\n\n") if "| NTL | ratio | Sage |" in part)
    rows = [[cell.strip() for cell in line.split("|")[1:]] for line in table.splitlines()]
    named = [(re.fullmatch(rf"q{q}-d(\d+)-r2", row[0]), row[column].split()) for row in rows]
    return [(int(name[1]), float(time[0]) * UNITS[time[1]]) for name, time in named if name and len(time) == 2]


def main(page: str, picture: str) -> None:
    plt.rcParams.update({"svg.hashsalt": "", "svg.fonttype": "none"})
    figure, panels = plt.subplots(1, 2, figsize=(9, 3.8), sharey=True, layout="constrained")
    for q, axes in zip((2, 3), panels, strict=True):
        for label, (column, colour) in COLUMNS.items():
            axes.loglog(*zip(*times(page, q, column), strict=True), "o-", color=colour, label=label)
        degrees = [d for d, _ in times(page, q, 1)]
        axes.set(title=f"q = {q}, rank 2", xlabel="degree d", xticks=degrees, xticklabels=degrees)
        axes.minorticks_off()
        axes.grid(alpha=0.3)
    panels[0].set_ylabel("seconds")
    panels[0].legend(loc="lower right")
    figure.savefig(picture, metadata={"Date": None})


if __name__ == "__main__":
    main(pathlib.Path(sys.argv[1]).read_text(encoding="utf-8"), sys.argv[2])
