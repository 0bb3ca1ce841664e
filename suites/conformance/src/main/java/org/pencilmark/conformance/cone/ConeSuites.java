package org.pencilmark.conformance.cone;

import java.util.List;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the cone family. */
public final class ConeSuites {
    public static final List<Suite<?, ?>> ALL = List.of();

    private ConeSuites() {}
}
