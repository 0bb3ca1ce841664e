"""The LCP solvers of Siconos Numerics. They give no certificates, so any failure that they report is giving up."""

from __future__ import annotations

from ctypes import CDLL, POINTER, Structure, byref, c_bool, c_double, c_int, c_void_p

import numpy as np

from pencilmark import Array, Fields, GaveUp
from siconos_provider import provider

# The values of the library's enum LCP_SOLVER. Its two QP solvers are not built into Debian's package.
SOLVERS = {
    "lemke": 200, "pgs": 202, "cpg": 203, "latin": 204, "latin-w": 205, "newtonmin": 208, "newton-fb-fblsa": 209,
    "psor": 210, "rpgs": 211, "enum": 213, "avi-caoferris": 214, "pivot": 215, "bard": 216, "murty": 217,
    "newton-min-fblsa": 218, "pathsearch": 219, "pivot-lumod": 220, "convexqp-pg": 222,
}
DENSE = 0
ITERATION_LIMIT = 10_000


class Problem(Structure):
    _fields_ = [("size", c_int), ("M", c_void_p), ("q", c_void_p)]


class Options(Structure):
    """The start of SolverOptions."""

    _fields_ = [
        ("solver", c_int), ("is_set", c_bool),
        ("integer_count", c_int), ("integers", POINTER(c_int)),
        ("real_count", c_int), ("reals", POINTER(c_double)),
    ]


library = CDLL("libsiconos_numerics.so.7")
library.NM_create_from_data.restype = c_void_p
library.NM_create_from_data.argtypes = [c_int, c_int, c_int, c_void_p]
library.solver_options_create.restype = POINTER(Options)
library.linearComplementarity_driver.argtypes = [POINTER(Problem), c_void_p, c_void_p, POINTER(Options)]


def register(name: str, code: int) -> None:
    # Siconos promises convergence for no class of matrix. Enumeration takes 2^n steps.
    @provider.solver("lcp", name, accepts="small" if name == "enum" else "all", must_solve="none")
    def solve(M: Array, q: Array, tolerance: float, x0: Array | None = None) -> Fields:
        n = len(q)
        by_columns = np.asfortranarray(M)
        x = np.zeros(n) if x0 is None else x0
        w = np.zeros(n)
        problem = Problem(n, library.NM_create_from_data(DENSE, n, n, by_columns.ctypes.data), q.ctypes.data)
        options = library.solver_options_create(code)
        options.contents.integers[0] = ITERATION_LIMIT
        # Its measure of error differs from the judge's, so it is asked for two more digits.
        options.contents.reals[0] = tolerance / 100
        info = library.linearComplementarity_driver(byref(problem), x.ctypes.data, w.ctypes.data, options)
        iterations = max(0, options.contents.integers[1])
        library.solver_options_delete(options)
        if info != 0:
            raise GaveUp(f"info = {info}", iterations=iterations)
        return {"x": x, "iterations": iterations}


for solver_name, solver_code in SOLVERS.items():
    register(solver_name, solver_code)
