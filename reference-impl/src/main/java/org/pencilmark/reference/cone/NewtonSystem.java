package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.SparseLu;
import org.pencilmark.linalg.Vectors;

/**
 * The linear system of one Newton step, factored. The papers' unknowns are dx, dy and d&lambda;. Eliminating dy = r + M
 * dx + d&lambda; M'x, with r = M x - y, leaves a bordered matrix of order n + 1, or n + 2 for two blocks.
 */
final class NewtonSystem {
    private final NewtonModel model;
    private final Matrix m;
    private final double[] b;
    private final double[] r;
    private final double[] slope;
    private final double[] excess;
    private final LinearSolver factors;

    /** A step in each of the unknowns. */
    record Direction(double[] x, double[] y, double[] lambda) {}

    NewtonSystem(NewtonModel model, double[] lambda, double[] x, Matrix m, double[] r, NewtonMethod.Row[] rows) {
        this.model = model;
        this.m = m;
        this.r = r;
        int n = x.length;
        b = Vectors.of(n, i -> rows[i].b());
        slope = model.derivative(lambda, x);
        excess = excess(model, x, lambda.length);
        int order = n + lambda.length;
        if (m.isSparse()) {
            SparseBuilder jacobian = new SparseBuilder(order, order);
            assemble(x, rows, jacobian::add);
            factors = SparseLu.of(jacobian.build());
        } else {
            double[] jacobian = new double[order * order];
            assemble(x, rows, (i, j, value) -> jacobian[i + j * order] += value);
            factors = Lu.of(Matrix.ofColumnMajor(order, order, jacobian));
        }
    }

    /** By how much e'x or x'x exceeds 1 in each block. */
    static double[] excess(NewtonModel model, double[] x, int blocks) {
        double[] excess = Vectors.filled(blocks, -1);
        for (int i = 0; i < x.length; i++) {
            excess[model.blockOf(i)] += model.isOnSphere() ? x[i] * x[i] : x[i];
        }
        return excess;
    }

    private void assemble(double[] x, NewtonMethod.Row[] rows, Matrix.EntryVisitor jacobian) {
        m.forEachNonzero((i, j, entry) -> jacobian.visit(i, j, b[i] * entry));
        for (int i = 0; i < x.length; i++) {
            int border = x.length + model.blockOf(i);
            jacobian.visit(i, i, rows[i].a());
            jacobian.visit(i, border, b[i] * slope[i] + rows[i].c());
            jacobian.visit(border, i, model.isOnSphere() ? 2 * x[i] : 1);
        }
    }

    /** Whether the matrix is singular to working precision; if it is sparse, whether it is so exactly. */
    boolean isSingular() {
        return factors instanceof Lu dense ? !(dense.reciprocalCondition() >= EPS) : factors.isSingular();
    }

    Direction solve(double[] phi) {
        int n = phi.length;
        double[] d = factors.solve(Vectors.of(n + excess.length, i -> i < n ? -phi[i] - b[i] * r[i] : -excess[i - n]));
        double[] dx = Arrays.copyOf(d, n);
        double[] dy = m.times(dx);
        for (int i = 0; i < n; i++) {
            dy[i] += r[i] + d[n + model.blockOf(i)] * slope[i];
        }
        return new Direction(dx, dy, Arrays.copyOfRange(d, n, d.length));
    }
}
