package org.pencilmark.conformance.periodic;

import java.util.List;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the periodic family. */
public final class PeriodicSuites {
    public static final List<Suite<?, ?>> ALL = List.of();

    private PeriodicSuites() {}
}
