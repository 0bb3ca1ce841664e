package org.pencilmark.conformance.complementarity;

import java.util.List;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the complementarity family. */
public final class ComplementaritySuites {
    public static final List<Suite<?, ?>> ALL = List.of(
            new Suite<>(Lcp.KIND, new LcpJudge(), LcpRelations.ALL, LcpFaults.ALL),
            new Suite<>(Ncp.KIND, new NcpJudge(), NcpRelations.ALL, NcpFaults.ALL));

    private ComplementaritySuites() {}
}
