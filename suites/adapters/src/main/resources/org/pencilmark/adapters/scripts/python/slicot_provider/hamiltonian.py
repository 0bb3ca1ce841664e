"""Symplectic QR, Hamiltonian eigenvalue problems, Riccati equations, and the distances and norms that rest on them."""

from __future__ import annotations

import math

import numpy as np

from pencilmark import Array, Fields, GaveUp
from slicot_provider import provider
from slicot_provider.fortran import call, copy, integers, zeros

# The tolerances of AB13DD and AB13FD bound other quantities than the case's does.
TIGHTER = 0.01


@provider.solver("symplectic-qr", preserves_structure=True)
def mb04su(A: Array) -> Fields:
    m, k = len(A) // 2, A.shape[1]
    top, bottom, rotations, tau, work = zeros(m, m), zeros(m, m), zeros(2 * m), zeros(m), zeros(4 * m)
    top[:, :k], bottom[:, :k] = A[:m], A[m:]
    call("MB04SU", m, k, top, m, bottom, m, rotations, tau, work, len(work))
    r = np.vstack([np.triu(top), np.triu(bottom, 1)])[:, :k]
    call("MB04WU", "N", "N", m, m, k, top, m, bottom, m, rotations, tau, work, len(work))
    return {"Q": np.block([[top, bottom], [-bottom, top]]), "R": r}


def _packed(A: Array, G: Array, Q: Array) -> tuple[Array, Array]:
    """A, and a triangle each of Q and G in one array. A has spare columns, since MB03XD can write just past it."""
    n = len(A)
    a, qg = zeros(n, n + 2), zeros(n, n + 1)
    a[:, :n] = A
    qg[:, :n] += np.tril(Q)
    qg[:, 1:] += np.triu(G)
    return a, qg


def _paired(re: Array, im: Array) -> Array:
    return np.concatenate([re + 1j * im, -re - 1j * im])


@provider.solver("hamiltonian-eigen", accepts="!schur", must_solve="values | !imaginary", preserves_structure=True)
def mb03xd(A: Array, G: Array, Q: Array, job: str = "values") -> Fields:
    n = len(A)
    a, qg = _packed(A, G, Q)
    t, u1, u2, v1, v2 = (zeros(n, n) for _ in range(5))
    re, im, scale, low, work = zeros(n), zeros(n), zeros(n), integers(0), zeros(20 * n * n + 100 * n)
    jobs = ("E", "N", "N") if job == "values" else ("G", "U", "V")
    call("MB03XD", "N", *jobs, n, a, n, qg, n, t, n, u1, n, u2, n, v1, n, v2, n, re, im, low, scale, work, len(work))
    if job == "values":
        return {"eigenvalues": _paired(re, im)}
    if not re.all():
        raise GaveUp("MB03ZD needs a matrix without imaginary eigenvalues")
    stable, unstable = zeros(2 * n, 2 * n), zeros(2 * n, 2 * n)
    call("MB03ZD", "A", "L", "S", "N", "B", integers([1] * n), n, 2 * n, low, scale, a, n, t, n, copy(qg[:, 1:]), n,
         u1, n, u2, n, v1, n, v2, n, integers(0), zeros(n), zeros(n), stable, 2 * n, unstable, 2 * n,
         integers([0] * 2 * n), integers([0] * 2 * n), work, len(work))
    return {"eigenvalues": _paired(re, im), "X": stable[:, :n]}


@provider.solver("hamiltonian-eigen", accepts="values", preserves_structure=True)
def mb03sd(A: Array, G: Array, Q: Array) -> Fields:
    n = len(A)
    a, qg = _packed(A, G, Q)
    re, im, work = zeros(n), zeros(n), zeros(4 * n * (n + 1))
    call("MB04ZD", "N", n, a, n, qg, n, zeros(1), 1, work)
    call("MB03SD", "N", n, a, n, qg, n, re, im, work, len(work))
    return {"eigenvalues": _paired(re, im)}


@provider.solver("riccati", must_solve="!unsolvable")
def sb02md(A: Array, G: Array, Q: Array) -> Fields:
    n = len(A)
    x, work = copy(Q), zeros(20 * n + 20)
    call("SB02MD", "C", "D", "U", "G", "S", n, copy(A), n, copy(G), n, x, n, zeros(1), zeros(2 * n), zeros(2 * n),
         zeros(2 * n, 2 * n), 2 * n, zeros(2 * n, 2 * n), 2 * n, integers([0] * 2 * n), work, len(work),
         integers([0] * 2 * n))
    return {"X": x}


@provider.solver("stability-radius")
def ab13fd(A: Array, tolerance: float) -> Fields:
    n = len(A)
    radius, frequency, size = zeros(1), zeros(1), 10 * n * (n + 3)
    call("AB13FD", n, copy(A), n, radius, frequency, TIGHTER * tolerance, zeros(size), size,
         zeros(size, dtype=complex), size)
    return {"radius": radius[0], "frequency": frequency[0]}


@provider.solver("h-infinity-norm")
def ab13dd(A: Array, B: Array, C: Array, tolerance: float, D: Array | None = None) -> Fields:
    n, inputs, outputs = len(A), B.shape[1], len(C)
    d = zeros(outputs, inputs) if D is None else copy(D)
    frequency, gain, size = copy([0, 1]), zeros(2), 40 * (n + inputs + outputs) ** 2 + 200
    call("AB13DD", "C", "I", "S", "D", n, inputs, outputs, frequency, copy(A), n, zeros(1), 1, copy(B), n,
         copy(C), outputs, d, outputs, gain, TIGHTER * tolerance, zeros(size, dtype=np.int32), zeros(size), size,
         zeros(size, dtype=complex), size)
    return {"norm": _quotient(gain), "frequency": _quotient(frequency)}


def _quotient(pair: Array) -> float:
    return float(pair[0] / pair[1]) if pair[1] else math.inf
