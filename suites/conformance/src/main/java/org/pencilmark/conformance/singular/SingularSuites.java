package org.pencilmark.conformance.singular;

import java.util.List;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the singular family. */
public final class SingularSuites {
    public static final List<Suite<?, ?>> ALL = List.of(
            new Suite<>(SingularValues.KIND, new SvdJudge(), SvdRelations.ALL, SvdFaults.ALL),
            new Suite<>(HyperbolicGsvd.KIND, new HyperbolicJudge(), HyperbolicRelations.ALL, HyperbolicFaults.ALL),
            new Suite<>(StructuredSingularValue.KIND, new MuJudge(), MuRelations.ALL, MuFaults.ALL));

    private SingularSuites() {}
}
