package org.pencilmark.conformance.complementarity;

import java.util.List;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the complementarity family. */
public final class ComplementaritySuites {
    static final Suite<Lcp, Lcp.Solution> LCP = new Suite<>(Lcp.KIND, new LcpJudge(), LcpRelations.ALL, LcpFaults.ALL);
    static final Suite<Ncp, Ncp.Solution> NCP = new Suite<>(Ncp.KIND, new NcpJudge(), NcpRelations.ALL, NcpFaults.ALL);

    public static final List<Suite<?, ?>> ALL = List.of(LCP, NCP);

    private ComplementaritySuites() {}
}
