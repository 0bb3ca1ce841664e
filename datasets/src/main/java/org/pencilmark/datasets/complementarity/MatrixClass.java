package org.pencilmark.datasets.complementarity;

import static org.pencilmark.linalg.Blas.adjointProduct;

import java.util.List;
import java.util.Locale;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Vectors;

/** The classes of integer matrix from which problems are constructed. G is random, and K strictly upper triangular. */
enum MatrixClass {
    SYMMETRIC_DEFINITE("G'G + I"),
    DEFINITE("G'G + I + 3 (K - K')"),
    TRIANGULAR("K plus a positive diagonal, a P-matrix"),
    M_MATRIX("a diagonally dominant M-matrix"),
    SYMMETRIC_SEMIDEFINITE("H'H, with H half the rows of G"),
    SEMIDEFINITE("H'H + K - K'"),
    SKEW("K - K'"),
    GENERAL("G, with no structure");

    private final String formula;

    MatrixClass(String formula) {
        this.formula = formula;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String formula() {
        return formula;
    }

    List<String> tags() {
        return switch (this) {
            case SYMMETRIC_DEFINITE, DEFINITE -> List.of("positive-definite", "positive-semidefinite", "p-matrix");
            case TRIANGULAR -> List.of("p-matrix");
            case M_MATRIX -> List.of("m-matrix", "p-matrix");
            case SYMMETRIC_SEMIDEFINITE, SEMIDEFINITE, SKEW -> List.of("positive-semidefinite");
            case GENERAL -> List.of();
        };
    }

    boolean hasUniqueSolution() {
        return tags().contains("p-matrix");
    }

    Matrix draw(Draw draw, int n) {
        Matrix g = draw.integers(n, n, 3);
        Matrix h = g.block(0, (n + 1) / 2, 0, n);
        Matrix k = Matrix.of(n, n, (i, j) -> i < j ? draw.integer(-3, 3) : 0);
        Matrix skew = k.minus(k.transpose());
        return switch (this) {
            case SYMMETRIC_DEFINITE -> adjointProduct(g, g).plus(Matrices.identity(n));
            case DEFINITE -> adjointProduct(g, g).plus(Matrices.identity(n)).plus(skew.times(3));
            case TRIANGULAR -> k.plus(Matrices.diagonal(Vectors.of(n, i -> draw.integer(1, 4))));
            case M_MATRIX -> dominant(Matrix.of(n, n, (i, j) -> i == j ? 0 : Math.abs(g.get(i, j))));
            case SYMMETRIC_SEMIDEFINITE -> adjointProduct(h, h);
            case SEMIDEFINITE -> adjointProduct(h, h).plus(skew);
            case SKEW -> skew;
            case GENERAL -> g;
        };
    }

    private static Matrix dominant(Matrix offDiagonal) {
        double[] ones = Vectors.filled(offDiagonal.rows(), 1);
        return Matrices.diagonal(Vectors.plus(offDiagonal.times(ones), ones)).minus(offDiagonal);
    }
}
