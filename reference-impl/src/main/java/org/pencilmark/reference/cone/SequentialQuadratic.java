package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Blas.product;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Cholesky;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/**
 * Descends to a stationary point of a smooth function on a polyhedron, by sequential quadratic programming with a BFGS
 * matrix. It moves in the null space of the equations, and solves each quadratic program as one of least distance.
 */
final class SequentialQuadratic {
    private static final int STEPS = 40;

    /** Well above what each step could gain from the room that {@link Polyhedron} adds to the inequalities. */
    private static final double STATIONARY = 1e-5;

    private final Polyhedron region;
    private final ToDoubleFunction<double[]> cost;
    private final UnaryOperator<double[]> gradient;
    private final Matrix directions;
    private final Matrix normals;

    SequentialQuadratic(Polyhedron region, ToDoubleFunction<double[]> cost, UnaryOperator<double[]> gradient) {
        this.region = region;
        this.cost = cost;
        this.gradient = gradient;
        Svd equations = Svd.full(region.e());
        directions = equations.v().columns(equations.rank(1e-10), region.e().cols());
        normals = product(region.g(), directions);
    }

    double[] descend(double[] feasible) {
        double[] v = feasible;
        Matrix inverseHessian = Matrices.identity(directions.cols());
        for (int step = 0; step < STEPS && !directions.isEmpty(); step++) {
            double[] slope = directions.transposeTimes(gradient.apply(v));
            double[] p = quadraticStep(v, slope, inverseHessian);
            double descent = -Vectors.dot(slope, p);
            if (!(descent > STATIONARY)) {
                break;
            }
            double[] d = directions.times(p);
            double value = cost.applyAsDouble(v);
            double length = 1;
            while (length > 1e-6 && cost.applyAsDouble(Vectors.plus(v, length, d)) > value - 1e-4 * length * descent) {
                length /= 2;
            }
            v = Vectors.plus(v, length, d);
            double[] change = Vectors.minus(directions.transposeTimes(gradient.apply(v)), slope);
            inverseHessian = updated(inverseHessian, Vectors.times(p, length), change);
        }
        return v;
    }

    /** With the inverse Hessian R'R, the step is the unconstrained one plus R'z, for the shortest z that is feasible. */
    private double[] quadraticStep(double[] v, double[] slope, Matrix inverseHessian) {
        double[] unconstrained = Vectors.times(inverseHessian.times(slope), -1);
        double[] room = Vectors.positivePart(Vectors.minus(region.g().times(v), region.h()));
        double[] bounds = Vectors.times(Vectors.plus(room, normals.times(unconstrained)), -1);
        return Cholesky.of(inverseHessian)
                .map(factor -> factor.r().transpose())
                .flatMap(root ->
                        Polyhedron.shortest(product(normals, root), bounds).map(root::times))
                .map(correction -> Vectors.plus(unconstrained, correction))
                .orElse(new double[slope.length]);
    }

    /** The BFGS update, which is left out where the function is not convex along the step. */
    private static Matrix updated(Matrix h, double[] s, double[] y) {
        double curvature = Vectors.dot(s, y);
        if (!(curvature > 1e-3 * Vectors.dot(s, s))) {
            return h;
        }
        double[] hy = h.times(y);
        double weight = 1 + Vectors.dot(y, hy) / curvature;
        return Matrix.of(
                s.length,
                s.length,
                (i, j) -> h.get(i, j) + (weight * s[i] * s[j] - s[i] * hy[j] - hy[i] * s[j]) / curvature);
    }
}
