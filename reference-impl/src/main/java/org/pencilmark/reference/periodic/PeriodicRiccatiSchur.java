package org.pencilmark.reference.periodic;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.PeriodicRiccati;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Region;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.periodic.RiccatiStep;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The Schur method for the periodic Riccati equation (Hench and Laub 1994). O(p n^3).
 *
 * <p>With G_k = B_k R_k^-1 B_k', the stable periodic deflating subspace of the pairs L_k = [A_k 0; -Q_k E_(k-1)'] and M_k
 * = [E_k G_k; 0 A_k'] is the span of [I; X_k E_(k-1)]. That basis is accurate only if X is of moderate size, so the
 * weights are scaled by a power of two: first by a guess, and again if the guess proves poor.
 */
public final class PeriodicRiccatiSchur extends ReferenceSolver<PeriodicRiccati, PeriodicRiccati.Solution> {
    /** A scaled solution within 2^this of 1 is moderate. */
    private static final int MODERATE = 6;

    public PeriodicRiccatiSchur() {
        super(PeriodicRiccati.KIND, "periodic-riccati-schur", "all", "!unsolvable");
    }

    @Override
    protected Answer<PeriodicRiccati.Solution> attempt(PeriodicRiccati problem) {
        int p = problem.period();
        List<Matrix> g = IntStream.range(0, p)
                .mapToObj(k -> product(
                        problem.b().get(k),
                        Lu.of(problem.r().get(k)).solve(problem.b().get(k).transpose())))
                .toList();
        int scale = firstScale(largest(problem.q()), largest(g));
        Optional<List<Matrix>> graphs = stableGraphs(problem, g, scale);
        if (graphs.isEmpty() && largest(g) > 0 && scale < -Math.getExponent(largest(g))) {
            // With a tiny Q and an unstable system, X is as large as the inverse of G.
            scale = -Math.getExponent(largest(g));
            graphs = stableGraphs(problem, g, scale);
        }
        double size = graphs.map(PeriodicRiccatiSchur::largest).orElse(0.0);
        if (size > 0 && largest(problem.q()) > 0 && Math.abs(Math.getExponent(size)) > MODERATE) {
            scale += Math.getExponent(size);
            graphs = stableGraphs(problem, g, scale);
        }
        if (graphs.isEmpty()) {
            return Answer.noSolution();
        }
        List<Matrix> x = new ArrayList<>();
        for (int k = 0; k < p; k++) {
            Matrix y =
                    Lu.of(problem.descriptor(k - 1)).solveFromRight(graphs.get().get(k));
            x.add(y.plus(y.transpose()).scalb(scale - 1));
        }
        return x.stream().allMatch(Matrix::isFinite) && stabilizes(problem, x)
                ? Answer.solved(new PeriodicRiccati.Solution(x))
                : Answer.gaveUp("the computed solution does not stabilize");
    }

    /** The exponent of a guess at the size of X, from the sizes of Q and G. */
    private static int firstScale(double q, double g) {
        if (q == 0 || g == 0) {
            return q > 0 ? Math.getExponent(q) : g > 0 ? -Math.getExponent(g) : 0;
        }
        return (Math.getExponent(q) - Math.getExponent(g)) / 2;
    }

    /** The matrices X_k E_(k-1) / 2^scale. Empty if the stable subspace is not the graph of such matrices. */
    private static Optional<List<Matrix>> stableGraphs(PeriodicRiccati problem, List<Matrix> g, int scale) {
        int n = problem.size();
        Matrix zero = Matrices.zeros(n, n);
        List<Matrix> factors = new ArrayList<>();
        for (int k = 0; k < problem.period(); k++) {
            Matrix a = problem.a().get(k);
            Matrix q = problem.q().get(k).scalb(-scale);
            factors.add(Matrices.blocks(
                    a, zero, q.negate(), problem.descriptor(k - 1).transpose()));
            factors.add(Matrices.blocks(problem.descriptor(k), g.get(k).scalb(scale), zero, a.transpose()));
        }
        PeriodicForm.Decomposition schur = alternating(factors).schur();
        List<Wide> values = schur.eigenvalues();
        if (values.stream().filter(Region.INSIDE::contains).count() != n) {
            return Optional.empty();
        }
        List<Matrix> bases = schur.reordered(i -> Region.INSIDE.contains(values.get(i)))
                .form()
                .q();
        List<Matrix> graphs = new ArrayList<>();
        for (int k = 0; k < problem.period(); k++) {
            Matrix top = bases.get(2 * k).block(0, n, 0, n);
            if (Svd.smallest(top) <= 2 * n * EPS) {
                return Optional.empty();
            }
            graphs.add(Lu.of(top).solveFromRight(bases.get(2 * k).block(n, 2 * n, 0, n)));
        }
        return Optional.of(graphs);
    }

    /** Eigenvalues on the unit circle may have been miscounted, so the closed loop is tested. */
    private static boolean stabilizes(PeriodicRiccati problem, List<Matrix> x) {
        List<Matrix> closedLoop = new ArrayList<>();
        for (int k = 0; k < problem.period(); k++) {
            RiccatiStep step = RiccatiStep.of(
                    problem.a().get(k), problem.b().get(k), problem.r().get(k), x.get((k + 1) % x.size()));
            closedLoop.addAll(List.of(step.closedLoop(), problem.descriptor(k)));
        }
        return alternating(closedLoop).eigenvalues().stream().allMatch(Region.INSIDE::contains);
    }

    /** The product in which every second factor is inverted. */
    private static PeriodicForm alternating(List<Matrix> factors) {
        if (!factors.stream().allMatch(Matrix::isFinite)) {
            throw new BreakdownException("the scaled data overflow");
        }
        int[] signatures =
                IntStream.range(0, factors.size()).map(k -> k % 2 == 0 ? 1 : -1).toArray();
        return PeriodicForm.squared(new PeriodicSchur(factors, signatures));
    }

    private static double largest(List<Matrix> matrices) {
        return matrices.stream().mapToDouble(Norms::frobenius).max().orElseThrow();
    }
}
