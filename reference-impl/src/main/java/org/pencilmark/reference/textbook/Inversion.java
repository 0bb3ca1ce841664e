package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.Predicate;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.Singularity;
import org.pencilmark.linalg.textbook.Truncation;
import org.pencilmark.reference.textbook.Elimination.Pivoting;

/** The methods for {@code matrix-inverse}. Ranks come from the SVD. */
public final class Inversion extends TextbookSolver<MatrixInverse, MatrixInverse.Solution> {
    private static final String STABLE = "!unsolvable & !badly-scaled";
    private static final Budget POWER_BUDGET = new Budget(100_000, 2000);

    private final Method method;

    /** The methods. The last three rest on {@link Faddeev}'s recurrence, and return what they compute. */
    public enum Method {
        /** LAPACK's LU of the scaled rows, or the SVD for a generalized inverse. */
        AUTO,
        LU,
        /** Reduces [A I] to [I X], with pivoting. */
        GAUSS_JORDAN,
        /** The sum of x x* / lambda over the eigenpairs of a Hermitian matrix, each by the power method. */
        POWER_DEFLATION,
        SVD_PSEUDOINVERSE,
        SVD_GROUP,
        FADDEEV,
        DECELL,
        GOWER
    }

    public Inversion(Method method) {
        super(MatrixInverse.KIND, promiseOf(method));
        this.method = method;
    }

    private static Promise promiseOf(Method method) {
        return switch (method) {
            case AUTO -> Promise.of("auto", "all", "all");
            case LU -> Promise.of("lu-inverse", "inverse", STABLE);
            case GAUSS_JORDAN -> Promise.of("gauss-jordan-inverse", "inverse", STABLE);
            case POWER_DEFLATION ->
                Promise.of(
                        "power-deflation-inverse", "inverse & hermitian & has-tolerance", "positive-definite & small");
            case SVD_PSEUDOINVERSE -> Promise.of("svd-pseudoinverse", "moore-penrose", "all");
            case SVD_GROUP -> Promise.of("svd-group", "group", "all");
            case FADDEEV -> Promise.cautionary("faddeev-inverse", "inverse", "small & well-conditioned");
            case DECELL -> Promise.cautionary("decell", "moore-penrose", "small");
            case GOWER -> Promise.cautionary("gower", "group", "small & !unsolvable");
        };
    }

    @Override
    Answer<MatrixInverse.Solution> run(MatrixInverse problem) {
        Matrix a = Scales.normalized(problem.a());
        Answer<Matrix> answer =
                switch (problem.form()) {
                    case INVERSE ->
                        isTested() && Singularity.isExact(problem.a())
                                ? Answer.noSolution()
                                : tested(Answer.solved(inverse(a)), x -> inverts(x, a, problem));
                    case MOORE_PENROSE -> Answer.solved(pseudoinverse(a));
                    case GROUP -> groupInverse(a, problem);
                };
        return rescaled(answer, -Scales.exponent(problem.a())).map(MatrixInverse.Solution::new);
    }

    private Matrix inverse(Matrix a) {
        Matrix identity = Matrices.identity(a.rows());
        return switch (method) {
            case LU -> Elimination.of(a, Pivoting.PARTIAL).solve(identity);
            case GAUSS_JORDAN -> Elimination.jordan(a, identity);
            case POWER_DEFLATION -> byPowers(a);
            case FADDEEV -> Faddeev.inverse(a);
            default -> {
                double[] factors = Scales.ofRows(a);
                yield Lu.of(a.scaleRows(factors)).inverse().scaleColumns(factors);
            }
        };
    }

    private Matrix pseudoinverse(Matrix a) {
        Truncation svd = Truncation.of(a);
        return method == Method.DECELL ? Faddeev.pseudoinverse(a, svd.rank()) : svd.pseudoinverse();
    }

    private Answer<Matrix> groupInverse(Matrix a, MatrixInverse problem) {
        Truncation svd = Truncation.of(a);
        if (method == Method.GOWER) {
            return Answer.solved(Faddeev.groupInverse(a, svd.rank()));
        }
        return svd.transversality() <= MARGIN * problem.roundingLimit() * svd.condition()
                ? Answer.noSolution()
                : Answer.solved(svd.groupInverse());
    }

    /**
     * The sum is kept apart from the deflated matrix, in which the power method would find its terms again. Deflation
     * multiplies the error of each vector by the condition number, so each is iterated nearly to rounding level.
     */
    private static Matrix byPowers(Matrix a) {
        return PowerMethod.hotelling(a, rest -> Math.max(1e-14, a.rows() * EPS) * Norms.frobenius(rest), POWER_BUDGET)
                .stream()
                .map(pair -> product(
                        pair.vector().dividedBy(pair.value().re()),
                        pair.vector().adjoint()))
                .reduce(Matrix::plus)
                .orElseThrow();
    }

    /** Tests A as it is, and with its rows and then its columns at one size. */
    private static boolean inverts(Matrix x, Matrix a, MatrixInverse problem) {
        double[] rows = Scales.ofRows(a);
        double[] columns = Scales.ofColumns(a);
        double[] ones = Vectors.filled(a.rows(), 1);
        double scaledLimit = MARGIN * problem.rowLimit();
        return isNearInverse(x, a, MARGIN * problem.limit())
                && isNearInverse(x.scaleColumns(Vectors.dividedBy(ones, rows)), a.scaleRows(rows), scaledLimit)
                && isNearInverse(x.scaleRows(Vectors.dividedBy(ones, columns)), a.scaleColumns(columns), scaledLimit);
    }

    private static boolean isNearInverse(Matrix x, Matrix a, double limit) {
        double size = Norms.frobenius(a) * Norms.frobenius(x);
        Predicate<Matrix> isIdentity =
                m -> ResidualBound.share(Norms.frobenius(Algebra.shifted(m, Complex.ONE)), size) <= limit;
        return isIdentity.test(product(a, x)) || isIdentity.test(product(x, a));
    }
}
