package org.pencilmark.papers.pencil;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.pencil.ModelPencils;
import org.pencilmark.datasets.pencil.PencilDatasets;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.pencil.ToeplitzRrqr;
import org.pencilmark.reference.pencil.ToeplitzSvd;

/** The examples of Yalamov and Mitrouli. Our rank tolerances are relative, where theirs are absolute. */
final class AnnihilationExperiment {
    private static final ToeplitzRrqr RRQR = new ToeplitzRrqr();

    private AnnihilationExperiment() {}

    static void run(Notebook notebook) {
        for (String name : List.of(
                "kagstrom-ruhe-at-1",
                "kagstrom-ruhe-at-2",
                "kagstrom-ruhe-at-3",
                "tiny-cluster-ones",
                "tiny-cluster-resolved",
                "tiny-cluster-merged",
                "kalogeropoulos-mitrouli-at-0",
                "kalogeropoulos-mitrouli-at-2")) {
            Case<JordanStructure> given = PencilDatasets.JORDAN.curated(name);
            String paper = requireNonNull(given.provenance().printed())
                    .path("blocks")
                    .toString()
                    .replace(",", ", ");
            String ours = blocks(RRQR, given.problem());
            notebook.compare(name + ": blocks", paper, ours, ours.equals(paper));
        }
        absoluteTolerance(notebook);
        String bySvd = blocks(
                new ToeplitzSvd(),
                PencilDatasets.JORDAN.curated("tiny-cluster-resolved").problem());
        notebook.compare("tiny-cluster-resolved: blocks by the SVD", "not [1]", bySvd, !bySvd.equals("[1]"));
        twoCells(notebook);
        double smallest = Svd.smallest(Matrix.ofRows(new double[][] {{1, 100}, {0, 1}}));
        notebook.disputed(
                "Lemma 3: least singular value of [1 100; 0 1]",
                "at least 0.707",
                smallest,
                smallest >= Math.sqrt(0.5),
                "the lemma is false");
    }

    private static void absoluteTolerance(Notebook notebook) {
        JordanStructure problem =
                PencilDatasets.JORDAN.curated("kagstrom-ruhe-at-2").problem();
        String ours = blocks(RRQR, problem.withRankTolerance(1e-15 / (Norms.two(problem.a()) + 2)));
        notebook.disputed(
                "kagstrom-ruhe-at-2: blocks at the absolute 1e-15",
                "[3, 2]",
                ours,
                ours.equals("[3, 2]"),
                "that is below rounding level");
    }

    private static void twoCells(Notebook notebook) {
        for (int m : notebook.settings().full() ? List.of(10, 20, 40, 60, 80, 100) : List.of(10, 20, 40, 60)) {
            JordanStructure problem =
                    new JordanStructure(ModelPencils.twoCells(m), Complex.ONE).withRankTolerance(1e-12);
            String ours = blocks(RRQR, problem) + " " + blocks(RRQR, problem.withPoint(Complex.of(2)));
            String paper = m == 100 ? "[103] [101]" : "[" + m + "] [" + m + "]";
            notebook.disputed(
                    "Example 3, m = " + m + ": blocks at 1 and 2",
                    paper,
                    ours,
                    ours.equals(paper),
                    m <= 60 ? "" : "rounding decides at this size");
        }
    }

    private static String blocks(Solver<JordanStructure, JordanStructure.Solution> solver, JordanStructure problem) {
        return solver.solve(problem)
                .solution()
                .map(solution -> Arrays.toString(solution.blocks()))
                .orElse("gave up");
    }
}
