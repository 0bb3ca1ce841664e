package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.pencilmark.linalg.Lapack.COLUMNS;

import java.util.Arrays;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;

/** Products of matrices. A sparse factor is never made dense, and a product of sparse matrices is sparse. */
public final class Blas {
    private Blas() {}

    /** The product, from left to right. */
    public static Matrix product(Matrix first, Matrix... rest) {
        Matrix result = first;
        for (Matrix factor : rest) {
            result = multiply(result, factor);
        }
        return result;
    }

    /** A* B, with A* the conjugate transpose. */
    public static Matrix adjointProduct(Matrix a, Matrix b) {
        if (a.isReal() && b.isReal() && !a.isSparse() && !b.isSparse() && a.rows() == b.rows()) {
            return gemm(CblasTrans, a, b);
        }
        return multiply(a.adjoint(), b);
    }

    private static Matrix multiply(Matrix a, Matrix b) {
        if (a.cols() != b.rows()) {
            throw new IllegalArgumentException("cannot multiply " + a.shape() + " by " + b.shape());
        }
        if (a.isReal()) {
            return Lapack.byParts(b, part -> multiplyReal(a, part));
        }
        Matrix fromRe = multiply(a.realPart(), b);
        Matrix fromIm = multiply(a.imaginaryPart(), b);
        return Matrix.complex(
                fromRe.realPart().minus(fromIm.imaginaryPart()),
                fromRe.imaginaryPart().plus(fromIm.realPart()));
    }

    private static Matrix multiplyReal(Matrix a, Matrix b) {
        if (a.isSparse() && b.isSparse()) {
            return sparseTimesSparse(a, b);
        }
        if (a.isSparse()) {
            return sparseTimesDense(a, b);
        }
        return b.isSparse() ? sparseTimesDense(b.transpose(), a.transpose()).transpose() : gemm(CblasNoTrans, a, b);
    }

    private static Matrix gemm(int operation, Matrix a, Matrix b) {
        int m = operation == CblasTrans ? a.cols() : a.rows();
        int n = b.cols();
        int k = b.rows();
        double[] c = new double[Math.multiplyExact(m, n)];
        if (c.length > 0 && k > 0) {
            double[] left = Lapack.pack(a, false);
            cblas_dgemm(
                    COLUMNS, operation, CblasNoTrans, m, n, k, 1, left, a.rows(), Lapack.pack(b, false), k, 0, c, m);
        }
        return Matrix.adopting(m, n, c);
    }

    private static Matrix sparseTimesDense(Matrix a, Matrix b) {
        double[] right = b.toColumnMajor();
        double[] c = new double[Math.multiplyExact(a.rows(), b.cols())];
        for (int j = 0; j < b.cols(); j++) {
            double[] column = a.times(Arrays.copyOfRange(right, j * b.rows(), (j + 1) * b.rows()));
            System.arraycopy(column, 0, c, j * a.rows(), a.rows());
        }
        return Matrix.adopting(a.rows(), b.cols(), c);
    }

    private static Matrix sparseTimesSparse(Matrix a, Matrix b) {
        CompressedColumns left = CompressedColumns.of(a);
        SparseBuilder result = new SparseBuilder(a.rows(), b.cols());
        b.forEachNonzero((k, j, factor) -> {
            for (int p = left.starts()[k]; p < left.starts()[k + 1]; p++) {
                result.add(left.rows()[p], j, left.values()[p] * factor);
            }
        });
        return result.build();
    }
}
