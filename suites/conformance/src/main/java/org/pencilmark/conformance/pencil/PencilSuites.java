package org.pencilmark.conformance.pencil;

import java.util.List;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the pencil family. */
public final class PencilSuites {
    public static final List<Suite<?, ?>> ALL = List.of(new Suite<>(
            StandardEigen.KIND, new StandardEigenJudge(), StandardEigenRelations.ALL, StandardEigenFaults.ALL));

    private PencilSuites() {}
}
