package org.pencilmark.reference.complementarity;

import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Vectors;

/**
 * The primal-dual predictor-corrector method, as in Ainsworth and Mihai (2006): an infeasible interior-point method
 * that aims at mu = 0 and at the central path in turn. Near the end it tries the basic point that the iterate suggests.
 *
 * <p>Meant for a semidefinite M; it gives no certificate. One LU of order n a step, dense or sparse.
 */
public final class PredictorCorrector extends LcpSolver {
    private static final double START = 100;
    private static final double DAMPING = 0.99;
    private static final double NEAR = 1e-8;
    private static final double STALLED = 1e-14;

    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param centring the share of mu at which a corrector step aims
     */
    public record Options(double centring, int maxSteps) {
        public static final Options DEFAULT = new Options(0.99, 500);
    }

    public PredictorCorrector() {
        this(Options.DEFAULT);
    }

    public PredictorCorrector(Options options) {
        super("pdpc", "all", "positive-definite | masonry & !infeasible");
        this.options = options;
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        int n = work.size();
        Lcp scaled = work.scaling().scaled();
        double[] x = Vectors.filled(n, START);
        double[] w = x;
        for (int step = 0; step < options.maxSteps(); step++) {
            double mu = Vectors.dot(x, w) / n;
            double[] rho = Vectors.minus(w, scaled.slack(x));
            Optional<double[]> found = Optional.of(work.scaling().original(x)).filter(work.test()::isSolution);
            if (found.isEmpty() && mu < NEAR && Vectors.norm(rho) < NEAR) {
                found = suggestedPoint(work, x, w).filter(work.test()::isSolution);
            }
            if (found.isPresent()) {
                return work.test().accepted(found.get()).after(step);
            }
            double share = step % 2 == 0 ? 0 : options.centring();
            double[] dx = direction(scaled.m(), x, w, rho, share * mu);
            double[] dw = Vectors.minus(scaled.m().times(dx), rho);
            double t = Math.min(1, DAMPING * Math.min(toBoundary(x, dx), toBoundary(w, dw)));
            double curvature = Vectors.dot(dx, dw);
            if (curvature > 0) {
                t = Math.min(t, DAMPING * (1 - share) * n * mu / curvature);
            }
            if (!(t > STALLED)) {
                return Answer.gaveUp("stalls after " + step + " steps");
            }
            x = Vectors.plus(x, t, dx);
            w = Vectors.plus(w, t, dw);
        }
        return Answer.gaveUp("has not converged in " + options.maxSteps() + " steps");
    }

    /** Solves (X M + W) dx = target e - X w + X rho. */
    private static double[] direction(Matrix m, double[] x, double[] w, double[] rho, double target) {
        return LinearSolver.of(
                        m.scaleRows(x).plus(Matrices.sparseIdentity(x.length).scaleRows(w)))
                .solve(Vectors.of(x.length, i -> target + x[i] * (rho[i] - w[i])));
    }

    private static double toBoundary(double[] v, double[] dv) {
        return 1 / Vectors.max(v.length, i -> dv[i] < 0 ? -dv[i] / v[i] : 0);
    }

    private static Optional<double[]> suggestedPoint(Workspace work, double[] x, double[] w) {
        try {
            return Optional.of(new BasicPoints(work)
                    .basicPoint(Support.where(x.length, i -> x[i] >= w[i]).members()));
        } catch (BreakdownException singular) {
            return Optional.empty();
        }
    }
}
