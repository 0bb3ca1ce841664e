"""The upper bound of Fan, Tits and Doyle on the structured singular value."""

from __future__ import annotations

import numpy as np

from pencilmark import Array, Fields, Unsupported
from slicot_provider import provider
from slicot_provider.fortran import call, copy, integers, zeros

REAL, COMPLEX = 1, 2


@provider.solver("structured-singular-value")
def ab13md(M: Array, sizes: Array, types: list[str]) -> Fields:
    if any(size > 1 and kind != "complex-full" for size, kind in zip(sizes, types)):
        raise Unsupported("AB13MD takes complex full blocks, and real blocks of order 1")
    n, m = len(M), len(sizes)
    fields = integers([REAL if kind.startswith("real") else COMPLEX for kind in types])
    bound, d, g = zeros(1), zeros(n), zeros(n)
    work = zeros(2 * n * n * m + 9 * m * m + n * m + 80 * n + 33 * m)
    complex_work = zeros(6 * n * n * m + 12 * n * n + 6 * m + 80 * n, dtype=complex)
    call("AB13MD", "N", n, copy(M, complex), n, m, integers(sizes), fields, zeros(2 * m), bound, d, g,
         integers([0] * (4 * m + n)), work, len(work), complex_work, len(complex_work))
    return {"upper": bound[0], "D": np.diag(d * d), "G": np.diag(g)}
