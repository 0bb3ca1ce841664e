package org.pencilmark.api.textbook;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/**
 * The linear system A x = b. A singular one has no solution here, even if it is consistent.
 *
 * @param b one right side a column
 * @param leastSquares whether to find the shortest x that minimizes |b - A x|; otherwise A is square
 */
public record LinearSystem(
        @Key("A") Matrix a,
        Matrix b,
        @Default("false") boolean leastSquares,
        @Nullable Double tolerance) implements TextbookProblem {
    public static final Kind<LinearSystem, Solution> KIND = Rules.withMatrixTags(
                    Rules.kind(
                            "linear-system",
                            "Solve A x = b, or find its shortest least-squares solution.",
                            LinearSystem.class,
                            Solution.class),
                    LinearSystem::a)
            .tag("least-squares", "the least-squares solution is asked for", LinearSystem::leastSquares)
            .tag("diagonally-dominant", Rules.DOMINANT, problem -> Rules.isDiagonallyDominant(problem.a()))
            .tag(
                    "wide",
                    "A has more columns than rows",
                    problem -> problem.a().rows() < problem.a().cols())
            .tag("small", Rules.SMALL, problem -> problem.size() <= 6)
            .tag("unsolvable", "A is singular, and least squares are not asked for")
            .build();

    public LinearSystem {
        Rules.matrix("A", a);
        Require.that(leastSquares || a.isSquare(), "A must be square unless leastSquares is true, but is " + a.shape());
        Rules.sameRows("b", b, a);
        Rules.tolerance(tolerance);
    }

    /** A square system. */
    public LinearSystem(Matrix a, Matrix b) {
        this(a, b, false, null);
    }

    /** Asks for the shortest x that minimizes |b - A x|, for an A of any shape. */
    public static LinearSystem ofLeastSquares(Matrix a, Matrix b) {
        return new LinearSystem(a, b, true, null);
    }

    public LinearSystem withTolerance(double allowed) {
        return new LinearSystem(a, b, leastSquares, allowed);
    }

    /** The same question about other data. */
    public LinearSystem withData(Matrix otherA, Matrix otherB) {
        return new LinearSystem(otherA, otherB, leastSquares, tolerance);
    }

    @Override
    public int size() {
        return Math.max(a.rows(), a.cols());
    }

    @Override
    public boolean isReal() {
        return a.isReal() && b.isReal();
    }

    /** One column for each column of b. */
    public record Solution(Matrix x) {}
}
