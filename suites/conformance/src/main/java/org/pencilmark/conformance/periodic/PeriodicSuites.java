package org.pencilmark.conformance.periodic;

import java.util.List;
import org.pencilmark.api.periodic.PeriodicRiccati;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the periodic family. */
public final class PeriodicSuites {
    public static final List<Suite<?, ?>> ALL = List.of(
            new Suite<>(
                    PeriodicSchur.KIND, new PeriodicSchurJudge(), PeriodicSchurRelations.ALL, PeriodicSchurFaults.ALL),
            new Suite<>(
                    PeriodicRiccati.KIND,
                    new PeriodicRiccatiJudge(),
                    PeriodicRiccatiMutations.RELATIONS,
                    PeriodicRiccatiMutations.FAULTS));

    private PeriodicSuites() {}
}
