"""Calls SLICOT's routines. Every argument goes by reference, so an output is an array that the caller keeps."""

from __future__ import annotations

from ctypes import CDLL, c_char_p, c_size_t, c_void_p
from typing import Any, Union

import numpy as np

from pencilmark import Array, GaveUp

Argument = Union[str, int, float, Array]

_library = CDLL("libslicot.so.0")


def copy(values: Any, dtype: type = float) -> Array:
    """A copy in Fortran's order, which a routine may overwrite."""
    return np.array(values, dtype=dtype, order="F", ndmin=1)


def zeros(*shape: int, dtype: type = float) -> Array:
    return np.zeros(shape, dtype=dtype, order="F")


def integers(values: Any) -> Array:
    """An INTEGER or LOGICAL array, or a scalar that a routine sets."""
    return copy(values, np.int32)


def call(routine: str, *arguments: Argument) -> None:
    """Calls a routine with all its arguments but the last, INFO. A positive INFO is giving up."""
    info = integers(0)
    held = [_by_reference(argument) for argument in arguments] + [info]
    pointers = [c_char_p(item) if isinstance(item, bytes) else c_void_p(item.ctypes.data) for item in held]
    lengths = [c_size_t(len(item)) for item in held if isinstance(item, bytes)]  # gfortran's hidden arguments
    getattr(_library, routine.lower() + "_")(*pointers, *lengths)
    if info[0] < 0:
        raise ValueError(f"{routine} refused its argument {-info[0]}")
    if info[0] > 0:
        raise GaveUp(f"{routine} returned INFO = {info[0]}")


def _by_reference(argument: Argument) -> bytes | Array:
    if isinstance(argument, str):
        return argument.encode("ascii")
    if isinstance(argument, np.ndarray):
        if not argument.flags.f_contiguous:
            raise ValueError("an array for SLICOT must be in Fortran's order")
        return argument
    return copy(argument) if isinstance(argument, float) else integers(argument)
