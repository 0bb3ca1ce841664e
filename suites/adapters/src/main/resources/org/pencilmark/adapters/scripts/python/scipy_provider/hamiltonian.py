"""The algebraic Riccati equation."""

import numpy as np
from scipy import linalg

from pencilmark import Array, Fields
from scipy_provider import documented_failures, provider


@provider.solver("riccati", must_solve="!unsolvable")
def solve_continuous_are(A: Array, G: Array, Q: Array) -> Fields:
    """SciPy takes B and R in place of G = B R^-1 B'. Factoring G with a unit diagonal keeps its grading."""
    scale = np.sqrt(np.where(G.diagonal() == 0, 1, abs(G.diagonal())))
    values, vectors = linalg.eigh(G / scale / scale[:, None])
    b = scale[:, None] * vectors * np.sqrt(abs(values))
    with documented_failures():
        return {"X": linalg.solve_continuous_are(A, b, Q, np.diag(np.where(values < 0, -1.0, 1.0)))}
