package org.pencilmark.reference.complementarity;

import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Vectors;

/**
 * The principal pivoting method of Graves (1967), with its lexicographic rule. Every basis is complementary: a step
 * exchanges one pair, or two where the diagonal pivot is zero.
 *
 * <p>It solves a problem with a P-matrix, and solves or refutes a semidefinite one. O(n^2) a step, and up to 2^n steps.
 */
public final class Graves extends LcpSolver {

    public Graves() {
        super("graves", "all", "(p-matrix | positive-semidefinite) & !exponential-pivoting");
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        return work.densely(() -> pivot(work));
    }

    private static Answer<Lcp.Solution> pivot(Workspace work) {
        int n = work.size();
        Equilibration scaling = work.scaling();
        Tableau tableau = new Tableau(scaling.scaled(), new double[n]);
        int limit = 50 * n + 5000;
        for (int step = 0; step < limit; step++) {
            int[] negative = IntStream.range(0, n)
                    .filter(i -> tableau.value(i) < -Tableau.ZERO)
                    .toArray();
            if (negative.length == 0) {
                return work.test().answer(scaling.original(tableau.x())).after(step);
            }
            int t = tableau.lexicographicMinimum(negative, (i, j) -> -tableau.inverse(i, j) / tableau.value(i));
            int entering = tableau.complementOfRow(t);
            double[] a = tableau.column(entering);
            double small = Tableau.ZERO * Math.max(1, Vectors.maxAbs(a));
            int[] falling = IntStream.range(0, n).filter(i -> a[i] > small).toArray();
            if (a[t] < -small) {
                tableau.pivot(t, entering, a);
            } else if (falling.length == 0) {
                double[] y = Vectors.times(Tableau.withoutNoise(tableau.inverseRow(t)), scaling.rows());
                return work.test()
                        .refutation(y, "ends on a row that proves nothing")
                        .after(step + 1);
            } else if (!exchangeTwoPairs(tableau, t, a, falling)) {
                return Answer.gaveUp("finds no pivot, as can happen if M is not semidefinite");
            }
        }
        return Answer.gaveUp("has not ended in " + limit + " steps");
    }

    private static boolean exchangeTwoPairs(Tableau tableau, int t, double[] a, int[] falling) {
        int s = tableau.lexicographicMinimum(
                falling,
                (i, j) -> (tableau.inverse(i, j) - tableau.value(i) * tableau.inverse(t, j) / tableau.value(t)) / a[i]);
        int second = tableau.complementOfRow(s);
        if (s == t || Math.abs(tableau.column(second)[t]) <= Tableau.ZERO) {
            return false;
        }
        tableau.pivot(s, tableau.complementOfRow(t), a);
        tableau.pivot(t, second, tableau.column(second));
        return true;
    }
}
