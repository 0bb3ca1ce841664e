package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Cholesky;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.textbook.Truncation;
import org.pencilmark.reference.textbook.Elimination.Pivoting;

/** The direct methods for linear systems and least squares. Each costs O(n^3), but for Faddeev's. */
public final class DirectSystem extends SystemSolver {
    private static final String SQUARE = "!least-squares";
    private static final String STABLE = "!unsolvable & !badly-scaled";

    private final Method method;

    /** The methods. The last four are unstable by nature, and return what they compute. */
    public enum Method {
        /** LU with partial pivoting, and two substitutions. */
        LU,
        /** Elimination on [A b] with partial pivoting, and one substitution. */
        GAUSS,
        CHOLESKY,
        /** Householder's QR, for a matrix of full column rank. */
        QR,
        /** For least squares, cut at the rank. */
        SVD,
        GAUSS_NO_PIVOT,
        /** Its error is small, but its residual need not be. */
        GAUSS_JORDAN,
        /** A* A x = A* b, which squares the condition number. */
        NORMAL_EQUATIONS,
        FADDEEV
    }

    public DirectSystem(Method method) {
        super(promiseOf(method));
        this.method = method;
    }

    private static Promise promiseOf(Method method) {
        return switch (method) {
            case LU -> Promise.of("lu-solve", SQUARE, STABLE);
            case GAUSS -> Promise.of("gauss", SQUARE, STABLE);
            case CHOLESKY -> Promise.of("cholesky-solve", SQUARE + " & hermitian", "positive-definite");
            case QR -> Promise.of("qr-solve", "!wide", "(full-rank | !least-squares) & " + STABLE);
            case SVD -> Promise.of("svd-solve", "all", STABLE);
            case GAUSS_NO_PIVOT ->
                Promise.cautionary("gauss-no-pivot", SQUARE, "diagonally-dominant | positive-definite");
            case GAUSS_JORDAN -> Promise.cautionary("gauss-jordan", SQUARE, "well-conditioned");
            case NORMAL_EQUATIONS -> Promise.cautionary("normal-equations", "!wide", "full-rank & well-conditioned");
            case FADDEEV -> Promise.cautionary("faddeev-solve", SQUARE, "small & well-conditioned");
        };
    }

    @Override
    Answer<Matrix> solveScaled(LinearSystem problem) {
        Matrix a = problem.a();
        Matrix b = problem.b();
        return Answer.solved(
                switch (method) {
                    case LU -> Elimination.of(a, Pivoting.PARTIAL).solve(b);
                    case GAUSS -> gauss(a, b, Pivoting.PARTIAL);
                    case GAUSS_NO_PIVOT -> gauss(a, b, Pivoting.NONE);
                    case CHOLESKY -> cholesky(a, b);
                    case QR -> qr(problem);
                    case SVD ->
                        (problem.leastSquares()
                                        ? Truncation.of(a)
                                        : Truncation.of(a).cutAt(0))
                                .solve(b);
                    case GAUSS_JORDAN -> Elimination.jordan(a, b);
                    case NORMAL_EQUATIONS -> cholesky(adjointProduct(a, a), adjointProduct(a, b));
                    case FADDEEV -> product(Faddeev.inverse(a), b);
                });
    }

    private static Matrix gauss(Matrix a, Matrix b, Pivoting pivoting) {
        Elimination reduced = Elimination.of(a, b, pivoting);
        return Triangular.solveUpper(reduced.u(), reduced.y());
    }

    private static Matrix cholesky(Matrix a, Matrix b) {
        return new Cholesky(CholeskyLoops.factor(a, CholeskyLoops.Order.INNER).adjoint()).solve(b);
    }

    private static Matrix qr(LinearSystem problem) {
        int n = problem.a().cols();
        HouseholderQr factors = HouseholderQr.of(problem.a());
        Matrix r = factors.r().block(0, n, 0, n);
        if (problem.leastSquares() && Truncation.of(r).rank() < n) {
            throw new BreakdownException("the columns of A are dependent");
        }
        return Triangular.solveUpper(r, adjointProduct(factors.q().columns(0, n), problem.b()));
    }
}
