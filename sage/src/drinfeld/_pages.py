"""Iterates over a list that the library gives in pages."""

from collections.abc import Callable, Iterator
from typing import Any

from drinfeld._core import Handle

FIRST_SIZE, LARGEST_SIZE = 16, 1 << 18
# Enough for a list whose pages start anywhere at no cost.
SEEKING_SIZE = 1 << 12


def paged(
    page: Callable[[int, int], list[Handle]], value: Callable[[Handle], Any], largest: int = LARGEST_SIZE
) -> Iterator[Any]:
    """``page(first, count)`` may walk the earlier items again, so the pages double in size.

    The first is fetched at once, so that bad input is refused by the call that gave it.
    """

    def walk(items: list[Handle]) -> Iterator[Any]:
        first, size = 0, FIRST_SIZE
        yield from map(value, items)
        while len(items) == size:
            first, size = first + size, min(2 * size, largest)
            items = page(first, size)
            yield from map(value, items)

    return walk(page(0, FIRST_SIZE))
