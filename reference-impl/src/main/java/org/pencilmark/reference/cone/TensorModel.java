package org.pencilmark.reference.cone;

import java.util.Arrays;
import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.api.cone.TensorOperator;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.RowNorms;

/** A tensor problem in the units in which a solver works, with its stopping test. */
final class TensorModel {
    private final int order;
    private final Scaled a;
    private final Scaled b;
    private final StoppingTest test;

    /** An operator times 2^power. */
    private record Scaled(TensorOperator operator, int power) {
        /** Scaled to a norm between 2^size and twice that. */
        static Scaled to(int size, TensorOperator operator, int dim) {
            double norm = Vectors.maxAbs(operator.rowSums(Vectors.unit(dim, 0)));
            return new Scaled(operator, norm == 0 ? 0 : size - Math.getExponent(norm));
        }

        double[] scale(double[] v) {
            return Vectors.map(v, entry -> Math.scalb(entry, power));
        }

        double[] times(double[] x) {
            return scale(operator.times(x));
        }

        Matrix jacobian(double[] x) {
            return operator.jacobian(x).scalb(power);
        }

        /** The exponent of the factor that gives the problem's tensor back. */
        int lost() {
            return operator.exponent() - power;
        }
    }

    /** A vector with a = A x^(m-1), b = B x^(m-1), q = x'b and the Rayleigh quotient &lambda; = x'a / q. */
    record Point(double[] x, double[] a, double[] b, double q, double lambda) {
        /** y = a - &lambda; b, which is minus the slack. */
        double[] ascent() {
            return Vectors.plus(a, -lambda, b);
        }
    }

    /** The problem balanced, or if it is to be solved as in the paper, as it is. */
    TensorModel(TensorConeEigen problem, boolean raw) {
        order = problem.order();
        TensorOperator ofA = problem.a().operator(order, problem.dim());
        TensorOperator ofB = problem.b().operator(order, problem.dim());
        // The scaling-projection steps grow with the square of the norm of A, and crawl if that is 1.
        a = raw ? new Scaled(ofA, ofA.exponent()) : Scaled.to(5, ofA, problem.dim());
        b = raw ? new Scaled(ofB, ofB.exponent()) : Scaled.to(0, ofB, problem.dim());
        test = new StoppingTest(problem.tolerance(), i -> true);
    }

    /** The problem's start or else e, at length 1. */
    static double[] start(TensorConeEigen problem) {
        double[] x0 = problem.x0();
        return Vectors.withUnitLength(x0 != null ? x0 : Vectors.filled(problem.dim(), 1));
    }

    /** The nearest nonnegative unit vector. */
    static double[] project(double[] v) {
        double largest = Arrays.stream(v).max().orElseThrow();
        return Vectors.withUnitLength(
                largest > 0 ? Vectors.positivePart(v) : Vectors.map(v, entry -> entry == largest ? 1 : 0));
    }

    int order() {
        return order;
    }

    Point at(double[] x) {
        double[] ax = a.times(x);
        double[] bx = b.times(x);
        double q = Vectors.dot(x, bx);
        return new Point(x, ax, bx, q, Vectors.dot(x, ax) / q);
    }

    /** The gradient of &lambda;. */
    double[] gradient(Point p) {
        return Vectors.times(p.ascent(), order / p.q);
    }

    /** The Hessian of &lambda;, for symmetric tensors. */
    Matrix hessian(Point p) {
        double[] g = gradient(p);
        Matrix slope = slackJacobian(p.lambda, p.x);
        return Matrix.of(
                g.length, g.length, (i, j) -> -order / p.q * (slope.get(i, j) + g[i] * p.b[j] + p.b[i] * g[j]));
    }

    /** The derivative of w by x. */
    Matrix slackJacobian(double lambda, double[] x) {
        return b.jacobian(x).times(lambda).minus(a.jacobian(x));
    }

    RowNorms norms(double[] x) {
        return new RowNorms(List.of(a.scale(a.operator.rowSums(x)), b.scale(b.operator.rowSums(x))));
    }

    /** The residual of a point with some &lambda;, against the norms of the tensors. */
    double residual(double lambda, Point p) {
        double[] x = Vectors.withUnitMaximum(p.x);
        return test.residual(x, slackAtUnitMaximum(lambda, p), 1, norms(x).at(lambda));
    }

    boolean isSolution(double lambda, Point p) {
        double[] x = Vectors.withUnitMaximum(p.x);
        return test.holds(x, slackAtUnitMaximum(lambda, p), norms(x), lambda) && Double.isFinite(toGiven(lambda));
    }

    private double[] slackAtUnitMaximum(double lambda, Point p) {
        return Vectors.times(Vectors.plus(p.a, -lambda, p.b), -StrictMath.pow(Vectors.maxAbs(p.x), 1 - order));
    }

    /** A pair that has passed the test, in the units of the problem. */
    TensorConeEigen.Solution solution(double lambda, Point p) {
        return new TensorConeEigen.Solution(toGiven(lambda), Vectors.withUnitLength(p.x));
    }

    private double toGiven(double lambda) {
        return Math.scalb(lambda, a.lost() - b.lost());
    }
}
