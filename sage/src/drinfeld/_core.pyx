# cython: language_level=3, auto_pickle=False, binding=False
"""The C API as Python calls. It needs no Sage.

``lib.module_new(phi_t)`` calls ``drinfeld_module_new``; on a handle, ``phi.points()`` calls
``drinfeld_module_points``. Lengths are left out, keywords give the options, and the outputs are
returned. One loop passes all arguments, by the table that declarations.py derives from the header.
"""

cimport cython
from cpython.exc cimport PyErr_CheckSignals
from cpython.object cimport PyObject_GenericGetAttr
from libc.stdint cimport int32_t, int64_t, uint64_t, uintptr_t
from libc.string cimport memcpy, memset
from posix.time cimport CLOCK_MONOTONIC, clock_gettime, timespec

from libdrinfeld cimport *

from array import array
from operator import index
from types import MethodType, SimpleNamespace

from drinfeld._options import Bar, current, resolve

include "_words.pxi"


cdef extern from "table.h" nogil:
    enum: MAX_SLOTS
    ctypedef union slot:
        void *pointer
        uint64_t natural
        int64_t integer
        int32_t flag
        drinfeld_digits array
    ctypedef drinfeld_status (*thunk)(slot *) noexcept
    ctypedef struct table_row:
        const char *name
        const char *signature
        thunk call
    const table_row table[]


cdef enum Kind:
    OPTIONS, LENGTH
    TEXT, DIGITS, HANDLE, HANDLES, UNSIGNED, SIGNED, FLAG
    TEXT_OUT, DIGITS_OUT, HANDLE_OUT, HANDLES_OUT, UNSIGNED_OUT, SIGNED_OUT, FLAG_OUT

cdef list KIND_NAMES = """OPTIONS LENGTH TEXT DIGITS HANDLE HANDLES UNSIGNED SIGNED FLAG
    TEXT_OUT DIGITS_OUT HANDLE_OUT HANDLES_OUT UNSIGNED_OUT SIGNED_OUT FLAG_OUT""".split()

cdef dict ENGINES = {
    "auto": DRINFELD_ENGINE_AUTO, "dense": DRINFELD_ENGINE_DENSE, "matrix_free": DRINFELD_ENGINE_MATRIX_FREE,
    "resolvent": DRINFELD_ENGINE_RESOLVENT,
}

# Every other status is a ValueError.
cdef dict EXCEPTIONS = {
    DRINFELD_ERROR_PARENT_MISMATCH: TypeError,
    DRINFELD_ERROR_DIVISION_BY_ZERO: ZeroDivisionError,
    DRINFELD_ERROR_LIMIT_EXCEEDED: OverflowError,
    DRINFELD_ERROR_OUT_OF_MEMORY: MemoryError,
    DRINFELD_ERROR_CANCELLED: KeyboardInterrupt,
    DRINFELD_ERROR_INTERNAL: RuntimeError,
}

# Seconds between looks at Python's signals. Each takes the GIL, which a busy thread is slow to give.
cdef double POLL_INTERVAL = 0.05

cdef dict functions = {}
cdef dict handle_types = {}
cdef object current_settings = current.get


cdef str text(const char *utf8):
    return utf8.decode("utf-8")


cdef int check(drinfeld_status status) except -1:
    if status != DRINFELD_OK:
        raise EXCEPTIONS.get(status, ValueError)(text(drinfeld_error_message()))
    return 0


cdef double now() noexcept nogil:
    cdef timespec time
    clock_gettime(CLOCK_MONOTONIC, &time)
    return time.tv_sec + 1e-9 * time.tv_nsec


@cython.final
cdef class Call:
    """The options of one call, and the exception that stopped it, if any."""

    cdef drinfeld_options *options
    cdef object progress, bar, exception
    cdef bint reports
    cdef double next_poll

    def __dealloc__(self):
        drinfeld_options_free(self.options)

    cdef int start(self, dict keywords) except -1:
        settings = resolve(keywords) if keywords else current_settings()
        engine, threads, memory_limit, check_irreducibility, progress = <tuple>settings
        check(drinfeld_options_new(&self.options))
        check(drinfeld_options_set_engine(self.options, ENGINES[engine]))
        check(drinfeld_options_set_threads(self.options, threads))
        check(drinfeld_options_set_memory_limit(self.options, memory_limit))
        check(drinfeld_options_set_check_irreducibility(self.options, bool(check_irreducibility)))
        check(drinfeld_options_set_progress(self.options, on_progress, <void *>self))
        if progress is True:
            progress = self.bar = Bar()
        self.progress, self.reports, self.next_poll = progress, callable(progress), now() + POLL_INTERVAL
        return 0

    cdef int finish(self) except -1:
        exception, self.exception = self.exception, None
        if self.bar is not None:
            self.bar.close()
        if exception is not None:
            raise exception
        return 0


cdef int32_t on_progress(void *context, const char *stage, uint64_t done, uint64_t total) noexcept nogil:
    # Outside sig_on(), cysignals leaves Ctrl-C and alarm() to Python's handlers, which raise here.
    # The exception waits until the library has returned, so nothing jumps over its frames.
    if not (<Call>context).reports and now() < (<Call>context).next_poll:
        return 0
    with gil:
        call = <Call>context
        try:
            PyErr_CheckSignals()
            if call.reports:
                call.progress(text(stage), done, total)
        except BaseException as exception:
            call.exception = exception
            return 1
        call.next_poll = now() + POLL_INTERVAL
    return 0


@cython.final
cdef class HandleType:
    """What the handles of one C type share. ``methods`` has the functions that were called on them so far."""

    cdef str name
    cdef thunk free, free_list
    cdef dict methods


cdef HandleType handle_type(str name):
    cdef HandleType new
    if name not in handle_types:
        new = handle_types[name] = HandleType()
        new.name, new.methods = name, {}
    return handle_types[name]


@cython.no_gc
cdef class Handle:
    """Owns one handle of the library. ``kind`` is its C type without the prefix."""

    cdef void *pointer
    cdef thunk free
    cdef HandleType ctype

    def __init__(self):
        raise TypeError("only the library makes handles")

    def __dealloc__(self):
        cdef slot argument
        if self.pointer:
            argument.pointer = self.pointer
            self.free(&argument)

    @property
    def kind(self):
        return None if self.ctype is None else self.ctype.name

    def __getattribute__(self, name):
        # Python reaches __getattr__ only by way of an exception, which takes longer than most calls.
        function = None if self.ctype is None else self.ctype.methods.get(name)
        return PyObject_GenericGetAttr(self, name) if function is None else MethodType(function, self)

    def __getattr__(self, name):
        function = functions.get(f"{self.kind}_{name}")
        if function is None:
            raise AttributeError(f"the library has no function drinfeld_{self.kind}_{name}")
        self.ctype.methods[name] = function
        return MethodType(function, self)

    def __eq__(self, other):
        return isinstance(other, Handle) and self.kind == other.kind and self.equal(other)

    def __hash__(self):
        return hash(self.hash())


cdef Handle adopt(HandleType ctype, void *pointer):
    cdef Handle handle = Handle.__new__(Handle)
    handle.ctype, handle.free, handle.pointer = ctype, ctype.free, pointer
    return handle


cdef void *borrow(HandleType ctype, value) except NULL:
    if not isinstance(value, Handle) or (<Handle>value).ctype is not ctype:
        raise TypeError(f"expected a handle of type drinfeld_{ctype.name}")
    return (<Handle>value).pointer


cdef object put(slot *target, Kind kind, HandleType ctype, value):
    """Fills the slot, and for an array the next one. The result must outlive the call."""
    if kind == UNSIGNED:
        if not 0 <= index(value) < 2**64:
            raise (ValueError if value < 0 else OverflowError)(f"expected an integer from 0 to 2^64 - 1, not {value}")
        target.natural = index(value)
    elif kind == SIGNED:
        target.integer = index(value)
    elif kind == FLAG:
        target.flag = index(value)
    elif kind == HANDLE:
        target.pointer = borrow(ctype, value)
    elif kind == TEXT:
        if value is not None:
            if "\0" in value:
                raise ValueError("the text contains a NUL")
            value = value.encode("utf-8")
            target.pointer = <char *>value
    else:
        if kind == HANDLES:
            value = list(value)
            words = array("L", [<uintptr_t>borrow(ctype, item) for item in value])
        else:
            words = copy_of(value)
        target[0].pointer = words_of(words)
        target[1].natural = len(words)
        return value, words
    return value


cdef object take(slot *source, Kind kind, HandleType ctype):
    """The output in the slot, as an object that owns it."""
    cdef void **items = <void **>source.array.items
    cdef slot argument
    cdef uint64_t i
    if kind == UNSIGNED_OUT:
        return source.natural
    if kind == SIGNED_OUT:
        return source.integer
    if kind == FLAG_OUT:
        return source.flag != 0
    if kind == HANDLE_OUT:
        return adopt(ctype, source.pointer)
    if kind == TEXT_OUT:
        result = text(<char *>source.pointer)
        drinfeld_text_free(<char *>source.pointer)
    elif kind == DIGITS_OUT:
        result = ZERO * source.array.length
        if source.array.length:
            memcpy(words_of(result), items, 8 * source.array.length)
        drinfeld_digits_free(&source.array)
    else:
        result = []
        for i in range(source.array.length):
            result.append(adopt(ctype, items[i]))
            items[i] = NULL
        argument.pointer = source
        ctype.free_list(&argument)
    return result


@cython.final
cdef class Function:
    """One function of the C API."""

    cdef str name
    cdef thunk call
    cdef Kind kinds[MAX_SLOTS]
    cdef list ctypes
    cdef Py_ssize_t inputs

    cdef int read(self, str signature) except -1:
        cdef Py_ssize_t i
        cdef int named
        self.ctypes = []
        for i, parameter in enumerate(signature.split()):
            name, handle_kind = parameter.split(":")
            named = KIND_NAMES.index(name)
            self.kinds[i] = LENGTH if i and self.kinds[i - 1] in (DIGITS, HANDLES) else <Kind>named
            self.ctypes.append(handle_type(handle_kind))
            self.inputs += TEXT <= self.kinds[i] < TEXT_OUT
        return 0

    def __call__(self, *arguments, **keywords):
        cdef slot slots[MAX_SLOTS]
        cdef drinfeld_status status
        cdef Call call = None
        cdef Py_ssize_t i, count = len(self.ctypes)
        cdef list kept = [], outputs = []
        if not count:
            raise TypeError("handles are freed when Python drops them")
        if len(arguments) != self.inputs:
            raise TypeError(f"drinfeld_{self.name} takes {self.inputs} inputs, not {len(arguments)}")

        memset(slots, 0, sizeof(slots))
        for i in range(count):
            if self.kinds[i] == OPTIONS:
                call = Call.__new__(Call)
                call.start(keywords)
                slots[i].pointer = call.options
            elif TEXT <= self.kinds[i] < TEXT_OUT:
                kept.append(put(&slots[i], self.kinds[i], self.ctypes[i], arguments[len(kept)]))

        if call is None:
            if keywords:
                resolve(keywords)
            status = self.call(slots)
        else:
            with nogil:
                status = self.call(slots)

        if status == DRINFELD_OK:
            for i in range(count):
                if self.kinds[i] >= TEXT_OUT:
                    outputs.append(take(&slots[i], self.kinds[i], self.ctypes[i]))
        if call is not None:
            call.finish()
        check(status)
        return outputs[0] if len(outputs) == 1 else tuple(outputs)


def build_info():
    """Return a dictionary that says how the library in this package was built, and which instructions it uses here.

    EXAMPLES::

        sage: drinfeld.build_info()["flint_is_optimized"]
        True
    """
    return {
        "version": text(drinfeld_version()),
        "abi_version": drinfeld_abi_version(),
        "flint_version": text(drinfeld_flint_version()),
        "flint_is_optimized": drinfeld_flint_is_optimized() != 0,
        "instruction_set": text(drinfeld_instruction_set()),
        "flint_is_bundled": drinfeld_flint_is_bundled() != 0,
    }


cdef int read_table() except -1:
    cdef Function function
    cdef const table_row *row = table
    while row.name:
        function = Function.__new__(Function)
        function.name, function.call = text(row.name), row.call
        function.read(text(row.signature))
        functions[function.name] = function
        if function.name.endswith("_list_free"):
            handle_type(function.name.removesuffix("_list_free")).free_list = row.call
        elif function.name.endswith("_free"):
            handle_type(function.name.removesuffix("_free")).free = row.call
        row += 1
    return 0


read_table()
lib = SimpleNamespace(**functions)
