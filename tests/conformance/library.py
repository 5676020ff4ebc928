"""The C API through ctypes, bound from the header.

`Library(path).module_points(phi)` calls drinfeld_module_points. Arrays are lists, `options` and
`names` are filled in, outputs are returned, and a failure raises `Failure`.
"""

import ctypes
import functools
from ctypes import byref, c_char_p, c_uint64, c_void_p

import prototypes

INTEGERS = {"uint64_t": c_uint64, "int64_t": ctypes.c_int64, "int32_t": ctypes.c_int32}


class Failure(Exception):
    """A call returned an error."""


class Array(ctypes.Structure):
    _fields_ = (("items", c_void_p), ("length", c_uint64))

    def read(self, ctype):
        return ctypes.cast(self.items, ctypes.POINTER(ctype))[: self.length] if self.length else []


class Handle:
    def __init__(self, address, free):
        self._as_parameter_, self.free = c_void_p(address), free

    def __del__(self):
        self.free(self)


def array(ctype, items):
    return [(ctype * len(items))(*items), c_uint64(len(items))]


class Library:
    def __init__(self, path):
        self.c = ctypes.CDLL(path)
        self.c.drinfeld_error_message.restype = c_char_p
        self.options = None
        for function in prototypes.functions():
            if function.returns == "drinfeld_status":
                setattr(self, function.name.removeprefix("drinfeld_"), functools.partial(self.call, function))

    def call(self, function, *inputs):
        inputs, arguments, outputs = iter(inputs), [], []
        for parameter in function.parameters:
            name, role, subject = parameter
            if role.startswith("out_"):
                kinds = {"out_integer": INTEGERS.get(subject), "out_digits": Array, "out_list": Array}
                outputs.append((parameter, kinds.get(role, c_void_p)()))
                arguments.append(byref(outputs[-1][1]))
            elif role == "options":
                arguments.append(self.options)
            elif (name, role) == ("names", "text"):
                arguments.append(None)
            else:
                arguments += self.lower(parameter, next(inputs))
        assert not list(inputs), f"too many arguments for {function.name}"
        if getattr(self.c, function.name)(*arguments):
            raise Failure(f"{function.name}: {self.c.drinfeld_error_message().decode()}")
        results = tuple(self.lift(*output) for output in outputs)
        return results[0] if len(results) == 1 else results

    def lower(self, parameter, value):
        match parameter.role:
            case "integer":
                return [INTEGERS[parameter.subject](value)]
            case "digits":
                return array(c_uint64, value)
            case "handles":
                return array(c_void_p, [handle._as_parameter_ for handle in value])
            case "text":
                return [value.encode()]
            case "texts":
                return array(c_char_p, [text.encode() for text in value])
        return [value]

    def lift(self, parameter, slot):
        if parameter.role == "out_integer":
            return slot.value
        if parameter.role == "out_text":
            text = ctypes.string_at(slot).decode()
            self.c.drinfeld_text_free(slot)
            return text
        free = getattr(self.c, f"{parameter.subject}_free")
        if parameter.role == "out_handle":
            return Handle(slot.value, free)
        if parameter.role == "out_digits":
            digits = slot.read(c_uint64)
            free(byref(slot))
            return digits
        handles = [Handle(address, free) for address in slot.read(c_void_p)]
        ctypes.memset(slot.items, 0, slot.length * ctypes.sizeof(c_void_p))
        getattr(self.c, f"{parameter.subject}_list_free")(byref(slot))
        return handles
