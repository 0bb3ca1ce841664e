package org.pencilmark.papers.complementarity;

import java.util.List;
import java.util.Map;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.complementarity.LcpProblems;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.complementarity.DampedNewtonMin;
import org.pencilmark.reference.complementarity.DampedNewtonMin.Rule;
import org.pencilmark.reference.complementarity.Graves;
import org.pencilmark.reference.complementarity.Lemke;
import org.pencilmark.reference.complementarity.NewtonMin;

/** The iterations of the damped Newton-min methods on Fathi's problem, and of the pivoting methods on their worst cases. */
final class FathiCounts {
    /** Above this order the steps use the structure of the matrix. */
    private static final int GENERAL_ORDER = 512;

    /** The printed counts that are not n. */
    private static final Map<Integer, Integer> WIDE_OVERSHOOT = Map.of(512, 524, 1024, 6367, 2048, 16_337);

    private FathiCounts() {}

    static void table(Notebook notebook) {
        boolean full = notebook.settings().full();
        for (int n = 8; n <= (full ? 2048 : 512); n *= 2) {
            Lcp problem = LcpProblems.fathi(n).problem();
            exactly(notebook, "newton-min-hp, 1e-7, n = " + n, n, steps(problem, Rule.HARKER_PANG, 1e-7));
            exactly(
                    notebook,
                    "newton-min-hp, 1e-5, n = " + n,
                    WIDE_OVERSHOOT.getOrDefault(n, n),
                    steps(problem, Rule.HARKER_PANG, 1e-5));
            exactly(notebook, "newton-min-hp-ext, n = " + n, n, steps(problem, Rule.EXTENDED, 0));
            long exact = steps(problem, Rule.EXACT, 0);
            if (n < 512) {
                exactly(notebook, "newton-min-exact, n = " + n, n, exact);
            } else {
                notebook.compare(
                        "newton-min-exact, n = " + n + ", within 3", n + 1, exact, Math.abs(exact - n - 1) <= 3);
            }
            if (n == 64 || n == 128) {
                int original = n == 64 ? 65 : 63;
                long ours = steps(problem, Rule.HARKER_PANG, 1e-7);
                notebook.disputed(
                        "Harker and Pang's own count, n = " + n,
                        original,
                        ours,
                        ours == original,
                        "Dussault, Frappier and Gilbert also get n");
            }
        }
        if (!full) {
            notebook.remark("The rows n = 1024 and 2048 run with --full.");
        }
    }

    static void worstCases(Notebook notebook) {
        Lemke unscaled = new Lemke(new Lemke.Options(false, Lemke.Options.DEFAULT.covering()));
        for (int n : new int[] {4, 8, 10}) {
            for (String name : List.of("Murty", "Fathi")) {
                Lcp problem = (name.equals("Murty") ? LcpProblems.murty(n) : LcpProblems.fathi(n)).problem();
                String on = " on " + name + ", n = " + n;
                exactly(notebook, "lemke" + on, 1 << n, Measures.iterations(unscaled.solve(problem)));
                exactly(notebook, "graves" + on, (1 << n) - 1, Measures.iterations(new Graves().solve(problem)));
                exactly(notebook, "newton-min" + on, n, Measures.iterations(new NewtonMin().solve(problem)));
            }
        }
    }

    private static long steps(Lcp problem, Rule rule, double overshoot) {
        DampedNewtonMin solver = new DampedNewtonMin(new DampedNewtonMin.Options(rule, overshoot, n -> 40_000));
        return Measures.iterations(
                problem.size() <= GENERAL_ORDER
                        ? solver.solve(problem)
                        : solver.solveWith(problem, new FathiStructure(problem.size())));
    }

    private static void exactly(Notebook notebook, String claim, long paper, long ours) {
        notebook.compare(claim, paper, ours, ours == paper);
    }
}
