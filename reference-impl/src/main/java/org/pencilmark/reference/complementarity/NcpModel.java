package org.pencilmark.reference.complementarity;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/**
 * The function F of a nonlinear complementarity problem while it is being solved, with its scales and stopping test. It
 * counts the evaluations that a method asks for, and belongs to one thread.
 *
 * <p>x is measured against sigma, the size of the most negative scaled F_i(0) but at most 1. F_i is measured against
 * sigma times the largest coefficient of its row, or against its own terms at x where they are smaller.
 */
final class NcpModel {
    private final Formula formula;
    private final double[] rowSizes;
    private final double tolerance;
    private final double rounding;
    private final double sigma;
    private long evaluations;

    /**
     * What is known of F.
     *
     * @param termSizes for each row, the sum of the moduli of the terms that depend on x
     */
    private record Formula(
            UnaryOperator<double[]> f,
            Function<double[], Matrix> jacobian,
            double[] constant,
            UnaryOperator<double[]> termSizes) {}

    private NcpModel(Formula formula, double[] coefficientSizes, double tolerance) {
        int n = coefficientSizes.length;
        this.formula = formula;
        this.tolerance = tolerance;
        rowSizes = Vectors.of(n, i -> {
            double size = Math.max(coefficientSizes[i], Math.abs(formula.constant[i]));
            return size > 0 ? size : 1;
        });
        rounding = 30 * n * EPS;
        double[] origin = formula.f.apply(new double[n]);
        double[] terms = formula.termSizes.apply(new double[n]);
        double negative =
                Vectors.max(n, i -> -origin[i] > rounding * terms[i] ? finiteOrZero(-origin[i]) / rowSizes[i] : 0);
        sigma = negative > 0 ? Math.min(1, negative) : 1;
    }

    static NcpModel of(Ncp problem) {
        Matrix m = problem.linearPart();
        Matrix b = problem.weights();
        Matrix c = problem.argumentMap();
        Matrix moduli = Matrices.sideBySide(m.toSparse(), b.toSparse()).abs();
        Formula formula = new Formula(
                problem::value,
                x -> m.plus(product(b, product(problem.termDerivatives(x), c))),
                problem.q(),
                x -> moduli.times(Vectors.concat(x, Vectors.abs(problem.termValues(x)))));
        return new NcpModel(formula, Norms.rowMaxima(moduli), problem.tolerance());
    }

    /** For a caller's functions, the value and the Jacobian at 0 stand in for the coefficients. */
    static NcpModel of(UnaryOperator<double[]> f, Function<double[], Matrix> jacobian, int n, double tolerance) {
        UnaryOperator<double[]> checkedF = x -> {
            double[] value = f.apply(x.clone());
            Require.that(value.length == n, "F must have " + n + " entries, but has " + value.length);
            return value.clone();
        };
        Function<double[], Matrix> checkedJacobian = x -> {
            Matrix j = jacobian.apply(x.clone());
            Require.real("the Jacobian", j);
            Require.that(j.isSquare() && j.rows() == n, "the Jacobian must have order " + n + ", but is " + j.shape());
            return j;
        };
        double[] constant = Vectors.map(checkedF.apply(new double[n]), NcpModel::finiteOrZero);
        double[] slopes = Vectors.map(Norms.rowMaxima(checkedJacobian.apply(new double[n])), NcpModel::finiteOrZero);
        return new NcpModel(new Formula(checkedF, checkedJacobian, constant, x -> new double[n]), slopes, tolerance);
    }

    private static double finiteOrZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    double[] value(double[] x) {
        evaluations++;
        return formula.f.apply(x);
    }

    Matrix jacobian(double[] x) {
        return formula.jacobian.apply(x);
    }

    long evaluations() {
        return evaluations;
    }

    /** The factors that bring each F_i to the scale of x. */
    double[] rowFactors() {
        return Vectors.map(rowSizes, size -> 1 / size);
    }

    double sigma() {
        return sigma;
    }

    /** A cheap test without the Jacobian, to run before {@link #isSolution} at each step of a slow method. */
    boolean isNear(double[] x, double[] f) {
        return Vectors.max(x.length, i -> Math.abs(Math.min(x[i], f[i] / rowSizes[i]))) <= tolerance * sigma;
    }

    /** Whether x &ge; 0, with its F and Jacobian, solves the problem to the tolerance. */
    boolean isSolution(double[] x, double[] f, Matrix jacobian) {
        double[] terms = formula.termSizes.apply(x);
        double[] steepest = new double[x.length];
        double[] sensitivity = new double[x.length];
        jacobian.forEachNonzero((i, j, entry) -> {
            steepest[i] = Math.max(steepest[i], finiteOrZero(Math.abs(entry)));
            sensitivity[i] += finiteOrZero(Math.abs(entry)) * x[j];
        });
        double reach = Math.max(sigma, Vectors.maxAbs(x));
        double allowed = StoppingTest.MARGIN * tolerance;
        return Vectors.isFinite(f)
                && IntStream.range(0, x.length).allMatch(i -> {
                    double noise = rounding * (terms[i] + sensitivity[i]);
                    double unit = Math.min(
                            sigma * rowSizes[i], Math.abs(formula.constant[i]) + terms[i] + steepest[i] * reach);
                    double clear = StoppingTest.shrink(f[i], StoppingTest.MARGIN * noise);
                    double visible = 0.01 * Math.min(Math.max(rowSizes[i], steepest[i]), rowSizes[i] + terms[i]);
                    boolean decided = noise <= StoppingTest.MARGIN * visible || f[i] > 2 * noise + x[i] / sigma * unit;
                    return decided && Math.abs(Math.min(x[i] / sigma, clear == 0 ? 0 : clear / unit)) <= allowed;
                });
    }
}
