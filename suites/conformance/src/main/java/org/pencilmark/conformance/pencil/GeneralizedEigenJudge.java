package org.pencilmark.conformance.pencil;

import java.util.List;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.pencil.GeneralizedEigenExpected;

/** The judge of {@code generalized-eigen}: the problem is the polynomial (-A, B). */
final class GeneralizedEigenJudge implements Judge<GeneralizedEigen, GeneralizedEigen.Solution> {
    @Override
    public List<Check> checks() {
        return SpectrumJudge.CHECKS;
    }

    @Override
    public void judge(Case<GeneralizedEigen> given, GeneralizedEigen.Solution solution, Findings findings) {
        new SpectrumJudge(
                        given.problem().coefficients(),
                        given.expected(GeneralizedEigenExpected.class).orElse(null),
                        findings)
                .judge(solution);
    }
}
