package org.pencilmark.conformance.polynomial;

import java.util.List;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the polynomial family. */
public final class PolynomialSuites {
    public static final List<Suite<?, ?>> ALL = List.of();

    private PolynomialSuites() {}
}
