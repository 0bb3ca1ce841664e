package org.pencilmark.papers.complementarity;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the complementarity family. */
public final class ComplementarityExperiments {
    private static final String PROXIMAL = "Bnouhachem, Noor, Khalfaoui and Sheng (2009), ";

    public static final List<Experiment> ALL = List.of(
            new Experiment(
                    "worst-cases",
                    "Steps on Murty's and Fathi's problems",
                    "Murty (1978); Fathi (1979); Dussault, Frappier and Gilbert (2018)",
                    FathiCounts::worstCases),
            new Experiment(
                    "fathi",
                    "The Harker-Pang line searches on Fathi's problem",
                    "Dussault, Frappier and Gilbert (2018), Table 5.1",
                    FathiCounts::table),
            new Experiment(
                    "lqp-traffic",
                    "The proximal methods on a traffic network",
                    PROXIMAL + "Table 5",
                    ProximalTables::traffic),
            new Experiment(
                    "lqp-arctan",
                    "The proximal methods on random monotone problems",
                    PROXIMAL + "Tables 1 and 2",
                    ProximalTables::arctan),
            new Experiment(
                    "masonry",
                    "The two-stage solvers on brick walls",
                    "Ainsworth and Mihai (2006)",
                    MasonryStages::run));

    private ComplementarityExperiments() {}
}
