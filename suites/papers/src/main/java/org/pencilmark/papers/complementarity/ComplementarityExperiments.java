package org.pencilmark.papers.complementarity;

import java.util.List;
import java.util.Map;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.complementarity.LcpProblems;
import org.pencilmark.papers.Experiment;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.complementarity.Lemke;
import org.pencilmark.reference.complementarity.NewtonMin;

/** The experiments of the complementarity family. */
public final class ComplementarityExperiments {
    public static final List<Experiment> ALL = List.of(new Experiment(
            "worst-cases",
            "Steps on Murty's and Fathi's problems",
            "Murty (1978); Fathi (1979); Dussault, Frappier and Gilbert (2018)",
            ComplementarityExperiments::worstCases));

    private ComplementarityExperiments() {}

    private static void worstCases(Notebook notebook) {
        Lemke unscaled = new Lemke(new Lemke.Options(false, Lemke.Options.DEFAULT.covering()));
        for (int n : new int[] {4, 8, 10}) {
            for (Map.Entry<String, Case<Lcp>> named :
                    List.of(Map.entry("Murty", LcpProblems.murty(n)), Map.entry("Fathi", LcpProblems.fathi(n)))) {
                long pivots =
                        unscaled.solve(named.getValue().problem()).iterations().orElse(-1);
                long steps = new NewtonMin()
                        .solve(named.getValue().problem())
                        .iterations()
                        .orElse(-1);
                notebook.compare("lemke on " + named.getKey() + ", n = " + n, 1 << n, pivots, pivots == 1 << n);
                notebook.compare("newton-min on " + named.getKey() + ", n = " + n, n, steps, steps == n);
            }
        }
    }
}
