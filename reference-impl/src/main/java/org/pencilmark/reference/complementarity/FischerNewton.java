package org.pencilmark.reference.complementarity;

import java.util.Arrays;
import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.linalg.LeastSquares;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/**
 * The semismooth Newton method on the Fischer-Burmeister equations phi = hypot(x, f) - x - f = 0, where f is F with its
 * rows scaled. Iterates are projected on x &ge; 0, and the line search is not monotone. Where the Newton direction
 * fails, it tries a Levenberg-Marquardt direction and then steepest descent.
 *
 * <p>Locally quadratic, at O(n^3) a step. It can stall at a local minimum of |phi|.
 */
public final class FischerNewton extends NcpSolver {
    private static final double ARMIJO = 1e-4;
    private static final double DAMPING = 1e-4;
    private static final double RANK_CUT = 1e-12;

    /** How far inside the orthant to take a Jacobian that is not finite on its boundary. */
    private static final double INSIDE = 1e-10;

    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param memory a step must improve on the worst of so many last points
     */
    public record Options(int memory, int maxSteps) {
        public static final Options DEFAULT = new Options(5, 200);

        public Options {
            if (memory < 1) {
                throw new IllegalArgumentException("memory must be at least 1, but is " + memory);
            }
        }
    }

    /** An iterate, with F and the scaled f there. */
    private record Point(double[] x, double[] value, double[] f, double[] phi) {
        static Point at(double[] x, NcpModel model) {
            double[] value = model.value(x);
            double[] f = Vectors.times(value, model.rowFactors());
            return new Point(x, value, f, Vectors.of(x.length, i -> fischer(x[i], f[i])));
        }

        double merit() {
            return Vectors.dot(phi, phi) / 2;
        }
    }

    public FischerNewton() {
        this(Options.DEFAULT);
    }

    public FischerNewton(Options options) {
        super("fb-newton", "none");
        this.options = options;
    }

    @Override
    Answer<Ncp.Solution> run(NcpModel model, double[] start) {
        Point point = Point.at(Vectors.positivePart(start), model);
        double[] merits = new double[options.memory()];
        for (int step = 0; step < options.maxSteps(); step++) {
            Matrix jacobian = model.jacobian(point.x);
            if (model.isSolution(point.x, point.value, jacobian)) {
                return Answer.solved(new Ncp.Solution(point.x)).after(step);
            }
            if (!jacobian.isFinite()) {
                jacobian = model.jacobian(Vectors.map(point.x, entry -> Math.max(entry, INSIDE)));
            }
            Matrix h = newtonMatrix(point, jacobian.scaleRows(model.rowFactors()));
            if (!h.isFinite() || !Double.isFinite(point.merit())) {
                return Answer.<Ncp.Solution>gaveUp("F or its Jacobian is not finite")
                        .after(step);
            }
            merits[step % merits.length] = point.merit();
            Optional<Point> next =
                    new Step(model, point, h, h.transposeTimes(point.phi), Vectors.maxAbs(merits)).take();
            if (next.isEmpty()) {
                return Answer.<Ncp.Solution>gaveUp("stalls at a point that is no solution")
                        .after(step);
            }
            point = next.get();
        }
        return Answer.<Ncp.Solution>gaveUp("has not converged in " + options.maxSteps() + " steps")
                .after(options.maxSteps());
    }

    private static double fischer(double a, double b) {
        double r = Math.hypot(a, b);
        return a + b > 0 ? -2 * a * (b / (r + a + b)) : r - a - b; // the first form does not cancel
    }

    private static Matrix newtonMatrix(Point point, Matrix jacobian) {
        int n = point.x.length;
        return jacobian.scaleRows(Vectors.of(n, i -> partial(point.f[i], point.x[i])))
                .plus(Matrices.diagonal(Vectors.of(n, i -> partial(point.x[i], point.f[i]))));
    }

    /** The derivative of the Fischer-Burmeister function by a. */
    private static double partial(double a, double b) {
        double r = Math.hypot(a, b);
        if (r == 0) {
            return Math.sqrt(0.5) - 1;
        }
        return a > 0 ? -(b / r) * (b / (r + a)) : a / r - 1;
    }

    /** The search for the next iterate, which must improve on a reference value of the merit function. */
    private record Step(NcpModel model, Point from, Matrix h, double[] gradient, double reference) {

        Optional<Point> take() {
            return along(newton(), 10).or(() -> along(damped(), 30)).or(() -> along(Vectors.times(gradient, -1), 50));
        }

        private double[] newton() {
            Matrix right = Matrix.columnOf(from.phi).negate();
            Lu lu = Lu.of(h);
            return (lu.reciprocalCondition() > RANK_CUT ? lu.solve(right) : LeastSquares.solve(h, right, RANK_CUT))
                    .toColumnMajor();
        }

        private double[] damped() {
            int n = gradient.length;
            Support movable = Support.where(n, i -> from.x[i] > 0 || gradient[i] < 0);
            int[] indices = movable.indices();
            double weight = Math.sqrt(DAMPING * Math.min(1, Vectors.norm(from.phi) / model.sigma()));
            Matrix system = Matrices.stacked(
                    h.selectColumns(indices), Matrices.identity(indices.length).times(weight));
            double[] right = Arrays.copyOf(Vectors.times(from.phi, -1), system.rows());
            return movable.spread(LeastSquares.solve(system, right), n);
        }

        private Optional<Point> along(double[] direction, int tries) {
            for (int i = 0; i < tries; i++) {
                double[] x = Vectors.positivePart(Vectors.plus(from.x, Math.scalb(1.0, -i), direction));
                double slope = Vectors.dot(gradient, Vectors.minus(x, from.x));
                if (slope < 0) {
                    Point trial = Point.at(x, model);
                    if (trial.merit() <= reference + ARMIJO * slope) {
                        return Optional.of(trial);
                    }
                }
            }
            return Optional.empty();
        }
    }
}
