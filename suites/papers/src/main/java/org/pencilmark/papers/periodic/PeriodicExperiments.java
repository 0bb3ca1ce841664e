package org.pencilmark.papers.periodic;

import java.util.Comparator;
import java.util.List;
import org.pencilmark.api.Solver;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.periodic.PeriodicDatasets;
import org.pencilmark.datasets.periodic.PeriodicSchurExpected;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Experiment;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.periodic.CollapsedQz;
import org.pencilmark.reference.periodic.ExplicitProduct;
import org.pencilmark.reference.periodic.LiftedQz;
import org.pencilmark.reference.periodic.PeriodicQz;

/** The experiments of the periodic family. */
public final class PeriodicExperiments {
    public static final List<Experiment> ALL = List.of(new Experiment(
            "periodic-accuracy",
            "Small eigenvalues of a long product, by four methods",
            "Granat, Kågström and Kressner (2007)",
            PeriodicExperiments::accuracy));

    private PeriodicExperiments() {}

    private static void accuracy(Notebook notebook) {
        double periodic = worstError(new PeriodicQz(), "graded-20");
        notebook.compare("graded-20: periodic QZ finds the small eigenvalues", "accurate", periodic, periodic < 1e-12);
        double formed = worstError(new ExplicitProduct(), "graded-20");
        notebook.compare("graded-20: the formed product does not", "no digit", formed, formed > 1);
        double collapsed = worstError(new CollapsedQz(), "graded-20");
        notebook.compare("graded-20: collapsing is not backward stable", "no digit", collapsed, collapsed > 1);
        double lifted = worstError(new LiftedQz(), "graded-20");
        notebook.compare("graded-20: lifting is accurate", "accurate", lifted, lifted < 1e-10);
        double wide = worstError(new PeriodicQz(), "fibonacci-1000");
        notebook.compare("fibonacci-1000: the factored form avoids overflow", "accurate", wide, wide < 1e-10);
        notebook.remark(
                "Ours is the largest relative error of an eigenvalue. The paper makes these claims without figures;"
                        + " the problems are this suite's.");
    }

    private static double worstError(Solver<PeriodicSchur, PeriodicSchur.Solution> solver, String name) {
        Case<PeriodicSchur> given = PeriodicDatasets.SCHUR.curated(name);
        List<Wide> known = byModulus(
                given.expected(PeriodicSchurExpected.class).orElseThrow().eigenvalues());
        List<Wide> computed =
                byModulus(solver.solve(given.problem()).orElseThrow().eigenvalues());
        return Vectors.max(known.size(), i -> computed.get(i).relativeDistance(known.get(i)));
    }

    private static List<Wide> byModulus(List<Wide> values) {
        return values.stream().sorted(Comparator.comparingDouble(Wide::log2)).toList();
    }
}
