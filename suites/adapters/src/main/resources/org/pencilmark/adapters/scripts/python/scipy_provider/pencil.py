"""Dense eigenvalue problems."""

import numpy as np
from scipy import linalg

from pencilmark import Array, Fields
from scipy_provider import documented_failures, provider


@provider.solver("standard-eigen")
def eig(A: Array) -> Fields:
    with documented_failures():
        values, vectors = linalg.eig(A)
    return {"eigenvalues": values, "vectors": vectors}


@provider.solver("standard-eigen", accepts="hermitian")
def eigh(A: Array) -> Fields:
    with documented_failures():
        values, vectors = linalg.eigh(A)
    return {"eigenvalues": values, "vectors": vectors, "orthonormal": True}


@provider.solver("generalized-eigen", "eig")
def generalized_eig(A: Array, B: Array) -> Fields:
    with documented_failures():
        (alpha, beta), vectors = linalg.eig(A, B, homogeneous_eigvals=True)
    return {"alpha": alpha, "beta": beta, "vectors": vectors}


@provider.solver("generalized-eigen", "eigh", accepts="hermitian", must_solve="definite")
def generalized_eigh(A: Array, B: Array) -> Fields:
    with documented_failures():
        values, vectors = linalg.eigh(A, B)
    return {"alpha": values, "beta": np.ones(len(values)), "vectors": vectors}
