"""Dense eigenvalue problems."""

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
