package org.pencilmark.linalg.textbook;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Svd;

/** The map from X to A X B + C X D, of which every form of Sylvester's equation is a case. */
public record SylvesterOperator(Matrix a, Matrix b, Matrix c, Matrix d) {
    /** The most entries of X for which the operator is examined as a matrix, at a cost of their cube. */
    private static final int SMALL = 100;

    public static SylvesterOperator of(SylvesterEquation problem) {
        Matrix a = problem.a().toDense();
        Matrix b = problem.b().toDense();
        Matrix left = Matrices.identity(a.rows());
        Matrix right = Matrices.identity(b.rows());
        return switch (problem.form()) {
            case CONTINUOUS -> new SylvesterOperator(a, right, left, b);
            case DISCRETE -> new SylvesterOperator(a, b, left.negate(), right);
            case GENERALIZED ->
                new SylvesterOperator(
                        a, b, problem.c().toDense(), requireNonNull(problem.d()).toDense());
        };
    }

    public Matrix apply(Matrix x) {
        return product(a, x, b).plus(product(c, x, d));
    }

    /** |A| |B| + |C| |D| in the 2-norm, which bounds the operator's norm. */
    public double normBound() {
        return Norms.two(a) * Norms.two(b) + Norms.two(c) * Norms.two(d);
    }

    /** The binary exponent of the larger term. */
    public int exponent() {
        return Math.max(Scales.exponent(a) + Scales.exponent(b), Scales.exponent(c) + Scales.exponent(d));
    }

    /** This operator times 2^-{@link #exponent}, with no entry above 2 in any factor. */
    public SylvesterOperator normalized() {
        int top = exponent();
        return new SylvesterOperator(
                Scales.normalized(a), b.scalb(Scales.exponent(a) - top),
                Scales.normalized(c), d.scalb(Scales.exponent(c) - top));
    }

    public boolean isSmall() {
        return a.rows() * b.rows() <= SMALL;
    }

    /** The matrix that acts on the stacked columns of X. */
    public Matrix matrix() {
        return Kronecker.operator(List.of(a, c), List.of(b, d));
    }

    /** {@link #normBound} over the least singular value, of a {@linkplain #isSmall small} operator. */
    public double condition() {
        SylvesterOperator unit = normalized();
        double least = Svd.smallest(unit.matrix());
        return least == 0 ? Double.POSITIVE_INFINITY : unit.normBound() / least;
    }

    /**
     * Whether a {@linkplain #isSmall small} operator is singular in exact arithmetic. Its matrix has rounded entries, so
     * the test is on the system A Y + C Z = 0, Y = X B, Z = X D, whose entries are the data themselves.
     */
    public boolean isSingular() {
        if (condition() < 1e10) {
            return false;
        }
        Matrix left = Matrices.identity(a.rows());
        Matrix right = Matrices.identity(b.rows());
        Matrix one = Matrices.identity(a.rows() * b.rows());
        Matrix zero = one.times(0);
        return ExactDeterminant.hasNullVector(Matrices.stacked(
                Matrices.sideBySide(one.negate(), zero, Kronecker.product(b.transpose(), left)),
                Matrices.sideBySide(zero, one.negate(), Kronecker.product(d.transpose(), left)),
                Matrices.sideBySide(Kronecker.product(right, a), Kronecker.product(right, c), zero)));
    }
}
