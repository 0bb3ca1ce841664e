package org.pencilmark.linalg;

import org.pencilmark.api.Matrix;

/** The factorization A = R Z* of an m x n matrix, with Z unitary and R upper triangular against its last column. */
public final class Rq {
    private Rq() {}

    /** The n x n factor Z, for which A Z = R. */
    public static Matrix basis(Matrix a) {
        return Qr.of(a.selectRows(Orders.reversed(a.rows())).adjoint())
                .fullQ()
                .selectColumns(Orders.reversed(a.cols()));
    }
}
