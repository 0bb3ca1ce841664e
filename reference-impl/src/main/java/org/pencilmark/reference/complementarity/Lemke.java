package org.pencilmark.reference.complementarity;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Vectors;

/**
 * Lemke's (1965) complementary pivoting, with the lexicographic rule. An artificial variable z, times a covering
 * vector d, makes the start feasible; each pivot then brings in the complement of the variable that left, until z does.
 *
 * <p>It solves a problem with a P-matrix or a strictly copositive matrix, and solves or refutes a semidefinite one.
 * Elsewhere a ray proves nothing, and it gives up. O(n^2) a pivot, and up to 2^n pivots.
 */
public final class Lemke extends LcpSolver {
    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param covering the positive vector d, as a function of n
     */
    public record Options(boolean equilibrate, IntFunction<double[]> covering) {
        public static final Options DEFAULT = new Options(true, n -> Vectors.filled(n, 1));
    }

    public Lemke() {
        this(Options.DEFAULT);
    }

    public Lemke(Options options) {
        super("lemke", "all", "(p-matrix | strictly-copositive | positive-semidefinite) & !exponential-pivoting");
        this.options = options;
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        return work.densely(() -> pivot(work));
    }

    private Answer<Lcp.Solution> pivot(Workspace work) {
        Lcp problem = work.problem();
        int n = problem.size();
        if (Arrays.stream(problem.q()).allMatch(entry -> entry >= 0)) {
            return Answer.solved(new Lcp.Solution(new double[n])).after(0);
        }
        StoppingTest test = work.test();
        Equilibration scaling = options.equilibrate() ? work.scaling() : Equilibration.none(problem);
        double[] covering = options.covering().apply(n);
        Tableau tableau = new Tableau(scaling.scaled(), covering);
        int z = tableau.artificial();
        int rowOfZ = tableau.lexicographicMinimum(IntStream.range(0, n).toArray(), covering);
        int left = tableau.pivot(rowOfZ, z, tableau.column(z));
        while (tableau.pivots() < 50 * n + 5000) {
            if (left == z
                    || (tableau.value(rowOfZ) <= Tableau.ZERO && test.isSolution(scaling.original(tableau.x())))) {
                return test.answer(scaling.original(tableau.x())).after(tableau.pivots());
            }
            int entering = tableau.complement(left);
            double[] column = tableau.column(entering);
            OptionalInt blocking = blockingRow(tableau, column, rowOfZ);
            if (blocking.isEmpty()) {
                double[] y = scaling.original(Tableau.withoutNoise(tableau.ray(entering)));
                return test.refutation(y, "ends on a ray that proves nothing").after(tableau.pivots());
            }
            left = tableau.pivot(blocking.getAsInt(), entering, column);
        }
        return Answer.gaveUp("has not ended in " + tableau.pivots() + " pivots");
    }

    /** The row whose variable reaches zero first; that of z wherever it ties. */
    private static OptionalInt blockingRow(Tableau tableau, double[] column, int rowOfZ) {
        double threshold = Tableau.ZERO * Math.max(1, Vectors.maxAbs(column));
        int[] falling = IntStream.range(0, column.length)
                .filter(i -> column[i] > threshold)
                .toArray();
        if (falling.length == 0) {
            return OptionalInt.empty();
        }
        int[] first = Tableau.nearlyLeast(falling, i -> tableau.value(i) / column[i]);
        return OptionalInt.of(
                Arrays.binarySearch(first, rowOfZ) >= 0 ? rowOfZ : tableau.lexicographicMinimum(first, column));
    }
}
