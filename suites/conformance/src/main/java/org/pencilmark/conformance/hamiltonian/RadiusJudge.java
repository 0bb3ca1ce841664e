package org.pencilmark.conformance.hamiltonian;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Freedom;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.hamiltonian.RadiusExpected;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;

/** The judge of {@code stability-radius}. Where the case does not know the radius, a {@link PeakSearch} finds it. */
final class RadiusJudge implements Judge<StabilityRadius, StabilityRadius.Solution> {
    @Override
    public List<Check> checks() {
        return List.of(Extremum.VALUE, Extremum.WITNESS);
    }

    @Override
    public List<Freedom> freedoms() {
        return Extremum.FREEDOMS;
    }

    @Override
    public void judge(Case<StabilityRadius> given, StabilityRadius.Solution solution, Findings findings) {
        Double frequency = solution.frequency();
        if (!findings.isFinite("radius", Double.isFinite(solution.radius()))
                || !findings.isFinite("frequency", frequency == null || Double.isFinite(frequency))) {
            return;
        }
        StabilityRadius problem = given.problem();
        int exponent = Scales.exponentOrZero(problem.a());
        Matrix a = problem.a().toDense().scalb(-exponent);
        PeakSearch search = PeakSearch.ofResolvent(a);
        double hint = frequency == null ? 0 : Math.scalb(frequency, -exponent);
        double radius = given.expected(RadiusExpected.class)
                .map(known -> Math.scalb(known.radius(), -exponent))
                .orElseGet(() -> 1 / search.highest(hint).gain());
        Extremum truth = Extremum.of(radius, problem.tolerance(), problem.size(), Norms.frobenius(a), exponent);
        truth.judgeValue(solution.radius(), findings);
        if (frequency != null) {
            truth.compare(Extremum.WITNESS, 1 / search.at(hint).gain(), findings);
        }
    }
}
