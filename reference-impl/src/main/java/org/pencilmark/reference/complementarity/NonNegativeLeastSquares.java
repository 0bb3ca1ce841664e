package org.pencilmark.reference.complementarity;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The active-set method of Lawson and Hanson (1974) for the least |E v - f| over v &ge; 0, with an updated QR. */
public final class NonNegativeLeastSquares {
    private final Matrix e;
    private final double[] f;
    private final Matrix moduli;
    private final double[] columnLengths;
    private final UpdatedQr qr;

    /** The variables that may be positive, in the order of their columns in the factorization. */
    private final List<Integer> free = new ArrayList<>();

    private double[] v;

    /** The minimizer, and how many times a variable was freed. */
    public record Fit(double[] v, int steps) {}

    private NonNegativeLeastSquares(Matrix e, double[] f) {
        this.e = e;
        this.f = f;
        moduli = e.abs();
        columnLengths = Norms.ofColumns(e);
        qr = new UpdatedQr(e.rows());
        v = new double[e.cols()];
    }

    /** The v &ge; 0 that minimizes |E v - f|. */
    public static Fit solve(Matrix e, double[] f) {
        return new NonNegativeLeastSquares(e, f).minimize();
    }

    /**
     * A point of least length in a polyhedron.
     *
     * @param consistency 1 / (1 + |v|^2), which is at rounding level if the polyhedron is empty
     */
    public record Shortest(double[] v, double consistency) {}

    /** The shortest v with G v &ge; h, from the residual of the dual problem. */
    public static Shortest shortest(Matrix g, double[] h) {
        int n = g.cols();
        Matrix e = Matrices.sideBySide(g, Matrix.columnOf(h)).transpose();
        double[] last = Vectors.unit(n + 1, n);
        double[] r = Vectors.minus(e.times(solve(e, last).v()), last);
        return new Shortest(Vectors.of(n, i -> -r[i] / r[n]), -r[n]);
    }

    private Fit minimize() {
        int steps = 0;
        while (steps < 10 * v.length + 100 && freeOne()) {
            advance();
            steps++;
        }
        return new Fit(v, steps);
    }

    /** Frees the variable of steepest descent, passing over those whose gradient proves to be rounding noise. */
    private boolean freeOne() {
        double[] descent = e.transposeTimes(Vectors.minus(f, e.times(v)));
        double noise = 10 * EPS * Vectors.norm(Vectors.plus(Vectors.abs(f), moduli.times(v)));
        List<Integer> candidates = IntStream.range(0, v.length)
                .filter(j -> v[j] == 0 && descent[j] > noise * columnLengths[j])
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -descent[j]))
                .toList();
        for (int j : candidates) {
            if (qr.append(e.column(j).toColumnMajor())) {
                free.add(j);
                if (fit()[j] > 0) {
                    return true;
                }
                bind(free.size() - 1);
            }
        }
        return false;
    }

    /** Walks towards the fit, and binds each variable that reaches zero on the way. */
    private void advance() {
        double[] fit = fit();
        for (OptionalInt hit = firstToVanish(fit); hit.isPresent(); hit = firstToVanish(fit)) {
            int j = hit.getAsInt();
            v = Vectors.positivePart(Vectors.plus(v, share(j, fit), Vectors.minus(fit, v)));
            v[j] = 0;
            for (int position = free.size() - 1; position >= 0; position--) {
                if (v[free.get(position)] == 0) {
                    bind(position);
                }
            }
            fit = fit();
        }
        v = fit;
    }

    private void bind(int position) {
        free.remove(position);
        qr.remove(position);
    }

    private OptionalInt firstToVanish(double[] fit) {
        return free.stream()
                .mapToInt(Integer::intValue)
                .filter(j -> fit[j] <= 0)
                .reduce((a, b) -> share(b, fit) < share(a, fit) ? b : a);
    }

    private double share(int j, double[] fit) {
        return v[j] / (v[j] - fit[j]);
    }

    private double[] fit() {
        double[] coefficients = qr.fit(f);
        double[] fit = new double[v.length];
        IntStream.range(0, coefficients.length).forEach(k -> fit[free.get(k)] = coefficients[k]);
        return fit;
    }
}
