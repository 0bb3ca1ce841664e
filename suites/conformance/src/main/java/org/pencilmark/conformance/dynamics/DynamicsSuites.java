package org.pencilmark.conformance.dynamics;

import java.util.List;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the dynamics family. */
public final class DynamicsSuites {
    static final Suite<ComplementaritySystem, ComplementaritySystem.Solution> SYSTEMS =
            new Suite<>(ComplementaritySystem.KIND, new SystemJudge(), DynamicsRelations.SYSTEMS, SystemFaults.ALL);
    static final Suite<Pdae, Pdae.Solution> PDAES =
            new Suite<>(Pdae.KIND, new PdaeJudge(), DynamicsRelations.PDAES, PdaeFaults.ALL);
    public static final List<Suite<?, ?>> ALL = List.of(SYSTEMS, PDAES);

    private DynamicsSuites() {}
}
