"""The algebraic Riccati equation."""

from __future__ import annotations

import numpy as np
from scipy import linalg

from pencilmark import Array, Fields
from scipy_provider import documented_failures, provider


def _factors(G: Array) -> tuple[Array, Array]:
    """B and R with G = B R^-1 B'. Factoring G with a unit diagonal keeps its grading.

    Its zero rows and its rank are kept too, since the root of a rounding error in B would steer a state that G cannot.
    """
    scale = np.sqrt(np.where(G.diagonal() == 0, 1, abs(G.diagonal())))
    values, vectors = linalg.eigh(G / scale / scale[:, None])
    values[abs(values) <= len(values) * np.finfo(float).eps * abs(values).max()] = 0
    vectors[~G.any(axis=1)] = 0
    return scale[:, None] * vectors * np.sqrt(abs(values)), np.diag(np.where(values < 0, -1.0, 1.0))


@provider.solver("riccati", must_solve="!unsolvable")
def solve_continuous_are(A: Array, G: Array, Q: Array) -> Fields:
    b, r = _factors(G)
    with documented_failures():
        return {"X": linalg.solve_continuous_are(A, b, Q, r)}
