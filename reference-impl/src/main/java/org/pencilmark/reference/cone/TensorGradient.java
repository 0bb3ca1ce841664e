package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Vectors;

/** The two monotone spectral projected gradient methods on the unit sphere, SPG1 and SPG2. */
public final class TensorGradient extends TensorAscent {
    private static final double ARMIJO = 1e-4;
    private static final int TRIALS = 60;

    private final Options options;

    /** Where the search for a step goes. */
    public enum Search {
        /** Along the chord to one projected point, by quadratic interpolation. */
        SPG1,
        /** Along the projected arc, by halving. */
        SPG2
    }

    /**
     * The parameters of a method.
     *
     * @param ascent whether the spectral step has the sign that suits a maximum; as printed it has a minimizer's, and so
     *     is just 1 / |g| near a solution
     * @param log whether to climb ln &lambda;, which needs A x^m &gt; 0 on the cone
     * @param paper whether to leave the data unscaled, and stop on a change below 1e-6; an answer must still meet the
     *     tolerance
     */
    public record Options(Search search, boolean ascent, boolean log, boolean paper, int maxSteps) {
        public Options(Search search) {
            this(search, true, false, false, 500);
        }

        /** The paper's settings: the data as given, its spectral step and its stopping rule. */
        public static Options paper(Search search) {
            return new Options(search, false, false, true, 500);
        }
    }

    public TensorGradient(Search search) {
        this(new Options(search));
    }

    public TensorGradient(Options options) {
        super("tensor-" + options.search().name().toLowerCase(Locale.ROOT), options.paper(), options.maxSteps());
        this.options = options;
    }

    @Override
    TensorModel.Point first(TensorModel model, double[] x) {
        return model.at(x);
    }

    @Override
    UnaryOperator<TensorModel.Point> steps(TensorModel model) {
        return new Steps(model);
    }

    private final class Steps implements UnaryOperator<TensorModel.Point> {
        private final TensorModel model;
        private double beta = Double.NaN;

        Steps(TensorModel model) {
            this.model = model;
        }

        @Override
        public TensorModel.Point apply(TensorModel.Point p) {
            double[] g = gradient(p);
            if (Double.isNaN(beta)) {
                beta = 1 / lengthOrOne(g);
            }
            TensorModel.Point next = options.search() == Search.SPG1 ? alongChord(p, g) : alongArc(p, g);
            double[] nextGradient = gradient(next);
            beta = spectralStep(
                    Vectors.minus(next.x(), p.x()), Vectors.minus(nextGradient, g), lengthOrOne(nextGradient));
            return next;
        }

        private TensorModel.Point alongChord(TensorModel.Point p, double[] g) {
            double[] d = Vectors.minus(TensorModel.project(Vectors.plus(p.x(), beta, g)), p.x());
            double slope = Vectors.dot(g, d);
            double alpha = 1;
            for (int trial = 1; ; trial++) {
                TensorModel.Point next = model.at(Vectors.withUnitLength(Vectors.plus(p.x(), alpha, d)));
                if (trial == TRIALS || rises(p, next, alpha * slope)) {
                    return next;
                }
                double peak = -alpha * alpha * slope / (2 * (height(next) - height(p) - alpha * slope));
                alpha = peak > 0 && peak < alpha ? peak : alpha / 2;
            }
        }

        private TensorModel.Point alongArc(TensorModel.Point p, double[] g) {
            double alpha = beta;
            for (int trial = 1; ; trial++, alpha /= 2) {
                TensorModel.Point next = model.at(TensorModel.project(Vectors.plus(p.x(), alpha, g)));
                if (trial == TRIALS || rises(p, next, alpha * Vectors.dot(g, Vectors.minus(next.x(), p.x())))) {
                    return next;
                }
            }
        }

        /** Armijo's rule, less the rounding error of &lambda;, which would end all progress at a residual of 1e-8. */
        private boolean rises(TensorModel.Point from, TensorModel.Point to, double promised) {
            double noise = 8 * EPS * (options.log() ? 1 : Math.abs(from.lambda()) + Vectors.norm(from.a()) / from.q());
            return height(to) - height(from) >= ARMIJO * promised - noise;
        }

        private double spectralStep(double[] s, double[] y, double length) {
            double step = Vectors.dot(s, s) / Vectors.dot(s, y) * (options.ascent() ? -1 : 1);
            if (!(step > 0 && Double.isFinite(step))) {
                return 1 / length;
            }
            return options.ascent()
                    ? Math.max(1e-10 / length, Math.min(1e10 / length, step))
                    : Math.max(length, Math.min(1 / length, step));
        }

        private double height(TensorModel.Point p) {
            return options.log() ? StrictMath.log(p.lambda()) : p.lambda();
        }

        private double[] gradient(TensorModel.Point p) {
            if (options.log() && p.lambda() <= 0) {
                throw new BreakdownException("A x^m is not positive, so lambda has no logarithm");
            }
            return Vectors.times(model.gradient(p), options.log() ? 1 / p.lambda() : 1);
        }

        private static double lengthOrOne(double[] g) {
            double length = Vectors.norm(g);
            return length == 0 ? 1 : length;
        }
    }
}
