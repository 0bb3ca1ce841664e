package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.Random;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;

/** Arithmetic on matrices of one column, and on matrices that are built from them. */
final class Columns {
    private Columns() {}

    /** A X. One real column is not worth a copy of A for the BLAS. */
    static Matrix image(Matrix a, Matrix x) {
        return x.cols() == 1 && a.isReal() && x.isReal() ? Matrix.columnOf(a.times(x.toColumnMajor())) : product(a, x);
    }

    static Matrix unit(Matrix x) {
        return x.dividedBy(Norms.frobenius(x));
    }

    /** A fixed unit vector without any pattern, so that it has a part along every direction of a given problem. */
    static Matrix generic(int n, int seed) {
        Random random = new Random(seed);
        return unit(Matrix.of(n, 1, (i, j) -> random.nextGaussian()));
    }

    /** The columns side by side, of which there may be none. */
    static Matrix joined(int rows, List<Matrix> columns) {
        return columns.isEmpty() ? Matrices.zeros(rows, 0) : Matrices.sideBySide(columns);
    }

    /** |Q* Q - I|. */
    static double lossOfOrthogonality(Matrix q) {
        return Norms.frobenius(adjointProduct(q, q).minus(Matrices.identity(q.cols())));
    }

    /** z / |z|, and 1 for 0. */
    static Complex phase(Complex z) {
        Complex moderate = z.scalb(-Math.getExponent(z.abs()));
        return z.isZero() ? Complex.ONE : moderate.dividedBy(moderate.abs());
    }
}
