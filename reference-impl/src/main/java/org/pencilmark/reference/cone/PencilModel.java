package org.pencilmark.reference.cone;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.PencilProblem;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.BalancedPencil;

/** A pencil in the units in which a solver works, with its stopping test. Safe to share between threads. */
final class PencilModel implements NewtonModel {
    private final BalancedPencil units;
    private final ConePencil pencil;
    private final StoppingTest test;

    private PencilModel(BalancedPencil units, double tolerance) {
        this.units = units;
        pencil = units.pencil();
        test = new StoppingTest(tolerance, pencil::isConstrained);
    }

    /** The problem balanced, or if it is to be solved as in a paper, as it is. */
    static PencilModel of(PencilProblem problem, boolean raw) {
        ConePencil given = problem.pencil();
        return new PencilModel(raw ? BalancedPencil.unscaled(given) : BalancedPencil.of(given), problem.tolerance());
    }

    static PencilModel balanced(PencilProblem problem) {
        return of(problem, false);
    }

    static PencilModel dense(PencilProblem problem) {
        return new PencilModel(BalancedPencil.of(problem.pencil().map(Matrix::toDense)), problem.tolerance());
    }

    BalancedPencil units() {
        return units;
    }

    ConePencil pencil() {
        return pencil;
    }

    double tolerance() {
        return test.tolerance();
    }

    /** The natural size of an eigenvalue. */
    double unit() {
        return units.norms().unit();
    }

    /** M(&lambda;) x. */
    double[] slack(double lambda, double[] x) {
        return horner(pencil.coefficients(), lambda, x);
    }

    private static double[] horner(List<Matrix> coefficients, double lambda, double[] x) {
        double[] sum = new double[x.length];
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = Vectors.plus(coefficients.get(k).times(x), lambda, sum);
        }
        return sum;
    }

    /** A root of x'M(&lambda;)x = 0, or its real part: the Rayleigh quotient, if the pencil is linear. */
    double quotient(double[] x, boolean upperRoot) {
        double[] c = pencil.coefficients().stream()
                .mapToDouble(coefficient -> Vectors.dot(x, coefficient.times(x)))
                .toArray();
        if (c.length == 2 || c[2] == 0) {
            return c[1] == 0 ? 0 : (0 - c[0]) / c[1];
        }
        double root = Math.sqrt(Math.max(0, c[1] * c[1] - 4 * c[0] * c[2]));
        return ((upperRoot ? root : -root) - c[1]) / (2 * c[2]);
    }

    double residual(double lambda, double[] x, double[] w) {
        return test.residual(x, w, Vectors.maxAbs(x), units.norms().at(lambda));
    }

    boolean isSolution(double lambda, double[] x) {
        return isSolution(lambda, x, slack(lambda, x));
    }

    boolean isSolution(double lambda, double[] x, double[] w) {
        if (!test.admits(residual(lambda, x, w), x.length) || !Double.isFinite(units.toGiven(lambda))) {
            return false;
        }
        double[] scaled = Vectors.withUnitMaximum(x);
        List<Matrix> moduli = pencil.coefficients().stream().map(Matrix::abs).toList();
        return test.holdsByRows(
                scaled,
                Vectors.times(w, 1 / Vectors.maxAbs(x)),
                units.norms().felt(lambda),
                Vectors.maxAbs(horner(moduli, Math.abs(lambda), Vectors.abs(scaled))));
    }

    /** A pair that has passed the test, in the units of the problem. The vector keeps the scale at which its method left it. */
    ConeEigen.Solution solution(double lambda, double[] x) {
        return new ConeEigen.Solution(units.toGiven(lambda), x);
    }

    @Override
    public int size() {
        return pencil.size();
    }

    @Override
    public int blockOf(int i) {
        return 0;
    }

    @Override
    public boolean isConstrained(int i) {
        return pencil.isConstrained(i);
    }

    @Override
    public boolean isOnSphere() {
        return pencil.free().length > 0;
    }

    @Override
    public Matrix at(double[] lambda) {
        return pencil.at(lambda[0]);
    }

    @Override
    public double[] derivative(double[] lambda, double[] x) {
        return pencil.derivative(lambda[0]).times(x);
    }

    @Override
    public boolean isSolution(double[] lambda, double[] x, double[] w) {
        return isSolution(lambda[0], x, w);
    }
}
