package org.pencilmark.reference.singular;

import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.BreakdownException;

/** The transformation [s c; -rho c  s] of two neighbouring indices: plane for rho = 1, and hyperbolic for rho = -1. */
public record Rotation(double s, double c, double rho) {

    /** The rotation with s / c = t. */
    static Rotation ofTangent(double t, double rho) {
        double c = 1 / (rho > 0 ? Math.hypot(1, t) : Math.sqrt(Math.abs(1 - t)) * Math.sqrt(Math.abs(1 + t)));
        if (Double.isNaN(t) || Double.isInfinite(c)) {
            throw new BreakdownException("no rotation exists for a 2 x 2 subproblem");
        }
        return Double.isInfinite(t) ? new Rotation(Math.signum(t), 0, rho) : new Rotation(t * c, c, rho);
    }

    public Matrix matrix() {
        return Matrix.ofRows(new double[] {s, c}, new double[] {-rho * c, s});
    }

    /** Whether it exchanges two opposite signs of the signature that it acts on. Its determinant is then -1. */
    boolean exchangesSigns() {
        return rho < 0 && Math.abs(s) < c;
    }

    Rotation inverseTranspose() {
        double determinant = exchangesSigns() ? -1 : 1;
        return new Rotation(determinant * s, determinant * rho * c, rho);
    }

    /** Multiplies rows i and i + 1 from the left, in the columns from {@code first} on. */
    void turnRows(double[][] rows, int i, int first) {
        double[] upper = rows[i];
        double[] lower = rows[i + 1];
        for (int k = first; k < upper.length; k++) {
            double x = upper[k];
            upper[k] = s * x + c * lower[k];
            lower[k] = s * lower[k] - rho * c * x;
        }
    }

    /** Multiplies columns i and i + 1 of an upper triangle from the right, by the transpose. */
    void turnColumns(double[][] triangle, int i) {
        for (int k = 0; k <= i + 1; k++) {
            double[] row = triangle[k];
            double x = row[i];
            row[i] = s * x + c * row[i + 1];
            row[i + 1] = s * row[i + 1] - rho * c * x;
        }
    }
}
