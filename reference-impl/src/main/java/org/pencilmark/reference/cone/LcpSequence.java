package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.complementarity.BlockPivot;
import org.pencilmark.reference.complementarity.LcpAuto;

/**
 * Solves positive definite LCPs that differ little from one to the next, by block principal pivoting from the last
 * solution. While the matrix and the support stay the same, so does the factorization, and an LCP costs one solve.
 */
final class LcpSequence {
    private static final BlockPivot PIVOTING = new BlockPivot(new BlockPivot.Options(10, n -> 50 * n + 100));

    /** From a cold start, pivoting would cross a sparse grid one cell a step. This one guesses the support first. */
    private static final LcpAuto COLD = new LcpAuto();

    private final double tolerance;
    private double[] last;
    private @Nullable Basis basis;

    private record Basis(Matrix m, int[] support, LinearSolver factors) {}

    LcpSequence(int n, double tolerance) {
        this.tolerance = tolerance;
        last = new double[n];
    }

    double[] solve(Matrix m, double[] q) {
        double[] y = onLastSupport(m, q).orElseGet(() -> byPivoting(m, q));
        last = y;
        return y;
    }

    @SuppressWarnings("ReferenceEquality") // comparing the entries would cost as much as the solve
    private Optional<double[]> onLastSupport(Matrix m, double[] q) {
        int[] support = IntStream.range(0, q.length).filter(i -> last[i] > 0).toArray();
        if (support.length == 0) {
            return Optional.empty();
        }
        if (basis == null || basis.m != m || !Arrays.equals(basis.support, support)) {
            basis = new Basis(m, support, LinearSolver.of(m.select(support, support)));
        }
        double[] y =
                Vectors.scatter(basis.factors.solve(Vectors.select(Vectors.times(q, -1), support)), support, q.length);
        double[] v = Vectors.plus(m.times(y), q);
        double noise = q.length * EPS * Vectors.maxAbs(q);
        boolean complementary = IntStream.range(0, q.length).allMatch(i -> last[i] > 0 ? y[i] >= 0 : v[i] >= -noise);
        return complementary ? Optional.of(y) : Optional.empty();
    }

    private double[] byPivoting(Matrix m, double[] q) {
        Lcp lcp = new Lcp(m, q).withTolerance(tolerance);
        Answer<Lcp.Solution> answer = Vectors.maxAbs(last) == 0 ? COLD.solve(lcp) : PIVOTING.solve(lcp.withStart(last));
        return answer.solution()
                .orElseThrow(() -> new BreakdownException("an LCP is not solved: " + answer))
                .x();
    }
}
