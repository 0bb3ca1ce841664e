package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.product;

import java.util.Collections;
import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Exponential;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** Matrices with P(z)^-1 = X (z I - T)^-1 Y, for a monic polynomial P. */
public record StandardTriple(Matrix x, Matrix t, Matrix y) {
    /** The triple whose T is the companion matrix. */
    public static StandardTriple ofCompanion(MatrixPolynomial monic) {
        return corner(monic.companion().a(), monic.order());
    }

    /** The triple whose T is block bidiagonal, from the factors F_1 to F_d. */
    public static StandardTriple ofFactors(List<Matrix> factors) {
        return corner(CompanionForms.bidiagonal(factors), factors.get(0).rows());
    }

    /** The block diagonal triple of a complete set of right solvents. */
    public static StandardTriple ofSolvents(MatrixPolynomial monic, List<Matrix> complete) {
        return new StandardTriple(
                Matrices.sideBySide(Collections.nCopies(complete.size(), Matrices.identity(monic.order()))),
                Matrices.blockDiagonal(complete),
                Matrices.stacked(Conversions.residues(monic, complete)));
    }

    private static StandardTriple corner(Matrix t, int n) {
        Matrix last = Matrices.identity(t.rows()).columns(t.rows() - n, t.rows());
        return new StandardTriple(Matrices.identity(t.rows()).block(0, n, 0, t.rows()), t, last);
    }

    /** The triple of the product Q(z) P(z), where this is P's. */
    public StandardTriple multipliedOnTheLeftBy(StandardTriple q) {
        return new StandardTriple(
                Matrices.sideBySide(x, Matrices.zeros(x.rows(), q.t.rows())),
                Matrices.blocks(t, product(y, q.x), Matrices.zeros(q.t.rows(), t.rows()), q.t),
                Matrices.stacked(Matrices.zeros(t.rows(), y.cols()), q.y));
    }

    /** P(z)^-1. */
    public Matrix inverseAt(Complex z) {
        return product(x, Lu.of(Matrices.identity(t.rows()).times(z).minus(t)).solve(y));
    }

    /** X T^k Y: term k of the difference equation with P's coefficients that starts from 0, ..., 0, I. */
    public Matrix term(int k) {
        return product(x, MatrixPolynomial.powers(t, k).get(k), y);
    }

    /**
     * X exp(sT) Y: the solution at time s of the differential equation with P's coefficients whose derivatives start
     * from 0, ..., 0, I. For the companion triple it is the top right block of exp(sC), and for solvents R_i with
     * residues Y_i the sum of exp(s R_i) Y_i.
     */
    public Matrix responseAt(double s) {
        return product(x, Exponential.of(t.times(s)), y);
    }

    /** P itself, from [A_0 ... A_(d-1)] = -X T^d [X; X T; ...]^-1. */
    public MatrixPolynomial polynomial() {
        int d = t.rows() / x.rows();
        List<Matrix> rows = MatrixPolynomial.powers(t, d).stream()
                .map(power -> product(x, power))
                .toList();
        Matrix lower = Lu.of(Matrices.stacked(rows.subList(0, d)))
                .solveFromRight(rows.get(d))
                .negate();
        return MatrixPolynomial.ofBlockRow(Matrices.sideBySide(lower, Matrices.identity(x.rows())));
    }
}
