package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.HamiltonianEigen.Job;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.hamiltonian.HamiltonianExpected;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Norms;

/** The judge of {@code hamiltonian-eigen}. A basis or a Schur form that was not asked for is judged too. */
final class HamiltonianJudge implements Judge<HamiltonianEigen, HamiltonianEigen.Solution> {
    static final Check AXIS =
            Check.structure("axis", "simple imaginary eigenvalues, and no others, must have a real part of exactly 0");
    static final Check ORTHONORMALITY = Check.of("orthonormality", "the columns of X must be orthonormal");
    static final Check ISOTROPY = Check.structure("isotropy", "X'JX must be 0");
    static final Check INVARIANCE = Check.of("invariance", "X must span an invariant subspace of a nearby matrix");
    static final Check STABLE = Check.of("stable", "the eigenvalues of T, or of X'HX, must have negative real parts");
    static final Check ANGLE =
            Check.of("angle", "the subspace must match the known one as closely as its conditioning allows");

    @Override
    public List<Check> checks() {
        return Stream.concat(
                        StructureChecks.ALL.stream(),
                        Stream.of(AXIS, ORTHONORMALITY, ISOTROPY, INVARIANCE, STABLE, ANGLE))
                .toList();
    }

    @Override
    public void judge(Case<HamiltonianEigen> given, HamiltonianEigen.Solution solution, Findings findings) {
        HamiltonianEigen problem = given.problem();
        int n = problem.size();
        StructureChecks checks = new StructureChecks(problem.blocks(), findings);
        if (checks.eigenvalues(solution.eigenvalues())) {
            given.expected(HamiltonianExpected.class)
                    .ifPresent(known -> compare(solution.eigenvalues(), known, checks, findings));
        }
        Matrix u = solution.u();
        Optional<Matrix> t = checks.schurForm(u, solution.s(), problem.job() == Job.SCHUR);
        if (u != null && t.isPresent()) {
            stableSubspace(given, u.columns(0, n), t.get(), checks, findings);
        }
        Matrix x = solution.x();
        if (x == null) {
            findings.holds(Check.SHAPE, problem.job() != Job.SUBSPACE, () -> "X is missing");
        } else if (findings.wellFormedReal("X", x, 2 * n, n)) {
            Matrix restriction = product(x.transpose(), checks.matrix(), x);
            findings.atMost(ORTHONORMALITY, RoundingRatio.orthonormality(x, 2 * n), LIMIT);
            findings.atMost(
                    ISOTROPY, Norms.frobenius(Blas.adjointProduct(x, Structure.timesJ(x))) / (2 * n * EPS), LIMIT);
            findings.atMost(INVARIANCE, RoundingRatio.equivalence(checks.matrix(), x, x, restriction, 2 * n), LIMIT);
            stableSubspace(given, x, restriction, checks, findings);
        }
    }

    /** The claim is false if no nearby matrix has an imaginary eigenvalue. Otherwise only the case can confirm it. */
    @Override
    public void judgeNoSolution(Case<HamiltonianEigen> given, Optional<Certificate> certificate, Findings findings) {
        if (!findings.holds(Check.STATUS, given.problem().job() != Job.VALUES, () -> "every matrix has eigenvalues")
                || given.status().isPresent()) {
            return;
        }
        StructureChecks checks = new StructureChecks(given.problem().blocks(), findings);
        double distance = 1 / PeakSearch.ofResolvent(checks.matrix()).highest(0).gain();
        if (findings.holds(
                Check.STATUS,
                distance <= LIMIT * checks.unit(),
                () -> "no nearby matrix has an imaginary eigenvalue")) {
            Judge.takeOnExpectation(given, findings);
        }
    }

    private static void compare(
            ComplexVector values, HamiltonianExpected known, StructureChecks checks, Findings findings) {
        if (known.eigenvalues() != null && known.conditions() != null) {
            checks.forward(values, known.eigenvalues(), known.conditions());
        }
        if (known.imaginary() != null) {
            long count = values.stream().filter(z -> z.re() == 0).count();
            findings.holds(
                    AXIS, count == known.imaginary(), () -> count + " are on the axis, not " + known.imaginary());
        }
    }

    private static void stableSubspace(
            Case<HamiltonianEigen> given, Matrix x, Matrix restriction, StructureChecks checks, Findings findings) {
        Stability.judge(STABLE, restriction, checks.unit(), given, findings);
        given.expected(HamiltonianExpected.class).ifPresent(known -> {
            Matrix y = known.x();
            if (y != null && known.subspaceCondition() != null) {
                double condition = Math.scalb(
                        known.subspaceCondition(), given.problem().blocks().exponent());
                double distance = Norms.frobenius(x.minus(product(y, Blas.adjointProduct(y, x))));
                findings.atMost(ANGLE, distance / (checks.unit() * condition + x.rows() * EPS), LIMIT);
            }
        });
    }
}
