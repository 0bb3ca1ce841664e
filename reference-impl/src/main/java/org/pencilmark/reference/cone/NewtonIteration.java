package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

/** One run of a Newton-type method on the unknowns x, its slack y, and an eigenvalue for each block. */
final class NewtonIteration {
    /** The share of the distance to the boundary that an interior method goes. */
    private static final double TO_BOUNDARY = 0.99;

    private static final double PAPER_TOLERANCE = 1e-8;

    private final NewtonModel model;
    private final NewtonMethod method;
    private final double shift;
    private double[] lambda;
    private double[] x;
    private double[] y;
    private NewtonMethod.Smoothing smoothing = NewtonMethod.Smoothing.START;

    /** A solution, in the units of its model. */
    record Point(double[] lambda, double[] x) {}

    /** Starts from a normalized x. */
    NewtonIteration(NewtonModel model, NewtonMethod method, double shift, double[] lambda, double[] x) {
        this.model = model;
        this.method = method;
        this.shift = shift;
        this.lambda = lambda;
        this.x = x;
        double[] w = model.at(lambda).times(x);
        y = method.isInterior() ? Vectors.of(w.length, i -> !model.isConstrained(i) ? 0 : w[i] > 0 ? w[i] : 0.01) : w;
    }

    Answer<Point> run(ConeNewton.Stop stop, int maxSteps) {
        for (int step = 0; ; step++) {
            Matrix m = model.at(lambda);
            double[] w = m.times(x);
            double[] r = Vectors.minus(w, y);
            NewtonMethod.Row[] rows = linearize();
            double[] phi = Vectors.of(rows.length, i -> rows[i].phi());
            double unsolved = Vectors.norm(new double[] {
                Vectors.norm(phi), Vectors.norm(r), Vectors.norm(NewtonSystem.excess(model, x, lambda.length))
            });
            boolean stops =
                    switch (stop) {
                        case TOLERANCE -> unsolved < EPS || model.isSolution(lambda, x, w);
                        case ADLY_RAMMAL -> unsolved < PAPER_TOLERANCE;
                        case ADLY_HADDOU_LE -> naturalResidual(w) <= PAPER_TOLERANCE && Vectors.norm(x) > 1e-6;
                    };
            if (stops) {
                return model.isSolution(lambda, x, w)
                        ? Answer.solved(new Point(lambda, x)).after(step)
                        : giveUp("meets its equations at a point that is no solution", step);
            }
            if (step >= maxSteps || !Double.isFinite(unsolved)) {
                return giveUp("has not converged", step);
            }
            NewtonSystem system = new NewtonSystem(model, lambda, x, m, r, rows);
            if (system.isSingular()) {
                return giveUp("meets a singular Jacobian", step);
            }
            NewtonSystem.Direction direction = system.solve(phi);
            advance(method == NewtonMethod.MEHROTRA ? system.solve(corrector(phi, direction)) : direction);
        }
    }

    private Answer<Point> giveUp(String why, int step) {
        boolean falseRoot = method == NewtonMethod.LATTICE_PROJECTION
                && Arrays.stream(lambda).anyMatch(value -> Math.abs(value + shift) <= 1e-8 * Math.max(1, shift));
        return Answer.<Point>gaveUp(
                        (falseRoot ? "reaches the false root lambda = -shift" : why) + " after " + step + " steps")
                .after(step);
    }

    private NewtonMethod.Row[] linearize() {
        NewtonMethod.Row[] rows = new NewtonMethod.Row[x.length];
        for (int i = 0; i < x.length; i++) {
            rows[i] = model.isConstrained(i)
                    ? method.linearize(x[i], y[i], lambda[model.blockOf(i)] + shift, smoothing)
                    : NewtonMethod.Row.free(y[i]);
        }
        return rows;
    }

    private double naturalResidual(double[] w) {
        return Vectors.norm(Vectors.of(w.length, i -> model.isConstrained(i) ? Math.min(x[i], w[i]) : w[i]));
    }

    /** Mehrotra's right side: the predictor's second-order term, and a centring that fades as the predictor succeeds. */
    private double[] corrector(double[] phi, NewtonSystem.Direction predictor) {
        double length = stepInside(predictor);
        double gap = meanProduct(x, y);
        double shrinkage =
                meanProduct(Vectors.plus(x, length, predictor.x()), Vectors.plus(y, length, predictor.y())) / gap;
        double centre = gap * shrinkage * shrinkage * shrinkage;
        return Vectors.of(
                phi.length,
                i -> model.isConstrained(i)
                        ? phi[i] + predictor.x()[i] * predictor.y()[i] - centre
                        : phi[i]);
    }

    private double meanProduct(double[] u, double[] v) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < u.length; i++) {
            if (model.isConstrained(i)) {
                sum += u[i] * v[i];
                count++;
            }
        }
        return sum / count;
    }

    private double stepInside(NewtonSystem.Direction d) {
        double length = 1;
        for (int i = 0; i < x.length; i++) {
            if (model.isConstrained(i)) {
                length = Math.min(length, Math.min(room(x[i], d.x()[i]), room(y[i], d.y()[i])));
            }
        }
        return length;
    }

    private static double room(double value, double change) {
        return change < 0 ? TO_BOUNDARY * value / -change : 1;
    }

    private void advance(NewtonSystem.Direction d) {
        double length = method.isInterior() ? stepInside(d) : 1;
        x = Vectors.plus(x, length, d.x());
        y = Vectors.plus(y, length, d.y());
        lambda = Vectors.plus(lambda, length, d.lambda());
        smoothing = smoothing.advanced(length);
        if (method == NewtonMethod.LATTICE_PROJECTION) {
            // Its unknown is z, which moves linearly, so y = sigma x - z gains the product of the two steps.
            Arrays.setAll(y, i -> y[i] + d.lambda()[model.blockOf(i)] * d.x()[i]);
        }
    }
}
