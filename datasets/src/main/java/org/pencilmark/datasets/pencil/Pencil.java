package org.pencilmark.datasets.pencil;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;

/** Two matrices of one shape, from which the generators assemble their problems. */
record Pencil(Matrix a, Matrix b) {
    static Pencil gaussian(Draw draw, boolean complex) {
        int n = draw.size();
        return new Pencil(draw.gaussian(n, n, complex), draw.gaussian(n, n, complex));
    }

    /** A Jordan cell: (J, I), or at infinity (I, nilpotent). */
    static Pencil cell(int size, double eigenvalue) {
        return Double.isFinite(eigenvalue)
                ? new Pencil(Gallery.jordanBlock(size, eigenvalue), Matrices.identity(size))
                : cell(size, 0).swapped();
    }

    /** A singular pencil of order 1 or more: a k x (k + 1) block, the transpose of another, and a regular part. */
    static Pencil kronecker(Draw draw, int n) {
        int right = draw.integer(0, Math.min(3, n - 1));
        int left = draw.integer(0, Math.min(3, n - 1 - right));
        return sum(List.of(
                wide(right),
                wide(left).map(Matrix::transpose),
                Weierstrass.draw(draw, n - 1 - right - left, 2, true).pencil()));
    }

    static Pencil sum(List<Pencil> parts) {
        return parts.isEmpty()
                ? new Pencil(Matrices.zeros(0, 0), Matrices.zeros(0, 0))
                : new Pencil(
                        Matrices.blockDiagonal(parts.stream().map(Pencil::a).toList()),
                        Matrices.blockDiagonal(parts.stream().map(Pencil::b).toList()));
    }

    Pencil map(UnaryOperator<Matrix> change) {
        return new Pencil(change.apply(a), change.apply(b));
    }

    Pencil swapped() {
        return new Pencil(b, a);
    }

    Pencil times(double ofA, double ofB) {
        return new Pencil(a.times(ofA), b.times(ofB));
    }

    Pencil between(Matrix left, Matrix right) {
        return map(x -> product(left, x, right));
    }

    /** Hidden by unitary factors, with rounding. */
    Pencil rotated(Draw draw, boolean complex) {
        return between(draw.unitary(a.rows(), complex), draw.unitary(a.rows(), complex));
    }

    /** Hidden by integer factors of determinant 1, which for integer data is exact. */
    Pencil sheared(Draw draw) {
        return between(
                draw.unimodular(a.rows()).matrix(), draw.unimodular(a.rows()).matrix());
    }

    Case<GeneralizedEigen> toCase() {
        return PencilCases.generalized(a, b);
    }

    private static Pencil wide(int k) {
        return new Pencil(
                Matrix.of(k, k + 1, (i, j) -> j == i + 1 ? 1 : 0), Matrix.of(k, k + 1, (i, j) -> j == i ? 1 : 0));
    }
}
