# Loops on arrays of digits, for the conversions that Python would make slowly. This is a part of _core.pyx.

from cpython.buffer cimport PyBUF_SIMPLE, PyBuffer_Release, PyObject_GetBuffer

cdef object ZERO = array("Q", [0])


cdef uint64_t *words_of(digits) except? NULL:
    """The items of an ``array("Q")``, for as long as it lives and keeps its length."""
    cdef Py_buffer view
    PyObject_GetBuffer(digits, &view, PyBUF_SIMPLE)
    cdef uint64_t *words = <uint64_t *>view.buf
    PyBuffer_Release(&view)
    return words


cdef object copy_of(digits):
    """A new ``array("Q")`` of these integers."""
    if type(digits) is type(ZERO) and digits.typecode == "Q":
        return digits * 1
    return array("Q", digits)


def to_bits(number, Py_ssize_t length):
    """The lowest binary digits of a nonnegative integer below 2^length."""
    cdef bytes packed = int(number).to_bytes(length // 8 + 1, "little")
    cdef const unsigned char *source = packed
    cdef Py_ssize_t i
    digits = ZERO * length
    cdef uint64_t *target = words_of(digits)
    for i in range(length):
        target[i] = source[i >> 3] >> (i & 7) & 1
    return digits


def from_bits(digits):
    """The bytes, lowest first, of the integer with these binary digits."""
    digits = copy_of(digits)
    cdef Py_ssize_t i, length = len(digits)
    cdef const uint64_t *source = words_of(digits)
    cdef bytearray packed = bytearray((length + 7) // 8)
    cdef unsigned char *target = packed
    for i in range(length):
        target[i >> 3] |= (source[i] & 1) << (i & 7)
    return packed


def to_digits(list numbers, uint64_t p, Py_ssize_t width):
    """So many digits in base p of each of these integers below 2^64, one integer after the other."""
    cdef Py_ssize_t i, j, count = len(numbers)
    cdef uint64_t number
    digits = ZERO * (count * width)
    cdef uint64_t *target = words_of(digits)
    for i in range(count):
        number = numbers[i]
        for j in range(i * width, (i + 1) * width):
            if p == 2:
                number, target[j] = number >> 1, number & 1
            else:
                number, target[j] = number // p, number % p
    return digits


def padded(list rows, Py_ssize_t skipped, Py_ssize_t width):
    """The lists of digits one after the other, each without its first entries and filled up to the width with zeros."""
    cdef Py_ssize_t i, j, count = len(rows)
    cdef list row
    digits = ZERO * (count * width)
    cdef uint64_t *target = words_of(digits)
    for i in range(count):
        row = rows[i]
        if len(row) - skipped > width:
            raise ValueError(f"expected at most {width} digits, not {len(row) - skipped}")
        for j in range(len(row) - skipped):
            target[i * width + j] = row[skipped + j]
    return digits


cdef enum:
    BLOCK_VALUES = 256  # A block of digits takes at most so many values.
    MOST_BLOCKS = 20
    PLAIN_CALLS = 256  # An entry costs as much as a plain call, so a map that is seldom used gets none.


@cython.final
cdef class Tabulated:
    """An additive map from digits in base p to Sage's elements. Sage adds those far faster than it builds one.

    A short argument is cut into blocks, and its value is the sum of theirs, which ``plain`` gives once each.
    """

    cdef object plain
    cdef list entries
    cdef uint64_t p
    cdef Py_ssize_t width, calls

    def __init__(self, uint64_t p, plain):
        self.p, self.plain, self.width = p, plain, 0
        while p > 1 and int(p) ** int(self.width + 1) <= BLOCK_VALUES:
            self.width += 1

    def __call__(self, digits):
        cdef Py_ssize_t i, start, end, place, block = 0, length = len(digits)
        cdef uint64_t value
        self.calls += 1
        if self.calls <= PLAIN_CALLS or not 0 < length <= MOST_BLOCKS * self.width:
            return self.plain(digits)
        if self.entries is None:
            self.entries = [None] * (MOST_BLOCKS * BLOCK_VALUES)
        digits, total = copy_of(digits), None
        cdef const uint64_t *source = words_of(digits)
        while block * self.width < length:
            start, end, value = block * self.width, min((block + 1) * self.width, length), 0
            for i in reversed(range(start, end)):
                value = value * self.p + source[i]
            place = block * BLOCK_VALUES + value
            entry = self.entries[place]
            if entry is None:
                entry = self.entries[place] = self.plain(ZERO * start + digits[start:end] + ZERO * (length - end))
            total = entry if total is None else total + entry
            block += 1
        return total
