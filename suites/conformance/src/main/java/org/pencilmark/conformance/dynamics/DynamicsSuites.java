package org.pencilmark.conformance.dynamics;

import java.util.List;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the dynamics family. */
public final class DynamicsSuites {
    public static final List<Suite<?, ?>> ALL = List.of();

    private DynamicsSuites() {}
}
