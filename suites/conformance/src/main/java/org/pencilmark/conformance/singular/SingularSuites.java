package org.pencilmark.conformance.singular;

import java.util.List;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the singular family. */
public final class SingularSuites {
    public static final List<Suite<?, ?>> ALL = List.of();

    private SingularSuites() {}
}
