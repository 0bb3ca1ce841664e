package org.pencilmark.api.textbook;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;

/** A function of a square matrix A. There is no solution if an eigenvalue lies where the function jumps. */
public record MatrixFunction(
        @Key("A") Matrix a, Name function, @Nullable Double tolerance) implements TextbookProblem {
    public static final Kind<MatrixFunction, Solution> KIND = Rules.kind(
                    "matrix-function",
                    "Find the sign or the principal square root of A.",
                    MatrixFunction.class,
                    Solution.class)
            .tag("sign", "the function is sign", problem -> problem.function() == Name.SIGN)
            .tag("sqrt", "the function is sqrt", problem -> problem.function() == Name.SQRT)
            .tag("hermitian", Rules.HERMITIAN, problem -> problem.a().isHermitian())
            .tag("positive-definite", Rules.POSITIVE_DEFINITE)
            .tag("unsolvable", "the function is not defined at an eigenvalue of A")
            .build();

    /** Which function is asked for. */
    public enum Name {
        /** 1 on the right half plane and -1 on the left; not defined on the imaginary axis. */
        SIGN,
        /** The root in the right half plane; not defined on the closed negative axis. */
        SQRT
    }

    public MatrixFunction {
        Rules.square("A", a);
        Rules.tolerance(tolerance);
    }

    public MatrixFunction(Matrix a, Name function) {
        this(a, function, null);
    }

    public MatrixFunction withTolerance(double allowed) {
        return new MatrixFunction(a, function, allowed);
    }

    public MatrixFunction withMatrix(Matrix other) {
        return new MatrixFunction(other, function, tolerance);
    }

    @Override
    public int size() {
        return a.rows();
    }

    @Override
    public boolean isReal() {
        return a.isReal();
    }

    /** The value of the function. */
    public record Solution(@Key("F") Matrix f) {}
}
