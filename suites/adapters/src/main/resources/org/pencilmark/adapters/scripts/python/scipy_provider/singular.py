"""The singular value decomposition."""

from scipy import linalg

from pencilmark import Array, Fields
from scipy_provider import documented_failures, provider


def _decompose(A: Array, driver: str) -> Fields:
    with documented_failures():
        u, s, vh = linalg.svd(A, full_matrices=False, lapack_driver=driver)
    return {"s": s, "U": u, "V": vh.conj().T}


@provider.solver("svd")
def svd(A: Array) -> Fields:
    return _decompose(A, "gesdd")


@provider.solver("svd")
def gesvd(A: Array) -> Fields:
    return _decompose(A, "gesvd")
