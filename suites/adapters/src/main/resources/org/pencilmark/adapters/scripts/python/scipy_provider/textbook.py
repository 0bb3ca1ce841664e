"""Linear systems, inverses, factorizations, subspaces, Sylvester equations and matrix functions."""

import warnings
from contextlib import contextmanager
from typing import Iterator

from scipy import linalg

from pencilmark import Array, Fields, GaveUp
from scipy_provider import documented_failures, provider

_REGULAR = "!(unsolvable | badly-scaled)"


@contextmanager
def _heeding_warnings() -> Iterator[None]:
    """SciPy warns of a matrix or a Lyapunov operator that is singular to working precision, and disowns the result."""
    with documented_failures(), warnings.catch_warnings():
        warnings.simplefilter("error", linalg.LinAlgWarning)
        warnings.filterwarnings("error", ".*eigenvalue pair whose sum", RuntimeWarning)
        try:
            yield
        except RuntimeWarning as warning:
            raise GaveUp(str(warning)) from warning


@provider.solver("linear-system", accepts="!least-squares", must_solve=_REGULAR)
def solve(A: Array, b: Array) -> Fields:
    with _heeding_warnings():
        return {"x": linalg.solve(A, b)}


@provider.solver("linear-system", accepts="least-squares")
def lstsq(A: Array, b: Array) -> Fields:
    with documented_failures():
        return {"x": linalg.lstsq(A, b)[0]}


@provider.solver("matrix-inverse", accepts="inverse", must_solve=_REGULAR)
def inv(A: Array) -> Fields:
    with _heeding_warnings():
        return {"X": linalg.inv(A)}


@provider.solver("matrix-inverse", accepts="moore-penrose")
def pinv(A: Array) -> Fields:
    with documented_failures():
        return {"X": linalg.pinv(A)}


@provider.solver("factorization", accepts="qr")
def qr(A: Array) -> Fields:
    q, r = linalg.qr(A, mode="economic")
    return {"Q": q, "R": r}


@provider.solver("factorization", accepts="lu")
def lu(A: Array) -> Fields:
    """SciPy's P has A = P L U."""
    p, lower, upper = linalg.lu(A)
    return {"L": lower, "U": upper, "permutation": p.real.argmax(axis=0)}


@provider.solver("factorization", accepts="cholesky", must_solve="positive-definite")
def cholesky(A: Array) -> Fields:
    with documented_failures():
        return {"L": linalg.cholesky(A, lower=True)}


@provider.solver("factorization", accepts="hessenberg")
def hessenberg(A: Array) -> Fields:
    t, q = linalg.hessenberg(A, calc_q=True)
    return {"Q": q, "T": t}


@provider.solver("factorization", accepts="schur")
def schur(A: Array) -> Fields:
    with documented_failures():
        t, q = linalg.schur(A)
    return {"Q": q, "T": t}


@provider.solver("subspace", accepts="range")
def orth(A: Array) -> Fields:
    with documented_failures():
        return {"basis": linalg.orth(A)}


@provider.solver("subspace", accepts="null")
def null_space(A: Array) -> Fields:
    with documented_failures():
        return {"basis": linalg.null_space(A)}


@provider.solver("sylvester", accepts="continuous", must_solve="!unsolvable")
def solve_sylvester(A: Array, B: Array, C: Array) -> Fields:
    with documented_failures():
        return {"X": linalg.solve_sylvester(A, B, C)}


@provider.solver("sylvester", accepts="continuous & lyapunov", must_solve="!unsolvable")
def solve_continuous_lyapunov(A: Array, C: Array) -> Fields:
    with _heeding_warnings():
        return {"X": linalg.solve_continuous_lyapunov(A, C)}


@provider.solver("sylvester", accepts="discrete & lyapunov", must_solve="!unsolvable")
def solve_discrete_lyapunov(A: Array, C: Array) -> Fields:
    with _heeding_warnings():
        return {"X": linalg.solve_discrete_lyapunov(A, -C)}


@provider.solver("matrix-function", accepts="sign", must_solve="!unsolvable")
def signm(A: Array) -> Fields:
    with documented_failures():
        return {"F": linalg.signm(A)}


@provider.solver("matrix-function", accepts="sqrt & !unsolvable")
def sqrtm(A: Array) -> Fields:
    """It returns some root also where there is no principal one, so those cases are not put to it."""
    with documented_failures():
        return {"F": linalg.sqrtm(A)}
