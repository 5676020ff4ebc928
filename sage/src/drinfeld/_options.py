"""The keywords that every computing call takes."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from operator import index
from typing import Any, Literal, NamedTuple, TypedDict, Unpack

Progress = bool | Callable[[str, int, int], object] | None


class Options(TypedDict, total=False):
    """The keywords that :func:`drinfeld.options` describes."""

    engine: Literal["auto", "dense", "matrix_free", "resolvent"]
    threads: int
    memory_limit: int
    check_irreducibility: bool
    progress: Progress


class Settings(NamedTuple):
    engine: str = "auto"
    threads: int = 1
    memory_limit: int = 0
    check_irreducibility: bool = True
    progress: Progress = False


DEFAULTS = Settings()
current = ContextVar("drinfeld.options", default=DEFAULTS)


def resolve(keywords: Mapping[str, Any]) -> Settings:
    """The settings of the enclosing ``with options(...)``, changed by these keywords."""
    if not keywords:
        return current.get()
    if unknown := keywords.keys() - Settings._fields:
        raise TypeError(f"unknown option {min(unknown)!r}: the options are {', '.join(Settings._fields)}")
    settings = current.get()._replace(**keywords)
    if settings.engine not in ("auto", "dense", "matrix_free", "resolvent"):
        raise ValueError(f"engine must be 'auto', 'dense', 'matrix_free' or 'resolvent', not {settings.engine!r}")
    for name in ("threads", "memory_limit"):
        if not 0 <= index(getattr(settings, name)) < 2**64:
            raise ValueError(f"{name} must be from 0 to 2^64 - 1, not {getattr(settings, name)}")
    if not (settings.progress is None or isinstance(settings.progress, bool) or callable(settings.progress)):
        raise TypeError(f"progress must be True, False or a function, not {settings.progress!r}")
    return settings


@contextmanager
def options(**keywords: Unpack[Options]) -> Iterator[None]:
    """Return a context manager that sets options for a ``with`` block, in this thread.

    Each computing call also takes them as keywords.

    INPUT:

    - ``engine`` -- ``"auto"`` (default), ``"dense"``, ``"matrix_free"`` or ``"resolvent"``
    - ``threads`` -- the most threads that a call uses (default: 1); 0 for one on each core
    - ``memory_limit`` -- raise ``MemoryError`` before a step that needs more bytes; 0 (default) for no limit
    - ``check_irreducibility`` -- whether to test the modulus of a new field (default: ``True``)
    - ``progress`` -- ``True`` for a progress bar, or a function of ``(stage, done, total)``,
      where ``total`` is 0 if unknown; an exception that it raises stops the call

    EXAMPLES::

        sage: A.<T> = GF(2)[]; K.<z> = GF(2^6)
        sage: with drinfeld.options(engine="dense", threads=2):
        ....:     drinfeld.points(drinfeld.Module(A, [z, 1])).dimension()
        6
    """
    token = current.set(resolve(keywords))
    try:
        yield
    finally:
        current.reset(token)


class Bar:
    """A tqdm bar that follows the stages of one call. It appears with the first."""

    def __init__(self) -> None:
        self.bar: Any = None
        self.stage: tuple[str, int] | None = None

    def __call__(self, stage: str, done: int, total: int) -> None:
        if self.bar is None:
            from tqdm.auto import tqdm

            self.bar = tqdm(desc=stage, total=total or None, leave=False)
        elif self.stage != (stage, total) or done < self.bar.n:
            self.bar.set_description(stage, refresh=False)
            self.bar.total = total or None
            self.bar.reset(total or None)
        self.stage = stage, total
        self.bar.update(done - self.bar.n)

    def close(self) -> None:
        if self.bar is not None:
            self.bar.close()
