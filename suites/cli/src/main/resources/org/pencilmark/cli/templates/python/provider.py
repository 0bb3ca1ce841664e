"""A provider to start from. Replace the body of eig with your own method."""

import numpy as np

from pencilmark import Array, Fields, Provider

provider = Provider("mine", version="0.1")


@provider.solver("standard-eigen", accepts="all")
def eig(A: Array) -> Fields:
    values, vectors = np.linalg.eig(A)
    return {"eigenvalues": values, "vectors": vectors}


provider.serve()
