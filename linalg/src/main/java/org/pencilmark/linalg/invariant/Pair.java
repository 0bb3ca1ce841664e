package org.pencilmark.linalg.invariant;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Triangular;

/** A candidate invariant pair: X is n x p and Lambda is p x p. (X W, W^-1 Lambda W) is the same pair in another basis. */
public record Pair(Matrix x, Matrix lambda) {
    public int rank() {
        return lambda.rows();
    }

    public ComplexVector eigenvalues() {
        return Schur.valuesOf(lambda);
    }

    public boolean isFinite() {
        return Double.isFinite(Tall.norm(x)) && lambda.isFinite();
    }

    /** (X G^-1, G Lambda G^-1), for an upper triangular G. */
    public Pair dividedBy(Matrix g) {
        Matrix inverse = Triangular.solveUpper(g, Tall.scalar(rank(), Complex.ONE));
        return new Pair(product(x, inverse), product(g, lambda, inverse));
    }

    /** The pair of the first eigenvalues of a Schur form of Lambda. */
    public Pair leading(Schur form, int count) {
        return new Pair(product(x, form.q().columns(0, count)), form.t().block(0, count, 0, count));
    }

    /** This pair with columns of about equal length, unless that inflates Lambda. Nothing is rounded. */
    public Pair balanced() {
        Matrix moderate = Tall.moderate(x.toDense());
        double[] up = Scales.reciprocals(Norms.ofColumns(moderate));
        Matrix dense = lambda.toDense();
        Matrix similar =
                Matrix.ofComplex(rank(), rank(), (i, j) -> dense.at(i, j).times(up[j] / up[i]));
        return similar.maxAbs() <= 2 * dense.maxAbs()
                ? new Pair(moderate.scaleColumns(up), similar)
                : new Pair(moderate, dense);
    }
}
