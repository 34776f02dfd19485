"""Values as frames, which the Java class Wire describes."""

from __future__ import annotations

import numbers
import struct
from typing import Any

import numpy

MARK = b"\0PB\1"
HEADER_BYTES = 8

#: The whole number or flag that stands for a missing one.
MISSING = -(2**31)

_HEAD = struct.Struct("<ci")
_SAME_TEXT = -2
_NOTHING = _HEAD.pack(b"N", 0)
_ARRAYS = {b"B": "<i4", b"I": "<i4", b"D": "<f8"}


def frame(packed: bytes) -> bytes:
    return MARK + struct.pack("<i", len(packed)) + packed


def pack(value: Any) -> bytes:
    """Return a value's bytes. Bytes are taken to be packed already."""
    if value is None:
        return _NOTHING
    if isinstance(value, bytes):
        return value
    if isinstance(value, str):
        return texts([value])
    if isinstance(value, bool):
        return _HEAD.pack(b"B", 1) + struct.pack("<i", value)
    if isinstance(value, numbers.Integral) and abs(int(value)) < 2**31:
        return wholes([value])
    if isinstance(value, numbers.Integral) and abs(int(value)) >= 10**15:
        return texts([str(value)])
    if isinstance(value, numbers.Real):
        return reals([value])
    if isinstance(value, dict):
        return _HEAD.pack(b"M", len(value)) + texts(list(value)) + _joined(value.values())
    return _HEAD.pack(b"L", len(value)) + _joined(value)


def _joined(values: Any) -> bytes:
    return b"".join(map(pack, values))


def wholes(values: Any) -> bytes:
    return _HEAD.pack(b"I", len(values)) + numpy.asarray(values, "<i4").tobytes()


def reals(values: Any) -> bytes:
    """None is NaN."""
    return _HEAD.pack(b"D", len(values)) + numpy.asarray(values, "<f8").tobytes()


def texts(values: list[str]) -> bytes:
    each = [value.encode(errors="backslashreplace") for value in values]
    return struct.pack(f"<ci{len(each)}i", b"T", len(each), *map(len, each)) + b"".join(each)


def unpack(data: bytes, at: int = 0) -> tuple[Any, int]:
    """Return the value at a place, and the place after it. Numbers come as arrays."""
    kind, count = _HEAD.unpack_from(data, at)
    at += _HEAD.size
    if kind in _ARRAYS:
        array = numpy.frombuffer(data, _ARRAYS[kind], count, at).copy()
        return array, at + array.nbytes
    if kind == b"T":
        return _unpack_texts(data, count, at)
    names, at = unpack(data, at) if kind == b"M" else (None, at)
    values = []
    for _ in range(count):
        value, at = unpack(data, at)
        values.append(value)
    return (values if names is None else dict(zip(names, values))), at


def _unpack_texts(data: bytes, count: int, at: int) -> tuple[list[str | None], int]:
    values: list[str | None] = []
    start = at + 4 * count
    for length in struct.unpack_from(f"<{count}i", data, at):
        if length >= 0:
            values.append(data[start:start + length].decode())
            start += length
        else:
            values.append(values[-1] if length == _SAME_TEXT else None)
    return values, start
