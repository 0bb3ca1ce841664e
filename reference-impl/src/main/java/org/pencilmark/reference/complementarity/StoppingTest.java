package org.pencilmark.reference.complementarity;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/**
 * Decides whether a point solves an LCP to its tolerance, or a vector proves it infeasible. No solver of this package
 * answers without it.
 *
 * <p>Each row is measured against its largest entry, and x against the scale sigma of the most negative such q_i. An
 * entry of w counts as zero within the rounding error of computing it.
 */
final class StoppingTest {
    /** A margin below the tolerance, so that no other way of summing M x + q can undo a success. */
    private static final double MARGIN = 0.9;

    private final Lcp problem;
    private final Matrix moduli;
    private final double rounding;
    private final Units plain;
    private final Units byColumns;

    /** The sizes in which x_j and w_i are measured. */
    private record Units(double[] x, double[] w, double sigma) {
        static Units of(Matrix moduli, double[] q, double[] x) {
            double[] rows = Norms.rowMaxima(moduli.scaleColumns(x));
            double negative = Vectors.max(q.length, i -> rows[i] > 0 ? -q[i] / rows[i] : 0);
            double any = Vectors.max(q.length, i -> rows[i] > 0 ? Math.abs(q[i]) / rows[i] : 0);
            double sigma = negative > 0 ? negative : any > 0 ? any : 1;
            double[] w = Vectors.of(q.length, i -> rows[i] > 0 ? rows[i] * sigma : q[i] != 0 ? Math.abs(q[i]) : sigma);
            return new Units(Vectors.times(x, sigma), w, sigma);
        }
    }

    StoppingTest(Lcp problem) {
        this.problem = problem;
        moduli = problem.m().abs();
        rounding = 30 * problem.size() * EPS;
        plain = Units.of(moduli, problem.q(), Vectors.filled(problem.size(), 1));
        byColumns =
                Units.of(moduli, problem.q(), Vectors.map(Norms.columnMaxima(moduli), size -> size > 0 ? 1 / size : 1));
    }

    /** The point as an answer, or giving up if it is no solution. */
    Answer<Lcp.Solution> answer(double[] x) {
        return isSolution(x)
                ? Answer.solved(new Lcp.Solution(x))
                : Answer.gaveUp("ends at a point that is no solution");
    }

    boolean isSolution(double[] x) {
        return Vectors.isFinite(x) && violations(x).isEmpty();
    }

    /** The indices at which x or w is negative, both are positive, or rounding errors hide which. */
    BitSet violations(double[] x) {
        double[] w = problem.slack(x);
        double[] noise = Vectors.times(moduli.times(Vectors.abs(x)), rounding);
        BitSet violated = new BitSet();
        for (int i = 0; i < x.length; i++) {
            double visible = 0.01 * Math.max(plain.w[i], Math.abs(problem.q()[i]));
            double clear = Math.copySign(Math.max(Math.abs(w[i]) - MARGIN * Math.min(noise[i], visible), 0), w[i]);
            boolean holds = noise[i] <= MARGIN * x.length * visible
                    && isComplementary(i, x[i], clear, plain)
                    && isComplementary(i, x[i], clear, byColumns);
            violated.set(i, !holds);
        }
        return violated;
    }

    private boolean isComplementary(int i, double x, double w, Units units) {
        return Math.abs(Math.min(x / units.x[i], w / units.w[i])) <= MARGIN * problem.tolerance();
    }

    /** Whether y &ge; 0 has q'y &lt; 0, and M'y &le; 0 to within rounding. */
    boolean provesInfeasible(double[] y) {
        if (!Vectors.isFinite(y) || Arrays.stream(y).anyMatch(entry -> entry < 0)) {
            return false;
        }
        double gap = -Vectors.dot(problem.q(), y) - 2 * rounding * Vectors.dot(Vectors.abs(problem.q()), y);
        double longest = Vectors.maxAbs(Vectors.times(y, plain.w));
        double[] columns = Norms.columnMaxima(moduli.scaleRows(Vectors.map(plain.w, unit -> plain.sigma / unit)));
        double allowed = MARGIN * Math.min(problem.tolerance() * gap, rounding * longest) / plain.sigma;
        double[] excess = Vectors.plus(problem.m().transposeTimes(y), -MARGIN * rounding, moduli.transposeTimes(y));
        return gap > 0 && IntStream.range(0, y.length).allMatch(j -> excess[j] <= allowed * columns[j]);
    }
}
