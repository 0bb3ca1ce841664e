package org.pencilmark.api.textbook;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/** The inverse of A, or one of its generalized inverses. */
public record MatrixInverse(
        @Key("A") Matrix a,
        @Default("inverse") Form form,
        @Nullable Double tolerance) implements TextbookProblem {
    public static final Kind<MatrixInverse, Solution> KIND = Rules.withMatrixTags(
                    Rules.kind(
                            "matrix-inverse",
                            "Find the inverse, Moore-Penrose inverse or group inverse of A.",
                            MatrixInverse.class,
                            Solution.class),
                    MatrixInverse::a)
            .tag("inverse", "the form is inverse", problem -> problem.form() == Form.INVERSE)
            .tag("moore-penrose", "the form is moore-penrose", problem -> problem.form() == Form.MOORE_PENROSE)
            .tag("group", "the form is group", problem -> problem.form() == Form.GROUP)
            .tag("small", Rules.SMALL, problem -> problem.size() <= 6)
            .tag("unsolvable", "A has no inverse of this form")
            .build();

    /** Which inverse is asked for. */
    public enum Form {
        /** A X = I, for a square A. */
        INVERSE,
        /** A X A = A and X A X = X, with A X and X A Hermitian, for any shape. */
        MOORE_PENROSE,
        /** A X A = A, X A X = X and A X = X A. It exists if A and its square have the same rank. */
        GROUP
    }

    public MatrixInverse {
        Rules.matrix("A", a);
        if (form != Form.MOORE_PENROSE) {
            Require.square("A", a);
        }
        Rules.tolerance(tolerance);
    }

    public MatrixInverse(Matrix a, Form form) {
        this(a, form, null);
    }

    public MatrixInverse withTolerance(double allowed) {
        return new MatrixInverse(a, form, allowed);
    }

    public MatrixInverse withMatrix(Matrix other) {
        return new MatrixInverse(other, form, tolerance);
    }

    @Override
    public int size() {
        return Math.max(a.rows(), a.cols());
    }

    @Override
    public boolean isReal() {
        return a.isReal();
    }

    /** The inverse, in the shape of the transpose of A. */
    public record Solution(@Key("X") Matrix x) {}
}
