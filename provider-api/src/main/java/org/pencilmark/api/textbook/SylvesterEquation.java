package org.pencilmark.api.textbook;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/**
 * A linear equation for an n x m matrix X, with A of order n and B of order m. A singular one has no solution here. A
 * Lyapunov equation has B = A*.
 */
public record SylvesterEquation(
        @Key("A") Matrix a,
        @Key("B") Matrix b,
        @Key("C") Matrix c,
        @Key("D") @Nullable Matrix d,
        @Key("E") @Nullable Matrix e,
        @Default("continuous") Form form,
        @Nullable Double tolerance)
        implements TextbookProblem {
    public static final Kind<SylvesterEquation, Solution> KIND = Rules.kind(
                    "sylvester",
                    "Solve AX + XB = C, AXB - X = C or AXB + CXD = E.",
                    SylvesterEquation.class,
                    Solution.class)
            .tag("continuous", "the form is continuous", problem -> problem.form() == Form.CONTINUOUS)
            .tag("discrete", "the form is discrete", problem -> problem.form() == Form.DISCRETE)
            .tag("generalized", "the form is generalized", problem -> problem.form() == Form.GENERALIZED)
            .tag("lyapunov", "B = A*, and C is Hermitian", SylvesterEquation::isLyapunov)
            .tag(
                    "large",
                    "X has more than 1024 entries",
                    problem -> problem.a().rows() * problem.b().rows() > 1024)
            .tag("coarse", "the tolerance is 0.01 or more", problem -> problem.limit() >= 0.01)
            .tag("well-conditioned", "the operator's condition number is at most 200")
            .tag("stable", "the eigenvalues of A and B are well inside the left half plane; if discrete, the unit disc")
            .tag(
                    "split-moduli",
                    "the eigenvalues of one of A and B are clearly larger in modulus than all of the other's")
            .tag("unsolvable", "the operator is singular")
            .build();

    /** Which equation is meant. */
    public enum Form {
        /** A X + X B = C. */
        CONTINUOUS,
        /** A X B - X = C. */
        DISCRETE,
        /** A X B + C X D = E. */
        GENERALIZED
    }

    public SylvesterEquation {
        Rules.square("A", a);
        Rules.square("B", b);
        if (form != Form.GENERALIZED) {
            Require.that(d == null && e == null, "D and E belong to the form generalized only");
            Require.shape("C", c, a.rows(), b.rows());
        } else if (d == null || e == null) {
            throw new InvalidProblemException("D and E must be given for the form generalized");
        } else {
            Require.shape("C", c, a.rows(), a.rows());
            Require.shape("D", d, b.rows(), b.rows());
            Require.shape("E", e, a.rows(), b.rows());
        }
        Rules.tolerance(tolerance);
    }

    /** A continuous or discrete equation. */
    public SylvesterEquation(Matrix a, Matrix b, Matrix c, Form form) {
        this(a, b, c, null, null, form, null);
    }

    /** A X B + C X D = E. */
    public static SylvesterEquation generalized(Matrix a, Matrix b, Matrix c, Matrix d, Matrix e) {
        return new SylvesterEquation(a, b, c, d, e, Form.GENERALIZED, null);
    }

    public SylvesterEquation withTolerance(double allowed) {
        return new SylvesterEquation(a, b, c, d, e, form, allowed);
    }

    /** The equation in which the coefficients on the left of X, those on its right, and the right side have been changed. */
    public SylvesterEquation map(UnaryOperator<Matrix> left, UnaryOperator<Matrix> right, UnaryOperator<Matrix> side) {
        return d == null || e == null
                ? new SylvesterEquation(left.apply(a), right.apply(b), side.apply(c), null, null, form, tolerance)
                : new SylvesterEquation(
                        left.apply(a), right.apply(b), left.apply(c), right.apply(d), side.apply(e), form, tolerance);
    }

    /** The equation for the transpose of X. */
    public SylvesterEquation transposed() {
        return d == null || e == null
                ? new SylvesterEquation(b.transpose(), a.transpose(), c.transpose(), null, null, form, tolerance)
                : new SylvesterEquation(
                        b.transpose(), a.transpose(), d.transpose(), c.transpose(), e.transpose(), form, tolerance);
    }

    /** C, or E in the generalized form. */
    public Matrix rightSide() {
        return e == null ? c : e;
    }

    @Override
    public int size() {
        return Math.max(a.rows(), b.rows());
    }

    @Override
    public boolean isReal() {
        return a.isReal()
                && b.isReal()
                && c.isReal()
                && (d == null || d.isReal())
                && rightSide().isReal();
    }

    private boolean isLyapunov() {
        return form != Form.GENERALIZED && b.equals(a.adjoint()) && c.isHermitian();
    }

    /** The unique solution. */
    public record Solution(@Key("X") Matrix x) {}
}
