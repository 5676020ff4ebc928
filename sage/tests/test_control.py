"""Errors, options, progress, interrupts and threads."""

import gc
import os
import signal
import threading
import time

import pytest
from cysignals.alarm import alarm, cancel_alarm
from cysignals.signals import AlarmInterrupt
from support import notebook, slow_module

import drinfeld
from drinfeld._core import Handle, lib
from drinfeld.sage import GF, QQ, ZZ, Integers

A, K = GF(3)["T"], GF(3**4, "z")
T, z = A.gen(), K.gen()
PHI = drinfeld.Module(A, [z, 1, z])
REFUSED = [
    (lambda: drinfeld.Module(A, [z]), ValueError, "rank must be at least 1"),
    (lambda: drinfeld.Module(A, []), ValueError, "rank must be at least 1"),
    (lambda: drinfeld.Module(A, [[z, 1], [z, 1]]), TypeError, "needs an image"),
    (lambda: drinfeld.Module(A), TypeError, "needs an image"),
    (lambda: drinfeld.Module(A, [z, "z"]), TypeError, "parent|coercion"),
    (lambda: drinfeld.Module(A, [z, GF(5).one()]), TypeError, "parent|coercion"),
    (lambda: drinfeld.Module(A, [GF(25).gen(), 1]), ValueError, "not an extension"),
    (lambda: drinfeld.Module(A, [QQ["x"].gen(), 1]), TypeError, "not a finite field"),
    (lambda: drinfeld.Module(A, [A.quotient(T**2 - 1).gen(), 1]), ValueError, "reducible"),
    (lambda: drinfeld.Module(ZZ, [z, 1]), TypeError, "function ring"),
    (lambda: drinfeld.Module(None, [z, 1]), TypeError, "function ring"),
    (lambda: drinfeld.Module(QQ["T"], [1, 1]), TypeError, "not a finite field"),
    (lambda: drinfeld.Module(Integers(6)["T"], [1, 1]), ValueError, "prime"),
    (lambda: drinfeld.Module(GF(2**89 - 1)["T"], [1, 1]), OverflowError, r"2\^64"),
    (lambda: drinfeld.Module(GF(3)["x,y"], [[z, 1], [z, 1]]), ValueError, "curve|dimension"),
    (lambda: drinfeld.points([z, 1]), TypeError, "Drinfeld module"),
    (lambda: drinfeld.kernel(PHI), TypeError, "expected a morphism"),
    (lambda: drinfeld.kernel(PHI, [1, 1]), ValueError, "morphism"),
    (lambda: PHI.points()(GF(3**4, "y").gen()), TypeError, "no coercion"),
    (lambda: PHI.points().torsion(GF(3)["X"].gen()), TypeError, "no coercion"),
    (lambda: PHI.points().point([1] * 5), ValueError, "coordinates"),
    (lambda: PHI.torsion_field_degree(0), ValueError, "0|zero"),
    (lambda: PHI.field_extension(-1), ValueError, "from 0"),
    (lambda: PHI.field_extension(2**40), OverflowError, "limit"),
    (lambda: drinfeld.parse(A, "T^99999999999"), OverflowError, "limit"),
    (lambda: drinfeld.parse(A, "T\0 + 1"), ValueError, "NUL"),
    (lambda: PHI.points(engine="fast"), ValueError, "engine must be"),
    (lambda: PHI.points(thread=2), TypeError, "unknown option 'thread'"),
    (lambda: PHI.points(threads=-1), ValueError, "threads must be"),
    (lambda: PHI.points(threads=10**6), OverflowError, "limit"),
    (lambda: PHI.points(progress="yes"), TypeError, "progress must be"),
    (lambda: lib.module_new(None), TypeError, "handle of type drinfeld_ore"),
    (lambda: lib.module_new(lib.base_field_prime(2)), TypeError, "handle of type drinfeld_ore"),
    (lambda: lib.module_new(), TypeError, "takes 1 inputs"),
    (lambda: lib.base_field_prime(2).free(), TypeError, "freed when"),
    (Handle, TypeError, "only the library"),
]


@pytest.mark.parametrize(("call", "exception", "message"), REFUSED)
def test_errors(call, exception, message):
    with pytest.raises(exception, match=message):
        call()


@pytest.fixture(scope="module")
def slow():
    return slow_module()


def test_options(slow):
    factors = notebook().points().invariant_factors()
    for engine in ("dense", "matrix_free", "resolvent"):
        assert drinfeld.points(notebook(), engine=engine, threads=ZZ(2)).invariant_factors() == factors
    with drinfeld.options(memory_limit=10**6), drinfeld.options(engine="dense"), pytest.raises(MemoryError):
        slow.points()
    stages = []
    with drinfeld.options(progress=lambda stage, *_: stages.append(stage)):
        notebook().points(progress=False)
        assert not stages
        notebook().points()
    count = len(stages)
    notebook().points()
    assert len(stages) == count > 0


def test_progress_bar(capsys):
    stages = []
    notebook().points(progress=lambda stage, *_: stages.append(stage))
    assert capsys.readouterr().err == ""
    notebook().points(progress=True)
    assert stages[0] in capsys.readouterr().err


def test_exception_in_the_progress_function(slow):
    with pytest.raises(ZeroDivisionError):
        slow.points(progress=lambda *_: 1 // 0)


def ctrl_c(delay):
    threading.Timer(delay, os.kill, (os.getpid(), signal.SIGINT)).start()


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize(("arm", "exception"), [(alarm, AlarmInterrupt), (ctrl_c, KeyboardInterrupt)])
def test_interrupts(slow, arm, exception, threads):
    start = time.thread_time()  # Unlike the wall clock, it does not count waiting for a busy machine.
    try:
        with pytest.raises(exception):
            arm(0.3)
            slow.points(threads=threads)
    finally:
        cancel_alarm()
    assert time.thread_time() - start < 1.3
    assert [f.factor().value().degree() for f in notebook().points().invariant_factors()] == [6, 10]


def test_other_threads_run_meanwhile(slow):
    """With the GIL held, the count could move only during the progress function, which discounts that."""
    ticks, gaps, stop = [0], [], threading.Event()

    def count():
        while not stop.is_set():
            ticks[0] += 1

    def progress(*_):
        gaps.append(ticks[0] - progress.seen)
        if len(gaps) == 20:
            raise StopIteration
        progress.seen = ticks[0]

    progress.seen = 0
    thread = threading.Thread(target=count)
    thread.start()
    try:
        with pytest.raises(StopIteration):
            slow.points(progress=progress)
    finally:
        stop.set()
        thread.join()
    assert sum(gap > 0 for gap in gaps) > 10


def test_points_outlive_everything_else():
    x = notebook().points().gens()[0]
    gc.collect()
    assert x.order().degree() == 6
