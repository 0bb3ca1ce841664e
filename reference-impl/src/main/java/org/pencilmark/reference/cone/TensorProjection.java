package org.pencilmark.reference.cone;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Vectors;

/** The three methods that project one step and search no line. The shifted ones cost an eigenproblem of order n a step. */
public final class TensorProjection extends TensorAscent {
    /** The shift lifts the least eigenvalue of the Hessian to this. */
    private static final double CONVEXITY = 0.05;

    private final Options options;

    /** The steps, with y = A x^(m-1) - &lambda; B x^(m-1), the gradient g, the shift r and the projection P. */
    public enum Rule {
        /** SPP: x = P(g + m r x). */
        SHIFTED_POWER,
        /** SPA: x = P(x + &kappa; |y| y), scaled to B x^m = 1. It is sublinear, and not monotone. */
        SCALING_PROJECTION,
        /** SSPA: the same with y + r x for y. */
        SHIFTED_SCALING_PROJECTION
    }

    /**
     * The parameters of a method.
     *
     * @param kappa the length of the scaling-projection steps; the paper tries 1 to 8
     * @param paper as in {@link TensorGradient.Options}
     */
    public record Options(Rule rule, double kappa, boolean paper, int maxSteps) {
        public Options(Rule rule) {
            this(rule, 1, false, 2000);
        }

        /** The paper's settings: the data as given, and its stopping rule. */
        public static Options paper(Rule rule) {
            return new Options(rule, 1, true, 500);
        }
    }

    public TensorProjection(Rule rule) {
        this(new Options(rule));
    }

    public TensorProjection(Options options) {
        super(
                "tensor-" + options.rule().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                options.paper(),
                options.maxSteps());
        this.options = options;
    }

    @Override
    TensorModel.Point first(TensorModel model, double[] x) {
        return options.rule() == Rule.SHIFTED_POWER ? model.at(x) : onLevelSet(model, x);
    }

    @Override
    UnaryOperator<TensorModel.Point> steps(TensorModel model) {
        return p -> switch (options.rule()) {
            case SHIFTED_POWER ->
                model.at(TensorModel.project(Vectors.plus(model.gradient(p), model.order() * shift(model, p), p.x())));
            case SCALING_PROJECTION -> scaledStep(model, p, p.ascent());
            case SHIFTED_SCALING_PROJECTION -> scaledStep(model, p, Vectors.plus(p.ascent(), shift(model, p), p.x()));
        };
    }

    private static double shift(TensorModel model, TensorModel.Point p) {
        return Math.max(0, (CONVEXITY - HermitianEigen.valuesOf(model.hessian(p))[0]) / model.order());
    }

    private TensorModel.Point scaledStep(TensorModel model, TensorModel.Point p, double[] y) {
        return onLevelSet(model, TensorModel.project(Vectors.plus(p.x(), options.kappa() * Vectors.norm(y), y)));
    }

    /** The multiple of x with B x^m = 1. By homogeneity it needs no second contraction. */
    private static TensorModel.Point onLevelSet(TensorModel model, double[] x) {
        TensorModel.Point p = model.at(x);
        if (p.q() <= 0) {
            return p;
        }
        double factor = StrictMath.pow(p.q(), -1.0 / model.order());
        double power = 1 / (factor * p.q());
        return new TensorModel.Point(
                Vectors.times(x, factor), Vectors.times(p.a(), power), Vectors.times(p.b(), power), 1, p.lambda());
    }
}
