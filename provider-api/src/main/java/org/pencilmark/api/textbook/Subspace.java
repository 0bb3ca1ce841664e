package org.pencilmark.api.textbook;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/**
 * An orthonormal basis of a subspace that matrices define. Singular values below 1e-10 of the largest count as zero.
 *
 * @param b the second matrix of an intersection
 */
public record Subspace(
        @Key("A") Matrix a,
        @Key("B") @Nullable Matrix b,
        Form form,
        @Nullable Double tolerance) implements TextbookProblem {
    public static final Kind<Subspace, Solution> KIND = Rules.kind(
                    "subspace",
                    "Find an orthonormal basis of a range, a null space or an intersection of ranges.",
                    Subspace.class,
                    Solution.class)
            .tag("range", "the form is range", problem -> problem.form() == Form.RANGE)
            .tag("null", "the form is null", problem -> problem.form() == Form.NULL)
            .tag("intersection", "the form is intersection", problem -> problem.form() == Form.INTERSECTION)
            .tag("well-conditioned", Rules.WELL_CONDITIONED)
            .tag("full-rank", Rules.FULL_RANK)
            .tag("rank-deficient", Rules.RANK_DEFICIENT)
            .build();

    /** Which subspace is asked for. */
    public enum Form {
        RANGE,
        NULL,
        /** Of the ranges of A and B. */
        INTERSECTION
    }

    public Subspace {
        Rules.matrix("A", a);
        Require.that(
                (b != null) == (form == Form.INTERSECTION),
                "B must be given for the form intersection, and for no other");
        if (b != null) {
            Rules.sameRows("B", b, a);
        }
        Rules.tolerance(tolerance);
    }

    /** A range or a null space. */
    public Subspace(Matrix a, Form form) {
        this(a, null, form, null);
    }

    /** The intersection of the ranges of A and B. */
    public static Subspace intersection(Matrix a, Matrix b) {
        return new Subspace(a, b, Form.INTERSECTION, null);
    }

    public Subspace withTolerance(double allowed) {
        return new Subspace(a, b, form, allowed);
    }

    /** The problem in which A, and B if there is one, have been changed. */
    public Subspace map(UnaryOperator<Matrix> change) {
        return new Subspace(change.apply(a), b == null ? null : change.apply(b), form, tolerance);
    }

    /** The length of the subspace's vectors. */
    public int ambientDimension() {
        return form == Form.NULL ? a.cols() : a.rows();
    }

    @Override
    public int size() {
        return Math.max(Math.max(a.rows(), a.cols()), b == null ? 0 : b.cols());
    }

    @Override
    public boolean isReal() {
        return a.isReal() && (b == null || b.isReal());
    }

    /** Orthonormal columns. For the dimension 0, any matrix without columns. */
    public record Solution(Matrix basis) {}
}
