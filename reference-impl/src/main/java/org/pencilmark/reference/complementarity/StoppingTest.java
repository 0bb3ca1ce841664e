package org.pencilmark.reference.complementarity;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;

/**
 * Decides whether a point solves an LCP to its tolerance, or a vector proves it infeasible. No solver of {@code lcp}
 * answers without it.
 *
 * <p>Each row is measured against its largest entry, and x against the scale sigma of the most negative such q_i. An
 * entry of w counts as zero within the rounding error of computing it.
 */
final class StoppingTest {
    /** A margin below the tolerance, so that no other way of summing M x + q can undo a success. */
    static final double MARGIN = 0.9;

    private final Lcp problem;
    private final Columns columns;
    private final double rounding;
    private final Units plain;
    private final Units byColumns;

    /** The sizes in which x_j and w_i are measured, given the scales of the columns and the row maxima under them. */
    private record Units(double[] x, double[] rows, double[] w, double sigma) {
        static Units of(Columns m, double[] q, double[] x) {
            double[] rows = m.rowMaxima(x);
            double negative = 0;
            double any = 0;
            for (int i = 0; i < q.length; i++) {
                double scaled = rows[i] > 0 ? q[i] / rows[i] : 0;
                negative = Math.max(negative, -scaled);
                any = Math.max(any, Math.abs(scaled));
            }
            double sigma = negative > 0 ? negative : any > 0 ? any : 1;
            double[] w = new double[q.length];
            for (int i = 0; i < q.length; i++) {
                w[i] = rows[i] > 0 ? rows[i] * sigma : q[i] != 0 ? Math.abs(q[i]) : sigma;
            }
            return new Units(Vectors.times(x, sigma), rows, w, sigma);
        }
    }

    StoppingTest(Lcp problem, Columns columns) {
        this.problem = problem;
        this.columns = columns;
        rounding = 30 * problem.size() * EPS;
        plain = Units.of(columns, problem.q(), Vectors.filled(problem.size(), 1));
        double[] scales = Vectors.map(columns.columnMaxima(), size -> size >= Double.MIN_NORMAL ? 1 / size : 1);
        byColumns = Units.of(columns, problem.q(), scales);
    }

    /** Powers of two that give the rows of M the same weight, whatever the scales of the columns. */
    double[] rowFactors() {
        return Scales.reciprocals(byColumns.rows);
    }

    /** The point as an answer, without its slightly negative entries if it can spare them; or giving up. */
    Answer<Lcp.Solution> answer(double[] x) {
        return isSolution(x) ? accepted(x) : Answer.gaveUp("ends at a point that is no solution");
    }

    /** As {@link #answer}, for a point that is known to pass. */
    Answer<Lcp.Solution> accepted(double[] x) {
        double[] clipped = Vectors.positivePart(x);
        return Answer.solved(new Lcp.Solution(Arrays.equals(clipped, x) || isSolution(clipped) ? clipped : x));
    }

    boolean isSolution(double[] x) {
        return violations(x).isEmpty();
    }

    /** The indices at which x or w is negative, both are positive, or rounding errors hide which. */
    BitSet violations(double[] x) {
        double[] q = problem.q();
        double[] w = columns.affine(x, q);
        double[] sizes = columns.moduliTimes(x);
        BitSet violated = new BitSet(x.length);
        for (int i = 0; i < x.length; i++) {
            double noise = rounding * sizes[i];
            double visible = 0.01 * Math.max(plain.w[i], Math.abs(q[i]));
            double clear = shrink(w[i], MARGIN * Math.min(noise, visible));
            boolean holds = Double.isFinite(x[i])
                    && noise <= MARGIN * x.length * visible
                    && isComplementary(i, x[i], clear, plain)
                    && isComplementary(i, x[i], clear, byColumns);
            if (!holds) {
                violated.set(i);
            }
        }
        return violated;
    }

    /** A value moved towards zero by its rounding error. */
    static double shrink(double value, double noise) {
        return Math.copySign(Math.max(Math.abs(value) - noise, 0), value);
    }

    private boolean isComplementary(int i, double x, double w, Units units) {
        return Math.abs(Math.min(x / units.x[i], w / units.w[i])) <= MARGIN * problem.tolerance();
    }

    /** The claim of no solution if y proves it, and otherwise giving up for a reason. */
    Answer<Lcp.Solution> refutation(double[] y, String otherwise) {
        return provesInfeasible(y) ? Answer.noSolution(new Lcp.Farkas(y)) : Answer.gaveUp(otherwise);
    }

    /** Whether y &ge; 0 has q'y &lt; 0, and M'y &le; 0 to within rounding. */
    private boolean provesInfeasible(double[] y) {
        if (!Vectors.isFinite(y) || Arrays.stream(y).anyMatch(entry -> entry < 0)) {
            return false;
        }
        Matrix moduli = problem.m().abs();
        double gap = -Vectors.dot(problem.q(), y) - 2 * rounding * Vectors.dot(Vectors.abs(problem.q()), y);
        double longest = Vectors.maxAbs(Vectors.times(y, plain.w));
        double[] sizes = Norms.columnMaxima(moduli.scaleRows(Vectors.map(plain.w, unit -> plain.sigma / unit)));
        double allowed = MARGIN * Math.min(problem.tolerance() * gap, rounding * longest) / plain.sigma;
        double[] excess = Vectors.plus(problem.m().transposeTimes(y), -MARGIN * rounding, moduli.transposeTimes(y));
        return gap > 0 && IntStream.range(0, y.length).allMatch(j -> excess[j] <= allowed * sizes[j]);
    }
}
