package org.pencilmark.papers.cone;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the cone family. */
public final class ConeExperiments {
    private static final String RAMMAL = "Adly and Rammal (2013)";
    private static final String HADDOU = "Adly, Haddou and Le (2021)";
    private static final String IUSEM = "Iusem, Júdice, Sessa and Sarabando (2018)";

    public static final List<Experiment> ALL = List.of(
            new Experiment(
                    "pareto-counts",
                    "The matrices with 9, 23 and 57 Pareto eigenvalues",
                    RAMMAL + ", section 6; " + HADDOU + ", section 3.1",
                    NewtonTables::counts),
            new Experiment(
                    "pareto-newton",
                    "Steps and failures of the Newton-type methods from 1000 starts",
                    RAMMAL + ", Table 1; " + HADDOU + ", Table 1",
                    NewtonTables::stepsAndFailures),
            new Experiment(
                    "lattice-profiles",
                    "Performance profiles of the lattice and semismooth methods",
                    RAMMAL,
                    NewtonProfiles::lattice),
            new Experiment(
                    "interior-profiles",
                    "Performance profiles of the interior point methods",
                    HADDOU,
                    NewtonProfiles::interior),
            new Experiment(
                    "splitting",
                    "The splitting methods on random and stiffness matrices",
                    IUSEM + ", Tables 1 to 7, 12 and 13",
                    SplittingTables::run),
            new Experiment(
                    "tensor-steps",
                    "Eigenvalues and steps of the tensor methods",
                    "Yu, Song, Xu and Yu, Examples 1 to 6 and Tables 4 and 5",
                    TensorTables::run));

    private ConeExperiments() {}
}
