package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;

/** Projected Euler steps on Delta that move one eigenvalue of M Delta. A step costs an eigendecomposition. */
final class GradientFlow {
    private static final int MAX_STEPS = 300;
    private static final int MAX_HALVINGS = 40;
    private static final int MAX_CORRECTIONS = 30;
    private static final double STATIONARY = 1e-9;
    private static final double NO_GAIN = 1e-13;

    private final Matrix m;
    private final UnitPerturbations set;
    private long steps;

    GradientFlow(Matrix m, UnitPerturbations set) {
        this.m = m;
        this.set = set;
    }

    /** The steps of all runs so far. */
    long steps() {
        return steps;
    }

    /** Increases the spectral radius. */
    Sensitivity outwards(Matrix start) {
        return climb(start, Complex::abs, lambda -> lambda, Double.POSITIVE_INFINITY);
    }

    /** Brings the nearest eigenvalue that is not stuck at zero as close to a positive number as it will go. */
    Sensitivity towards(Matrix start, double target, Predicate<Complex> isZero) {
        Complex point = Complex.of(target);
        ToDoubleFunction<Complex> merit = lambda -> isZero.test(lambda)
                ? Double.NEGATIVE_INFINITY
                : -point.minus(lambda).abs();
        return climb(start, merit, point::minus, -STATIONARY * target);
    }

    /** Newton's method on Im lambda = 0, until the eigenvalue is real or cannot be moved. */
    Sensitivity ontoRealAxis(Sensitivity from) {
        Sensitivity point = from;
        for (int k = 0; k < MAX_CORRECTIONS; k++) {
            double height = Math.abs(point.lambda().im());
            if (height <= Certificates.REAL * point.lambda().abs()) {
                break;
            }
            Matrix delta = point.delta();
            Matrix gradient = point.gradient(new Complex(0, -point.lambda().im()));
            // A short trial step finds the direction that the bounds on the real blocks leave open.
            Matrix trial = Frobenius.unit(set.tangent(gradient, delta)).times(1e-6);
            Matrix direction = set.retract(delta.plus(trial)).minus(delta);
            double slope = Frobenius.dot(gradient, direction);
            if (trial.maxAbs() == 0 || slope <= 0) {
                break;
            }
            double length = Math.min(height / slope, 0.3 / Norms.frobenius(direction));
            point = Sensitivity.ofNearest(m, delta.plus(direction.times(length)), point.lambda());
        }
        return point;
    }

    /** Raises the merit of the best eigenvalue, with the two step lengths of Barzilai and Borwein in turn. */
    private Sensitivity climb(
            Matrix start, ToDoubleFunction<Complex> merit, UnaryOperator<Complex> uphill, double enough) {
        Sensitivity point = Sensitivity.of(m, start, merit);
        Matrix z = set.tangent(point.gradient(uphill.apply(point.lambda())), start);
        double h = 0.1 / Norms.frobenius(z);
        for (int k = 0, flat = 0; k < MAX_STEPS && flat < 3; k++) {
            double value = merit.applyAsDouble(point.lambda());
            double speed = Norms.frobenius(z);
            if (value >= enough || speed <= STATIONARY * point.lambda().abs() || Double.isInfinite(1000 / speed)) {
                break;
            }
            Optional<Step> step = improve(point, z, Math.min(h, 1000 / speed), merit);
            if (step.isEmpty()) {
                break;
            }
            Sensitivity next = step.get().end();
            Matrix nextZ = set.tangent(next.gradient(uphill.apply(next.lambda())), next.delta());
            h = secantLength(next.delta().minus(point.delta()), z.minus(nextZ), k % 2 == 0)
                    .orElse(2 * step.get().length());
            flat = merit.applyAsDouble(next.lambda()) - value
                            <= NO_GAIN * next.lambda().abs()
                    ? flat + 1
                    : 0;
            point = next;
            z = nextZ;
            steps++;
        }
        return point;
    }

    /**
     * The long or the short step of Barzilai and Borwein, where the merit is concave. The long one alone overshoots so
     * often that half of all eigendecompositions go on halving it.
     */
    private static OptionalDouble secantLength(Matrix move, Matrix change, boolean isLong) {
        double curvature = Frobenius.dot(move, change);
        return curvature > 0
                ? OptionalDouble.of(
                        isLong ? Frobenius.dot(move, move) / curvature : curvature / Frobenius.dot(change, change))
                : OptionalDouble.empty();
    }

    private record Step(Sensitivity end, double length) {}

    /** Halves the step until the merit rises, or the rise to be expected is below rounding. */
    private Optional<Step> improve(Sensitivity from, Matrix z, double longest, ToDoubleFunction<Complex> merit) {
        double shortest = EPS * from.lambda().abs() / Frobenius.dot(z, z);
        double h = longest;
        for (int k = 0; k < MAX_HALVINGS && h > shortest; k++, h /= 2) {
            Sensitivity end = Sensitivity.of(m, set.retract(from.delta().plus(z.times(h))), merit);
            if (merit.applyAsDouble(end.lambda()) > merit.applyAsDouble(from.lambda())) {
                return Optional.of(new Step(end, h));
            }
        }
        return Optional.empty();
    }
}
