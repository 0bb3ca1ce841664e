package org.pencilmark.reference.singular;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.HyperbolicGsvd.Factors;
import org.pencilmark.api.singular.HyperbolicGsvd.Solution;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;
import org.pencilmark.reference.singular.ProductStep.Criterion;

/**
 * Bojanczyk's (2003) Jacobi-like method for the generalized hyperbolic SVD. It turns triangular factors of X and Y until
 * their rows are parallel, and takes nothing in its answer from X'X, Y'JY or a quotient.
 *
 * <p>A sweep costs O(k^2 (s + n)), and about a dozen suffice at k = 100. Neither convergence nor stability is proved. As
 * published, the hyperbolic rotations can keep the iteration from settling once k is 200 or more, so by default one
 * that would lengthen its columns of the quotient gives way to one that shortens them.
 * Where X or Y is rank deficient, the answer has eigenvalues and vectors but no factors.
 */
public final class ImplicitJacobi extends ReferenceSolver<HyperbolicGsvd, Solution> {
    /**
     * Below this gap convergence is quadratic, so two sweeps that gain little have met rounding errors. One is not enough
     * to tell, since a rotation among equal eigenvalues can bring back what a sweep has removed.
     */
    private static final double NEARLY_PARALLEL = 1e-10;

    /** The backward error, in units of max(s, n) eps, above which another start is tried. */
    private static final double SUSPECT = 15;

    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param guarded whether to replace the hyperbolic rotations that would undo the progress made
     * @param maxSweeps for each start
     * @param maxStarts a large hyperbolic rotation on the way can cost digits, and another order of rows avoids it
     */
    public record Options(Criterion criterion, boolean guarded, int maxSweeps, int maxStarts) {
        public static final Options DEFAULT = new Options(Criterion.DYNAMIC, true, 60, 3);
        public static final Options PUBLISHED = new Options(Criterion.DYNAMIC, false, 60, 1);
        public static final Options STATIC = new Options(Criterion.STATIC, true, 60, 1);

        public Options {
            Require.positive("maxSweeps", maxSweeps);
            Require.positive("maxStarts", maxStarts);
        }
    }

    public ImplicitJacobi() {
        this(Options.DEFAULT);
    }

    public ImplicitJacobi(Options options) {
        super(
                HyperbolicGsvd.KIND,
                options.criterion() == Criterion.DYNAMIC ? "ghsvd-jacobi" : "ghsvd-jacobi-static",
                "all",
                options.criterion() == Criterion.DYNAMIC ? "all" : "well-conditioned");
        this.options = options;
    }

    @Override
    protected Answer<Solution> attempt(HyperbolicGsvd problem) {
        int exponentX = Math.getExponent(problem.x().maxAbs());
        int exponentY = Math.getExponent(problem.y().maxAbs());
        Matrix x = problem.x().toDense().scalb(-exponentX);
        Matrix y = problem.y().toDense().scalb(-exponentY);
        return NullDeflation.of(x, y, problem.j())
                .map(deflation -> deflated(deflation, x, y, problem.j()))
                .orElseGet(() -> decompose(x, y, problem.j()))
                .map(solution -> unscaled(solution, exponentX, exponentY));
    }

    /**
     * The iteration alone, for X and Y of full column rank and moderate scale. It decides no rank, and so gives the
     * factors however ill conditioned the matrices are. It may throw {@link BreakdownException}.
     */
    public Answer<Solution> decompose(Matrix x, Matrix y, double[] j) {
        if (x.rows() < x.cols()) {
            throw new IllegalArgumentException("X must have full column rank, but is " + x.shape());
        }
        SignedFactor square = SignedFactor.of(y, j);
        Answer<Solution> best = iterate(new TriangularPair(x, square));
        long sweeps = best.iterations().orElseThrow();
        double least = best.isSolved() ? backwardError(x, y, j, best.orElseThrow()) : 0;
        for (int start = 1; start < options.maxStarts() && least > SUSPECT; start++) {
            Answer<Solution> other = iterate(new TriangularPair(x, square.shifted(start)));
            sweeps += other.iterations().orElseThrow();
            double error = other.isSolved() ? backwardError(x, y, j, other.orElseThrow()) : least;
            if (error < least) {
                best = other;
                least = error;
            }
        }
        return best.after(sweeps);
    }

    /** How far X and Y must move, to first order, to make each value the Rayleigh quotient of its unit vector. */
    private static double backwardError(Matrix x, Matrix y, double[] j, Solution solution) {
        Matrix w = requireNonNull(solution.vectors());
        double[] a = Norms.ofColumns(product(x, w));
        double[][] b = product(y, w).transpose().toRows();
        double normX = Norms.two(x);
        double normY = Norms.two(y);
        double worst = Vectors.max(a.length, i -> {
            double lambda = solution.eigenvalues()[i];
            double residual = a[i] * a[i] - lambda * Vectors.dot(b[i], Vectors.times(j, b[i]));
            return Math.abs(residual) / (2 * (normX * a[i] + Math.abs(lambda) * normY * Vectors.norm(b[i])));
        });
        return worst / (Math.max(x.rows(), y.rows()) * EPS);
    }

    private Answer<Solution> iterate(TriangularPair pair) {
        double before = Double.POSITIVE_INFINITY;
        double earlier = Double.POSITIVE_INFINITY;
        for (int sweeps = 0; ; sweeps++) {
            double gap = pair.gap();
            if (gap <= pair.order() * EPS || (gap < NEARLY_PARALLEL && gap > earlier / 2)) {
                return Answer.solved(pair.solution()).after(sweeps);
            }
            if (sweeps == options.maxSweeps()) {
                return Answer.<Solution>gaveUp("the rows are not parallel after " + sweeps + " sweeps")
                        .after(sweeps);
            }
            pair.sweep(options.criterion(), options.guarded());
            earlier = before;
            before = gap;
        }
    }

    private Answer<Solution> deflated(NullDeflation deflation, Matrix x, Matrix y, double[] j) {
        Matrix t = deflation.rest();
        return t.cols() == 0
                ? Answer.solved(deflation.extend(new double[0], Matrices.zeros(0, 0)))
                        .after(0)
                : decompose(product(x, t), product(y, t), j)
                        .map(part -> deflation.extend(part.eigenvalues(), requireNonNull(part.vectors())));
    }

    private static Solution unscaled(Solution solution, int exponentX, int exponentY) {
        double[] values = Vectors.map(solution.eigenvalues(), lambda -> {
            double value = Math.scalb(lambda, 2 * (exponentX - exponentY));
            if (Math.scalb(value, 2 * (exponentY - exponentX)) != lambda) {
                throw new BreakdownException("an eigenvalue overflows or underflows");
            }
            return value;
        });
        return solution.factors()
                .map(f -> new Factors(f.q(), f.h(), f.p(), f.e().scalb(exponentX), f.f().scalb(exponentY), f.signs()))
                .filter(factors -> factors.e().isFinite() && factors.f().isFinite())
                .map(factors -> new Solution(values, solution.vectors(), factors))
                .orElseGet(() -> new Solution(values, solution.vectors()));
    }
}
