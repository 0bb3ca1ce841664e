"""One eigenpair near a shift."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.sparse import linalg

from pencilmark import Array, Fields, GaveUp, Unsupported
from scipy_provider import provider


@provider.solver("eigenpair", must_solve="simple & spd-b & (decisive | good-start)", sparse=True)
def eigs(
    A: Any, lambda0: complex, tags: list[str], B: Any = None, x0: Array | None = None
) -> Fields:
    """ARPACK with shift and invert, to its default accuracy."""
    n = A.shape[0]
    if n < 3:
        raise Unsupported("ARPACK needs an order of at least 3")
    if B is not None and "spd-b" not in tags:
        raise Unsupported("B must be known to be symmetric positive definite")
    # With a real A and a complex shift, eigs would look for the nearest eigenvalue in another sense.
    dtype = np.result_type(A.dtype, lambda0, float if x0 is None else x0.dtype)
    start = np.random.default_rng(0).standard_normal(n) if x0 is None else x0
    try:
        values, vectors = linalg.eigs(
            A.astype(dtype), k=1, M=None if B is None else B.astype(dtype), sigma=lambda0, v0=start.astype(dtype)
        )
    except linalg.ArpackError as error:
        raise GaveUp(str(error)) from error
    except RuntimeError as error:
        if "singular" not in str(error):
            raise
        raise GaveUp(str(error)) from error
    return {"lambda": values[0], "x": vectors[:, 0]}
