package org.pencilmark.reference.dynamics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.Sampling;

/**
 * The collocation points of one grid, with u at those that are known. The bottom row and the left column are given.
 *
 * <p>A patch takes its bottom row and left column as known, and demands the equation at its other points, with the
 * derivatives of the polynomial through each row and column. That is one dense system; no canonical form is computed.
 */
final class Lattice {
    private final Pdae problem;
    private final int n;
    private final double[] xs;
    private final double[] ts;

    /** For each t, the values of u at each x, end to end. */
    private final Map<Integer, double[]> rows = new HashMap<>();

    /** Thrown where an expression is not finite at a collocation point. */
    static final class UndefinedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UndefinedException(double x, double t) {
            super("the data are not finite at the collocation point x = " + x + ", t = " + t);
        }
    }

    Lattice(Pdae problem, double[] xs, double[] ts) {
        this.problem = problem;
        this.xs = xs;
        this.ts = ts;
        n = problem.size();
    }

    /** The weights g[s][l] with which values at the nodes c give the derivative at c_s of their polynomial. */
    static double[][] differentiation(double[] c) {
        double[] pi = Vectors.of(
                c.length,
                s -> IntStream.range(0, c.length)
                        .mapToDouble(v -> v == s ? 1 : c[s] - c[v])
                        .reduce(1, (a, b) -> a * b));
        double[][] g = Matrix.of(c.length, c.length, (s, l) -> s == l ? 0 : pi[s] / (pi[l] * (c[s] - c[l])))
                .toRows();
        for (int s = 0; s < c.length; s++) {
            g[s][s] = -Arrays.stream(g[s]).sum();
        }
        return g;
    }

    double[] at(int i, int j) {
        return Arrays.copyOfRange(row(j), i * n, (i + 1) * n);
    }

    /** Frees a row that no later patch needs. */
    void forget(int j) {
        rows.remove(j);
    }

    /** Solves the patch whose corner is the point (i, j), and stores its values over any earlier ones. */
    void solvePatch(int i, int j, double[][] gx, double[][] gt) {
        int m1 = gx.length - 1;
        int m2 = gt.length - 1;
        int order = m1 * m2 * n;
        double[] system = new double[order * order];
        double[] right = new double[order];
        double[] bottom = row(j);
        for (int b = 1; b <= m2; b++) {
            double[] left = row(j + b);
            for (int a = 1; a <= m1; a++) {
                double x = xs[i + a];
                double t = ts[j + b];
                double[] f = values(problem.f(), x, t);
                for (int r = 0; r < n; r++) {
                    double[] ofT = values(problem.a().get(r), x, t);
                    double[] ofX = values(problem.b().get(r), x, t);
                    double[] ofU = values(problem.c().get(r), x, t);
                    double[] equation = new double[order];
                    double known = f[r];
                    for (int s = 0; s < n; s++) {
                        known -= ofT[s] * gt[b][0] * bottom[(i + a) * n + s] + ofX[s] * gx[a][0] * left[i * n + s];
                        for (int l = 1; l <= m2; l++) {
                            equation[unknown(a, l, m1) + s] += ofT[s] * gt[b][l];
                        }
                        for (int l = 1; l <= m1; l++) {
                            equation[unknown(l, b, m1) + s] += ofX[s] * gx[a][l];
                        }
                        equation[unknown(a, b, m1) + s] += ofU[s];
                    }
                    int place = unknown(a, b, m1) + r;
                    double scale = Scales.reciprocal(Vectors.maxAbs(equation));
                    right[place] = scale * known;
                    for (int k = 0; k < order; k++) {
                        system[k * order + place] = scale * equation[k];
                    }
                }
            }
        }
        double[] u = Lu.of(Matrix.ofColumnMajor(order, order, system)).solve(right);
        if (!Vectors.isFinite(u)) {
            throw new BreakdownException("the solution overflows");
        }
        for (int b = 1; b <= m2; b++) {
            System.arraycopy(u, unknown(1, b, m1), row(j + b), (i + 1) * n, m1 * n);
        }
    }

    private int unknown(int a, int b, int m1) {
        return ((b - 1) * m1 + a - 1) * n;
    }

    private double[] row(int j) {
        return rows.computeIfAbsent(
                j,
                absent -> j == 0
                        ? Sampling.matrix(xs.length, i -> values(problem.initial(), xs[i], ts[0]))
                                .toColumnMajor()
                        : Arrays.copyOf(values(problem.boundary(), xs[0], ts[j]), xs.length * n));
    }

    private static double[] values(List<Expression> functions, double x, double t) {
        double[] values = Expression.valuesAt(functions, x, t);
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new UndefinedException(x, t);
            }
        }
        return values;
    }
}
