package org.pencilmark.papers.dynamics;

import java.util.List;
import org.pencilmark.papers.Experiment;
import org.pencilmark.papers.Notebook;

/** The experiments of the dynamics family. */
public final class DynamicsExperiments {
    public static final List<Experiment> ALL = List.of(
            new Experiment(
                    "spline-tables",
                    "Errors of spline collocation on two singular systems",
                    "Gaidomak, tables 1 and 2",
                    SplineCollocation::tables),
            new Experiment(
                    "spline-stability",
                    "Spline collocation diverges from degree 3",
                    "Gaidomak, theorem 6.1",
                    SplineCollocation::stability),
            new Experiment(
                    "bridge",
                    "Galerkin methods and time-stepping on a suspension bridge",
                    "Wang and Chen (2018), examples 5.1 and 5.2",
                    Bridge::run),
            new Experiment(
                    "laplace-contour",
                    "The error of the hyperbolic contour",
                    "Wu and Chen (2017), section 2 and remark 2.4",
                    LaplaceIteration::contour),
            new Experiment(
                    "laplace-least-element",
                    "A least-element system",
                    "Wu and Chen (2017), section 4.1",
                    LaplaceIteration::leastElement),
            new Experiment(
                    "signorini-sweeps",
                    "Sweeps on the parabolic Signorini problem",
                    "Wu and Chen (2017), section 4.2",
                    LaplaceIteration::signorini));

    private DynamicsExperiments() {}

    /** Records a figure that must lie within a share of another. */
    static void compareWithin(Notebook notebook, String claim, double wanted, double ours, double share) {
        notebook.compare(claim, wanted, ours, Math.abs(ours - wanted) <= share * Math.abs(wanted));
    }
}
