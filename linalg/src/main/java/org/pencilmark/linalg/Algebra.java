package org.pencilmark.linalg;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** Small operations on real or complex matrices that need no routine of their own in LAPACK. */
public final class Algebra {
    private Algebra() {}

    public static Complex trace(Matrix a) {
        return a.diagonal().stream().reduce(Complex.ZERO, Complex::plus);
    }

    /** The trace of A* B; for two columns, their inner product. */
    public static Complex inner(Matrix a, Matrix b) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < a.cols(); j++) {
            for (int i = 0; i < a.rows(); i++) {
                sum = sum.plus(a.at(i, j).conjugate().times(b.at(i, j)));
            }
        }
        return sum;
    }

    /** A - z I, which is dense. */
    public static Matrix shifted(Matrix a, Complex z) {
        return a.minus(Matrices.identity(a.rows()).times(z));
    }

    /** S A S^-1. */
    public static Matrix similar(Matrix s, Matrix a) {
        return Lu.of(s).solveFromRight(Blas.product(s, a));
    }

    /** The dense matrix with exact zeros outside so many diagonals below and above the main one. */
    public static Matrix band(Matrix a, int below, int above) {
        return Lapack.byParts(
                a,
                part -> Matrix.of(a.rows(), a.cols(), (i, j) -> i - j > below || j - i > above ? 0 : part.get(i, j)));
    }
}
