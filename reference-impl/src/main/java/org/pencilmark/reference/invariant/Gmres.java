package org.pencilmark.reference.invariant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.invariant.Tall;

/**
 * GMRES (Saad and Schultz 1986) from a zero start and without restarts. Real data stay real.
 *
 * @param x the solution, as a column
 */
record Gmres(Matrix x, int steps) {
    /** Stops when the 2-norm of the residual is at most a goal, or after so many steps. */
    static Gmres solve(UnaryOperator<Matrix> operator, Matrix b, double goal, int maxSteps) {
        List<Accumulator> basis = new ArrayList<>();
        List<Complex[]> triangle = new ArrayList<>();
        List<Rotation> rotations = new ArrayList<>();
        List<Complex> right = new ArrayList<>();
        Matrix next = b;
        double length = Tall.norm(b);
        Complex residual = Complex.of(length);
        for (int j = 0; j < Math.min(maxSteps, b.rows()) && residual.abs() > goal; j++) {
            // Arnoldi, by modified Gram-Schmidt.
            Matrix v = next.dividedBy(length);
            basis.add(Accumulator.of(v));
            Accumulator w = Accumulator.of(operator.apply(v));
            Complex[] h = new Complex[j + 2];
            for (int i = 0; i <= j; i++) {
                h[i] = basis.get(i).dot(w);
                w.add(h[i].negate(), basis.get(i));
            }
            next = w.toMatrix();
            length = Tall.norm(next);
            h[j + 1] = Complex.of(length);

            // Rotate the Hessenberg matrix to a triangle, which reveals the residual.
            rotations.forEach(rotation -> rotation.apply(h));
            Rotation rotation = Rotation.zeroing(j, h[j], length);
            rotation.apply(h);
            rotations.add(rotation);
            triangle.add(h);
            right.add(rotation.c.conjugate().times(residual));
            residual = residual.times(-rotation.s);
        }
        int steps = basis.size();
        Matrix y = Triangular.solveUpper(
                Matrix.ofComplex(steps, steps, (i, j) -> i <= j ? triangle.get(j)[i] : Complex.ZERO),
                ComplexVector.of(right).asColumn());
        Accumulator x = new Accumulator(b.rows(), 1);
        for (int j = 0; j < steps; j++) {
            x.add(y.at(j, 0), basis.get(j));
        }
        return new Gmres(x.toMatrix(), steps);
    }

    /** The unitary matrix [conj(c) s; -s c] on two neighbouring entries. */
    private record Rotation(int row, Complex c, double s) {
        static Rotation zeroing(int row, Complex top, double bottom) {
            double length = Math.hypot(top.abs(), bottom);
            return new Rotation(row, top.dividedBy(length), bottom / length);
        }

        void apply(Complex[] h) {
            Complex top = c.conjugate().times(h[row]).plus(h[row + 1].times(s));
            h[row + 1] = c.times(h[row + 1]).minus(h[row].times(s));
            h[row] = top;
        }
    }
}
