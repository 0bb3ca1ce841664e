package org.pencilmark.papers.cone;

import java.util.List;
import org.pencilmark.api.Solver;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.datasets.cone.ConeDatasets;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.Parallel;
import org.pencilmark.reference.cone.ConeNewton;
import org.pencilmark.reference.cone.ConeNewton.Stop;
import org.pencilmark.reference.cone.Multistart;
import org.pencilmark.reference.cone.NewtonMethod;
import org.pencilmark.reference.cone.ParetoEnumeration;

/** The counts and Table 1 of the two papers on Newton-type methods, on their matrices A1, A2 and A3. */
final class NewtonTables {
    private static final int STARTS = 1000;
    private static final String OTHER_STARTS = "the paper gives neither its starts nor its test of conditioning";

    /** A method's line of a table, with why its steps and its failures are not expected to agree, if they are not. */
    private record Line(
            NewtonMethod method, Stop stop, int[] steps, double[] failures, String onSteps, String onFailures) {}

    private static final List<Line> TABLES = List.of(
            new Line(
                    NewtonMethod.LATTICE_PROJECTION,
                    Stop.ADLY_RAMMAL,
                    new int[] {4, 6, 7},
                    new double[] {0, 0, 0},
                    "Adly, Haddou and Le get our counts",
                    "the paper's stop accepts the false root 0"),
            new Line(
                    NewtonMethod.SEMISMOOTH_FB,
                    Stop.ADLY_RAMMAL,
                    new int[] {8, 10, 11},
                    new double[] {5, 16, 31},
                    OTHER_STARTS,
                    OTHER_STARTS),
            new Line(
                    NewtonMethod.SEMISMOOTH_MIN,
                    Stop.ADLY_RAMMAL,
                    new int[] {2, 2, 2},
                    new double[] {47, 71, 95},
                    OTHER_STARTS,
                    OTHER_STARTS),
            new Line(
                    NewtonMethod.LATTICE_PROJECTION,
                    Stop.ADLY_HADDOU_LE,
                    new int[] {6, 7, 7},
                    new double[] {0, 0, 0},
                    "",
                    "our failures are at the false root 0"),
            new Line(
                    NewtonMethod.MEHROTRA,
                    Stop.ADLY_HADDOU_LE,
                    new int[] {6, 8, 7},
                    new double[] {8, 5, 0.6},
                    "",
                    OTHER_STARTS),
            new Line(
                    NewtonMethod.NONPARAMETRIC_IPM,
                    Stop.ADLY_HADDOU_LE,
                    new int[] {9, 10, 8},
                    new double[] {0, 0.6, 0.2},
                    "the paper does not give its step length",
                    ""),
            new Line(
                    NewtonMethod.SOFT_MAX,
                    Stop.ADLY_HADDOU_LE,
                    new int[] {8, 8, 9},
                    new double[] {33, 44, 46},
                    "",
                    OTHER_STARTS));

    private NewtonTables() {}

    static void counts(Notebook notebook) {
        int[] printed = {9, 23, 57};
        int last = 0;
        for (int k = 1; k <= 3; k++) {
            last = found(new ParetoEnumeration(), k);
            notebook.compare("Pareto eigenvalues of A" + k, printed[k - 1], last, last == printed[k - 1]);
        }
        notebook.disputed(
                "those of A3, by the introduction of Adly, Haddou and Le", 56, last, last == 56, "a misprint");
        multistart(notebook, NewtonMethod.LATTICE_PROJECTION, Stop.ADLY_RAMMAL, 1000, "it depends on the starts");
        multistart(notebook, NewtonMethod.LATTICE_PROJECTION, Stop.ADLY_HADDOU_LE, 7000, "");
        multistart(notebook, NewtonMethod.MEHROTRA, Stop.ADLY_HADDOU_LE, 7000, "");
        multistart(notebook, NewtonMethod.NONPARAMETRIC_IPM, Stop.ADLY_HADDOU_LE, 7000, "it depends on the starts");
    }

    static void stepsAndFailures(Notebook notebook) {
        for (Line line : TABLES) {
            ConeNewton.Options options = ConeNewton.Options.paper(line.method, line.stop, 0);
            for (int k = 1; k <= 3; k++) {
                Starts ours = Starts.of(matrix(k).pencil().a(), options, STARTS, 1);
                String name = (line.stop == Stop.ADLY_RAMMAL ? "2013, " : "2021, ") + new ConeNewton(options).id()
                        + " on A" + k;
                int steps = line.steps[k - 1];
                notebook.disputed(
                        name + ", mean steps",
                        steps,
                        ours.steps(),
                        Measures.within(0.25, steps, ours.steps()),
                        line.onSteps);
                failures(notebook, name + ", % failed", line.failures[k - 1], ours.failures(), line.onFailures);
                if (line.method == NewtonMethod.LATTICE_PROJECTION && line.stop == Stop.ADLY_RAMMAL) {
                    failures(
                            notebook,
                            name + ", % failed if the false root counts",
                            0,
                            ours.failures() - ours.falseRoots(),
                            "");
                }
            }
        }
        notebook.remark("Steps agree within a quarter, and failures within 3 points.");
    }

    private static void failures(Notebook notebook, String claim, double paper, int count, String dispute) {
        double percent = 100.0 * count / STARTS;
        notebook.disputed(claim, paper, percent, Math.abs(percent - paper) <= 3, dispute);
    }

    private static void multistart(Notebook notebook, NewtonMethod method, Stop stop, int starts, String dispute) {
        Multistart solver = new Multistart(new Multistart.Options(
                ConeNewton.Options.paper(method, stop, 0), starts, starts, Parallel.defaultThreads()));
        int ours = found(solver, 3);
        notebook.disputed(solver.id() + " on A3, " + starts + " starts", 57, ours, ours == 57, dispute);
    }

    private static int found(Solver<ParetoSpectrum, ParetoSpectrum.Solution> solver, int k) {
        return solver.solve(matrix(k))
                .solution()
                .map(spectrum -> spectrum.eigenvalues().length)
                .orElse(-1);
    }

    private static ParetoSpectrum matrix(int k) {
        return ConeDatasets.SPECTRUM.curated("adly-rammal-a" + k).problem();
    }
}
