package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Locale;
import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The splitting methods of Iusem, Júdice, Sessa and Sarabando (2018), for a positive definite B. Each step sets
 * &lambda; = R(x) and solves one LCP for the next x. If A lacks the definiteness that a variant needs, it is shifted by a
 * multiple of B.
 *
 * <p>Linear convergence, which is proved only if the iterates stay bounded. A sparse pencil stays sparse.
 */
public final class Splitting extends ReferenceSolver<ConeEigen, ConeEigen.Solution> {
    private static final double PAPER_STEP = 1e-6;

    /** With unsymmetric data, so many steps without a smaller residual are taken for a cycle. */
    private static final int PATIENCE = 200;

    private final Options options;

    /** The variants. Those with a 2 search the line to the LCP's solution exactly, and need symmetric data. */
    public enum Variant {
        /** For a negative definite A: LCP(D, (&lambda; B - A - D) x), by default with D = -(A + A') / 2. */
        A1,
        A2,
        /** For a positive definite A and a symmetric B: LCP(&lambda; B + D, -(A + D) x), by default with D = 0. */
        B1,
        B2;

        private boolean splitsA() {
            return this == A1 || this == A2;
        }

        private boolean searches() {
            return this == A2 || this == B2;
        }
    }

    /**
     * The parameters of a method.
     *
     * @param d symmetric, and positive definite for A1 and A2 or semidefinite for B1 and B2
     * @param paper whether to leave the data and x unscaled, and stop at a step below 1e-6; an answer must still meet
     *     the tolerance
     */
    public record Options(Variant variant, Optional<Matrix> d, boolean paper, int maxSteps) {
        public Options(Variant variant) {
            this(variant, Optional.empty(), false, 5000);
        }

        /** The paper's settings: it works on the data as given, and stops on a small step. */
        public static Options paper(Variant variant) {
            return new Options(variant, Optional.empty(), true, 5000);
        }
    }

    /** The map from &lambda; and x to the solution of their LCP. */
    private interface Step {
        double[] from(double lambda, double[] x, double[] w);
    }

    public Splitting(Variant variant) {
        this(new Options(variant));
    }

    public Splitting(Options options) {
        super(
                ConeEigen.KIND,
                "splitting-" + options.variant().name().toLowerCase(Locale.ROOT),
                "!quadratic & !partial"
                        + (options.variant().searches()
                                ? " & symmetric"
                                : options.variant().splitsA() ? "" : " & symmetric-b"),
                "none");
        this.options = options;
    }

    @Override
    protected Answer<ConeEigen.Solution> attempt(ConeEigen problem) {
        PencilModel model = PencilModel.of(problem, options.paper());
        boolean symmetric = model.pencil().isSymmetric();
        Optional<String> obstacle = RayleighQuotient.obstacle(model.pencil()).or(() -> obstacle(model, symmetric));
        if (obstacle.isPresent()) {
            return Answer.unsupported(obstacle.get());
        }
        RayleighQuotient quotient = RayleighQuotient.of(model);
        double[] x0 = problem.x0();
        double[] x = x0 != null ? Vectors.withUnitLength(x0) : quotient.canonicalStart();
        double lambda = model.quotient(x, true);
        boolean exact = model.residual(lambda, x, model.slack(lambda, x)) <= EPS;
        return exact && model.isSolution(lambda, x) // a shift would cost more than this whole answer
                ? Answer.solved(model.solution(lambda, x)).after(0)
                : iterate(model, quotient, x, symmetric);
    }

    private Optional<String> obstacle(PencilModel model, boolean symmetric) {
        if (options.variant().searches() && !symmetric) {
            return Optional.of("A and B must be symmetric");
        }
        if (!options.variant().splitsA() && !model.pencil().b().isHermitian()) {
            return Optional.of("B must be symmetric");
        }
        return options.d()
                .filter(d -> d.rows() != model.size() || !d.isReal() || !d.isHermitian())
                .map(d -> "D must be real and symmetric, of order " + model.size());
    }

    private Answer<ConeEigen.Solution> iterate(
            PencilModel model, RayleighQuotient quotient, double[] start, boolean symmetric) {
        Step split = split(model, quotient);
        double[] x = start;
        double moved = Double.POSITIVE_INFINITY;
        double leastResidual = Double.POSITIVE_INFINITY;
        int lastProgress = 0;
        for (int step = 0; step <= options.maxSteps(); step++) {
            double lambda = model.quotient(x, true);
            double[] w = model.slack(lambda, x);
            if (options.paper() ? moved < PAPER_STEP : model.isSolution(lambda, x, w)) {
                return model.isSolution(lambda, x, w)
                        ? Answer.solved(model.solution(lambda, x)).after(step)
                        : Answer.gaveUp("stops on a small step at a point that is no solution");
            }
            double residual = model.residual(lambda, x, w);
            if (residual < 0.99 * leastResidual) {
                leastResidual = residual;
                lastProgress = step;
            } else if (!Double.isFinite(residual)
                    || (!symmetric && !options.paper() && step > lastProgress + PATIENCE)) {
                return Answer.gaveUp("makes no progress after " + step + " steps");
            }
            double[] y = split.from(lambda, x, w);
            if (options.variant().searches()) {
                double[] d = Vectors.minus(y, x);
                y = Vectors.plus(x, quotient.exactStep(lambda, x, d), d);
            }
            moved = Vectors.norm(Vectors.minus(y, x));
            x = options.paper() ? y : Vectors.withUnitLength(y);
        }
        return Answer.gaveUp("has not converged in " + options.maxSteps() + " steps");
    }

    /** In terms of w = (&lambda; B - A) x, which no shift changes, each LCP is LCP(M, w - M x). */
    private Step split(PencilModel model, RayleighQuotient quotient) {
        LcpSequence lcps = new LcpSequence(model.size(), Math.min(1e-12, model.tolerance() / 100));
        Optional<Matrix> d = options.d().map(given -> given.scalb(model.units().exponent()));
        Matrix b = quotient.b();
        if (options.variant().splitsA()) {
            Matrix m = d.orElseGet(() -> Definiteness.hermitianPart(quotient.a().plus(b.times(shift(quotient))))
                    .negate());
            return (lambda, x, w) -> lcps.solve(m, Vectors.minus(w, m.times(x)));
        }
        double shift = shift(quotient);
        if (d.isPresent()) {
            return (lambda, x, w) -> {
                Matrix m = b.times(lambda + shift).plus(d.get());
                return lcps.solve(m, Vectors.minus(w, m.times(x)));
            };
        }
        // Dividing the LCP by its lambda leaves the matrix B, whose factors can then be kept.
        return (lambda, x, w) -> lcps.solve(b, Vectors.minus(Vectors.times(w, 1 / (lambda + shift)), b.times(x)));
    }

    /** The &mu; for which A + &mu; B has the definiteness that the variant needs. */
    private double shift(RayleighQuotient quotient) {
        boolean negative = options.variant().splitsA();
        if (negative ? quotient.isBelow(0) : quotient.isAbove(0)) {
            return 0;
        }
        RayleighQuotient.Range range = quotient.range();
        double margin = 0.01 * Math.max(Math.abs(range.low()), Math.abs(range.high()));
        return negative ? -range.high() - margin : margin - range.low();
    }
}
