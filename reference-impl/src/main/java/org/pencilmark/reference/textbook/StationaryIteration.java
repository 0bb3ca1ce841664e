package org.pencilmark.reference.textbook;

import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Triangular;

/**
 * The iterations x += M^-1 (b - A x), in which M is the diagonal D of A for Jacobi's, and D / omega plus the part below
 * the diagonal for successive overrelaxation. That of Gauss and Seidel has omega = 1. A step costs O(n^2).
 */
public final class StationaryIteration extends IterativeSystem {
    private static final String CONVERGENT = "diagonally-dominant | positive-definite & well-conditioned";

    private final boolean successive;
    private final Options options;

    /** The parameters of the method. The relaxation omega lies between 0 and 2. */
    public record Options(double omega, Budget budget) {
        /** The book's choice, which is in fact an underrelaxation. */
        public static final Options DEFAULT = new Options(2.0 / 3, Budget.DEFAULT);

        public Options {
            if (!(omega > 0 && omega < 2)) {
                throw new IllegalArgumentException("omega must lie between 0 and 2, but is " + omega);
            }
        }
    }

    private StationaryIteration(String id, String mustSolve, boolean successive, Options options) {
        super(Promise.of(id, ITERATIVE, mustSolve));
        this.successive = successive;
        this.options = options;
    }

    public static StationaryIteration jacobi(Budget budget) {
        return new StationaryIteration("jacobi", "diagonally-dominant", false, new Options(1, budget));
    }

    public static StationaryIteration gaussSeidel(Budget budget) {
        return new StationaryIteration("gauss-seidel", CONVERGENT, true, new Options(1, budget));
    }

    /** Successive relaxation, which is Gauss-Seidel at omega = 1. */
    public static StationaryIteration sor(Options options) {
        return new StationaryIteration("sor", CONVERGENT, true, options);
    }

    @Override
    UnaryOperator<Matrix> stepFor(Matrix a, Matrix b) {
        Matrix diagonal = Matrices.diagonal(a.diagonal()).dividedBy(options.omega());
        Matrix m = successive ? diagonal.plus(Algebra.band(a, a.rows(), -1)) : diagonal;
        return x -> x.plus(Triangular.solveLower(m, b.minus(Columns.image(a, x))));
    }

    @Override
    Budget budget(int n) {
        return options.budget();
    }
}
