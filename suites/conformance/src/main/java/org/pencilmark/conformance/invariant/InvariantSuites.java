package org.pencilmark.conformance.invariant;

import java.util.List;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the invariant family. */
public final class InvariantSuites {
    public static final List<Suite<?, ?>> ALL = List.of();

    private InvariantSuites() {}
}
