"""Periodic eigenvalue problems. SLICOT lists the factors of a product leftmost first, and so in the opposite order."""

from __future__ import annotations

import numpy as np

from pencilmark import Array, Fields, GaveUp, Unsupported
from slicot_provider import provider
from slicot_provider.fortran import call, copy, integers, zeros

SWAP_TOLERANCE = 20.0


def _hessenberg(factors: list[Array], vectors: bool) -> tuple[Array, Array]:
    """MB03VD and MB03VY: the Hessenberg-triangular factors of a product without inverses, and their bases."""
    p, n = len(factors), len(factors[0])
    h, tau, work = copy(np.dstack(factors[::-1])), zeros(max(1, n - 1), p), zeros(64 * n)
    call("MB03VD", n, p, 1, n, h, n, n, tau, len(tau), work)
    q = copy(h)
    if vectors:
        call("MB03VY", n, p, 1, n, q, n, n, tau, len(tau), work, len(work))
    h[np.tri(n, k=-2, dtype=bool)] = 0
    h[np.arange(1, n), np.arange(n - 1), 1:] = 0
    return h, q


def _signed_hessenberg(factors: list[Array], signs: list[int]) -> tuple[Array, Array]:
    """The same form with inverted factors, of which the last is not one. Debian's library lacks MB03VW, which gives it.

    Each step changes the bases so that one more column of the last factor is in Hessenberg form.
    """
    p, n = len(factors), len(factors[0])
    t, q = [a.copy() for a in factors], [np.eye(n) for _ in factors]

    def turn(space: int, start: int, z: Array) -> None:
        q[space][:, start:] = q[space][:, start:] @ z
        for k, rows in ((space, signs[space] < 0), (space - 1, signs[space - 1] > 0)):
            if rows:
                t[k][start:] = z.T @ t[k][start:]
            else:
                t[k][:, start:] = t[k][:, start:] @ z

    for j in range(n):
        if j > 0:
            turn(0, j, np.linalg.qr(t[-1][j:, j - 1:j], "complete")[0])
        for k in range(p - 1):
            block = t[k][j:, j:]
            turn(k + 1, j, np.linalg.qr(block)[0] if signs[k] > 0 else np.linalg.qr(block[::-1].T)[0][:, ::-1])
            t[k] = np.triu(t[k])
    t[-1] = np.triu(t[-1], -1)
    return copy(np.dstack(t[::-1])), copy(np.dstack([q[-k] for k in range(p)]))


def _form(h: Array, q: Array, first: int = 0) -> Fields:
    """T and Q in the order of the case, whose factor `first` acts first here."""
    p = h.shape[2]
    return {"T": [h[:, :, (first - k - 1) % p] for k in range(p)], "Q": [q[:, :, (first - k) % p] for k in range(p)]}


@provider.solver("periodic-schur", accepts="real & square & plain & !select")
def mb03wd(factors: list[Array], vectors: bool = False) -> Fields:
    p, n = len(factors), len(factors[0])
    h, q = _hessenberg(factors, vectors)
    re, im, work = zeros(n), zeros(n), zeros(n + p)
    job, bases = ("S", "V") if vectors else ("E", "N")
    call("MB03WD", job, bases, n, p, 1, n, 1, n, h, n, n, q, n, n, re, im, work, len(work))
    return {"alpha": re + 1j * im, "beta": np.ones(n), **(_form(h, q) if vectors else {})}


def _periodic_qz(h: Array, q: Array, signs: list[int]) -> Fields:
    """MB03BD, which overwrites the factors and the bases."""
    n, _, p = h.shape
    re, im, beta, scale = zeros(n), zeros(n), zeros(n), integers([0] * n)
    indices, work, warning = integers([0] * (4 * p + n)), zeros(200 * (n + p)), integers(0)
    call("MB03BD", "S", "C", "U", integers([0] * p), p, n, 1, 1, n, integers(signs[::-1]), h, n, n, q, n, n,
         re, im, beta, scale, indices, len(indices), work, len(work), warning)
    if warning[0]:
        raise GaveUp(f"MB03BD returned IWARN = {warning[0]}")
    return {"alpha": re + 1j * im, "beta": beta, "scale": scale}


def _in_region(values: Fields, region: str) -> Array:
    if region in ("left", "right"):
        return np.array(values["alpha"].real * values["beta"] * (1 if region == "right" else -1) > 0)
    with np.errstate(divide="ignore", invalid="ignore"):
        size = np.log2(abs(values["alpha"])) - np.log2(abs(values["beta"])) + values["scale"]
    return np.array(size < 0 if region == "inside" else size > 0)


def _reordered(h: Array, q: Array, signs: list[int], chosen: Array) -> tuple[Array, Array]:
    """MB03KD, which lists the factors as a case does."""
    n, _, p = h.shape
    mirror = -np.arange(p) % p
    t, bases = copy(h[:, :, ::-1]), copy(q[:, :, mirror])
    orders, starts, work = integers([n] * p), integers(1 + n * n * np.arange(p)), zeros(200 * (n + p))
    call("MB03KD", "U", integers([0] * p), "S", p, n, p, orders, integers([0] * p), integers(signs), integers(chosen),
         t, orders, starts, bases, orders, starts, integers(0), SWAP_TOLERANCE, integers([0] * 4 * p), work, len(work))
    return copy(t[:, :, ::-1]), copy(bases[:, :, mirror])


@provider.solver("periodic-schur", accepts="real & square")
def mb03bd(factors: list[Array], signatures: Array | None = None, select: str | None = None) -> Fields:
    signs = [1] * len(factors) if signatures is None else [int(sign) for sign in signatures]
    if 1 not in signs:
        raise Unsupported("one factor must not be inverted")
    if select and len(factors) == 1:
        raise Unsupported("MB03KD needs two factors")
    first = signs.index(1) + 1
    factors, signs = factors[first:] + factors[:first], signs[first:] + signs[:first]
    # For n = 1, MB03VY does not return bases, which would be no fault of the routines that are tried here.
    by_library = -1 not in signs and len(factors[0]) > 1
    h, q = _hessenberg(factors, True) if by_library else _signed_hessenberg(factors, signs)
    values = _periodic_qz(h, q, signs)
    if select:
        chosen = _in_region(values, select)
        h, q = _reordered(h, q, signs, chosen)
        # MB03KD returns no eigenvalues. On a Schur form, MB03BD only reads them off.
        values = {**_periodic_qz(h, q, signs), "selected": int(chosen.sum())}
    return {**values, **_form(h, q, first)}
