package org.pencilmark.reference.complementarity;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.linalg.Vectors;

/**
 * The logarithmic-quadratic proximal methods of Xu, He and Yuan (2006) and of Bnouhachem, Noor, Khalfaoui and Sheng
 * (2009). Each predicts a positive point p in closed form, and corrects x along -F(p); they differ in the step.
 *
 * <p>They converge on a solvable monotone problem, slowly, and are sensitive to scaling. A step takes about two
 * evaluations of F. The Jacobian serves only to confirm the answer.
 */
public final class ProximalMethod extends NcpSolver {
    private static final double MU = 0.1;
    private static final double TAU = 0.01;
    private static final double ETA = 0.9;
    private static final int PREDICTIONS = 100;
    private static final int BISECTIONS = 40;

    private final Options options;

    /** The length of the correction. */
    public enum Rule {
        /** 1.8 times the step that is best for a quadratic bound on the progress. */
        XU,
        /** The longest step that keeps a twentieth of the best progress by a sharper bound. */
        BNOUHACHEM
    }

    /** The parameters of the method. */
    public record Options(Rule rule, int maxSteps) {
        public Options(Rule rule) {
            this(rule, 20_000);
        }
    }

    public ProximalMethod(Rule rule) {
        this(new Options(rule));
    }

    public ProximalMethod(Options options) {
        super("lqp-" + options.rule().name().toLowerCase(Locale.ROOT), "monotone & !infeasible & !badly-scaled");
        this.options = options;
    }

    /**
     * Runs until max |min(x, F)| has fallen by a factor, which is the measure of the papers' tables. It loosens with a
     * bad start, so the point need not meet the problem's tolerance.
     */
    public Answer<Ncp.Solution> reduceResidual(Ncp problem, double factor) {
        NcpModel model = NcpModel.of(problem);
        double[] start = interior(problem.start());
        double goal = factor * residual(start, problem.value(start));
        return iterate(model, start, (x, f) -> residual(x, f) <= goal).withEvaluations(model.evaluations());
    }

    @Override
    Answer<Ncp.Solution> run(NcpModel model, double[] start) {
        return iterate(
                model, interior(start), (x, f) -> model.isNear(x, f) && model.isSolution(x, f, model.jacobian(x)));
    }

    private static double[] interior(double[] start) {
        return Vectors.map(start, entry -> entry > 0 ? entry : 1);
    }

    private static double residual(double[] x, double[] f) {
        return Vectors.max(x.length, i -> Math.abs(Math.min(x[i], f[i])));
    }

    private Answer<Ncp.Solution> iterate(NcpModel model, double[] start, BiPredicate<double[], double[]> converged) {
        double[] x = start;
        double beta = 1;
        for (int step = 0; step < options.maxSteps(); step++) {
            double[] f = model.value(x);
            if (!Vectors.isFinite(f)) {
                return Answer.gaveUp("F is not finite after " + step + " steps");
            }
            if (converged.test(x, f)) {
                return Answer.solved(new Ncp.Solution(x)).after(step);
            }
            Optional<Prediction> accepted = predict(model, x, f, beta);
            if (accepted.isEmpty()) {
                return Answer.gaveUp("stalls after " + step + " steps");
            }
            Prediction prediction = accepted.get();
            double length = options.rule() == Rule.XU ? 1.8 * prediction.basicStep() : prediction.refinedStep();
            x = Vectors.plus(Vectors.times(x, TAU), 1 - TAU, prediction.corrected(length));
            beta = prediction.beta * (prediction.ratio <= 0.3 ? 0.7 / Math.max(prediction.ratio, 1e-3) : 1);
        }
        return Answer.gaveUp("has not converged in " + options.maxSteps() + " steps");
    }

    /** Lowers beta until beta F changes less than x does. */
    private static Optional<Prediction> predict(NcpModel model, double[] x, double[] f, double firstBeta) {
        double beta = firstBeta;
        double rejected = 0;
        for (int attempt = 0; attempt < PREDICTIONS && beta > 0; attempt++) {
            double[] p = proximalPoint(x, f, beta);
            if (Arrays.equals(p, x)) { // where F grows exponentially, the ratio can cut beta to nothing
                beta = rejected / 10;
                rejected = beta;
                continue;
            }
            double[] fp = model.value(p);
            double[] xi = Vectors.times(Vectors.minus(fp, f), beta);
            double ratio = Vectors.norm(xi) / Vectors.norm(Vectors.minus(x, p));
            if (ratio <= ETA) {
                return Optional.of(new Prediction(x, p, xi, Vectors.times(fp, beta / (1 + MU)), beta, ratio));
            }
            rejected = beta;
            beta *= Double.isFinite(ratio) ? 0.8 / ratio : 0.1;
        }
        return Optional.empty();
    }

    /** The positive root of p^2 - s p - mu x^2, entry by entry, in the form that does not cancel. */
    private static double[] proximalPoint(double[] x, double[] f, double beta) {
        return Vectors.of(x.length, i -> {
            double s = (1 - MU) * x[i] - beta * f[i];
            double root = Math.hypot(s, 2 * Math.sqrt(MU) * x[i]);
            return s >= 0 ? (s + root) / 2 : 2 * MU * x[i] * (x[i] / (root - s));
        });
    }

    /**
     * An accepted prediction p from x.
     *
     * @param xi beta (F(p) - F(x))
     * @param g beta F(p) / (1 + mu), against which x is corrected
     * @param ratio |xi| / |x - p|
     */
    private record Prediction(double[] x, double[] p, double[] xi, double[] g, double beta, double ratio) {

        double[] corrected(double step) {
            return Vectors.positivePart(Vectors.plus(x, -step, g));
        }

        double basicStep() {
            double[] h = Vectors.minus(x, p);
            double[] d = Vectors.plus(h, 1 / (1 + MU), xi);
            return (Vectors.dot(h, h) + Vectors.dot(h, xi)) / (1 + MU) / Vectors.dot(d, d);
        }

        double refinedStep() {
            double best = lastWhere(step -> halfSlope(step) >= 0, 0, 3 * basicStep());
            double floor = 0.05 * progress(best);
            return lastWhere(step -> progress(step) >= floor, best, 4 * best);
        }

        /** The paper's Psi, a concave lower bound on the fall in the squared distance from a solution. */
        private double progress(double step) {
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                double next = Math.max(x[i] - step * g[i], 0);
                sum += (x[i] - next) * (x[i] - next) + 2 * step * (next - p[i]) * g[i];
            }
            return sum;
        }

        private double halfSlope(double step) {
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += (Math.max(x[i] - step * g[i], 0) - p[i]) * g[i];
            }
            return sum;
        }
    }

    /** The end of the first part of an interval, on which a condition holds. */
    private static double lastWhere(DoublePredicate holds, double from, double to) {
        if (holds.test(to)) {
            return to;
        }
        double low = from;
        double high = to;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
