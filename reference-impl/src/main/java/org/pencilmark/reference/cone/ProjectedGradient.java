package org.pencilmark.reference.cone;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Climbs the Rayleigh quotient on the simplex with Barzilai-Borwein steps and an exact search, for symmetric A and
 * positive definite B. These are the baselines that Iusem, Júdice, Sessa and Sarabando (2018) name without their steps.
 *
 * <p>Every limit point is a solution. A step costs a few products with A and B.
 */
public final class ProjectedGradient extends ReferenceSolver<ConeEigen, ConeEigen.Solution> {
    private static final double LONGEST = 1e6;

    /** An index is taken for active where x is below this multiple of the gradient. */
    private static final double ACTIVE = 1e-5;

    private final Options options;

    /** How a step is kept feasible. */
    public enum Rule {
        /** By projection on the simplex. */
        SPECTRAL_PROJECTED_GRADIENT,
        /** By zeroing the indices that look active, clipping the others, and scaling. */
        BLOCK_ACTIVE_SET
    }

    /** The parameters of a method. */
    public record Options(Rule rule, int maxSteps) {
        public Options(Rule rule) {
            this(rule, 5000);
        }
    }

    /** Where a climb ended. */
    record Climb(double lambda, double[] x, int steps, boolean solved) {}

    public ProjectedGradient(Rule rule) {
        this(new Options(rule));
    }

    public ProjectedGradient(Options options) {
        super(
                ConeEigen.KIND,
                options.rule() == Rule.BLOCK_ACTIVE_SET ? "block-active-set" : "spectral-projected-gradient",
                "symmetric & !quadratic & !partial",
                "none");
        this.options = options;
    }

    @Override
    protected Answer<ConeEigen.Solution> attempt(ConeEigen problem) {
        PencilModel model = PencilModel.balanced(problem);
        Optional<String> obstacle = obstacle(model.pencil());
        if (obstacle.isPresent()) {
            return Answer.unsupported(obstacle.get());
        }
        Climb end = climb(model, problem.x0());
        return end.solved
                ? Answer.solved(model.solution(end.lambda, end.x)).after(end.steps)
                : Answer.gaveUp("has not converged in " + end.steps + " steps");
    }

    static Optional<String> obstacle(ConePencil pencil) {
        return pencil.isSymmetric() ? RayleighQuotient.obstacle(pencil) : Optional.of("A and B must be symmetric");
    }

    Climb climb(PencilModel model, double @Nullable [] start) {
        RayleighQuotient quotient = RayleighQuotient.of(model);
        double[] x = onSimplex(start != null ? Vectors.withUnitMaximum(start) : quotient.canonicalStart());
        double[] lastX = x;
        double[] lastGradient = x;
        for (int step = 0; ; step++) {
            double lambda = model.quotient(x, true);
            double[] w = model.slack(lambda, x);
            boolean solved = model.isSolution(lambda, x, w);
            if (solved || step >= options.maxSteps()) {
                return new Climb(lambda, x, step, solved);
            }
            double[] gradient =
                    Vectors.times(w, 2 / (Vectors.dot(x, quotient.b().times(x)) * model.unit()));
            double length =
                    step == 0 ? 1 : spectralLength(Vectors.minus(x, lastX), Vectors.minus(gradient, lastGradient));
            double[] d = direction(x, gradient, length);
            lastX = x;
            lastGradient = gradient;
            x = onSimplex(Vectors.positivePart(Vectors.plus(x, quotient.exactStep(lambda, x, d), d)));
        }
    }

    private static double spectralLength(double[] s, double[] y) {
        double curvature = Vectors.dot(s, y);
        return curvature > 0 ? Math.max(1 / LONGEST, Math.min(LONGEST, Vectors.dot(s, s) / curvature)) : LONGEST;
    }

    private double[] direction(double[] x, double[] g, double length) {
        return switch (options.rule()) {
            case SPECTRAL_PROJECTED_GRADIENT -> Vectors.minus(projection(Vectors.plus(x, -length, g)), x);
            case BLOCK_ACTIVE_SET ->
                Vectors.of(x.length, i -> x[i] <= ACTIVE * g[i] ? -x[i] : Math.max(-x[i], -length * g[i]));
        };
    }

    /** The nearest point of the simplex, which is max(v - level, 0) for the level at which that sums to 1. */
    private static double[] projection(double[] v) {
        double[] ascending = Arrays.stream(v).sorted().toArray();
        double sum = -1;
        double level = Double.NEGATIVE_INFINITY;
        for (int count = 1; count <= v.length && ascending[v.length - count] > level; count++) {
            sum += ascending[v.length - count];
            level = sum / count;
        }
        return Vectors.positivePart(Vectors.minus(v, Vectors.filled(v.length, level)));
    }

    private static double[] onSimplex(double[] x) {
        return Vectors.times(x, 1 / Arrays.stream(x).sum());
    }
}
