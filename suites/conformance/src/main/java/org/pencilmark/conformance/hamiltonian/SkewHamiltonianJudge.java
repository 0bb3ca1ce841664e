package org.pencilmark.conformance.hamiltonian;

import java.util.List;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.hamiltonian.SkewHamiltonianExpected;

/** The judge of {@code skew-hamiltonian-eigen}. */
final class SkewHamiltonianJudge implements Judge<SkewHamiltonianEigen, SkewHamiltonianEigen.Solution> {
    @Override
    public List<Check> checks() {
        return StructureChecks.ALL;
    }

    @Override
    public void judge(Case<SkewHamiltonianEigen> given, SkewHamiltonianEigen.Solution solution, Findings findings) {
        StructureChecks checks = new StructureChecks(given.problem().blocks(), findings);
        if (checks.eigenvalues(solution.eigenvalues())) {
            given.expected(SkewHamiltonianExpected.class)
                    .ifPresent(
                            known -> checks.forward(solution.eigenvalues(), known.eigenvalues(), known.conditions()));
        }
        checks.schurForm(solution.u(), solution.s(), given.problem().job() == SkewHamiltonianEigen.Job.SCHUR);
    }
}
