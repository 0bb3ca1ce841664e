package org.pencilmark.conformance.textbook;

import java.util.List;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the textbook family. */
public final class TextbookSuites {
    public static final List<Suite<?, ?>> ALL = List.of(
            SystemSuite.SUITE,
            InverseSuite.SUITE,
            FactorizationSuite.SUITE,
            SubspaceSuite.SUITE,
            SylvesterSuite.SUITE,
            FunctionSuite.SUITE);

    private TextbookSuites() {}
}
