package org.pencilmark.conformance.invariant;

import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.invariant.PairExpected;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.invariant.Census;
import org.pencilmark.linalg.invariant.Matching;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.SplitForm;

/** Judges {@code invariant-pair}. Nothing of order n is made dense. */
final class PairJudge implements Judge<InvariantPair, InvariantPair.Solution> {
    static final Check NEAREST =
            Check.of("nearest", "no eigenvalue may be left out that is nearer to the target than one that is given");
    static final Check EXPECTED =
            Check.of("expected", "the eigenvalues must match the known ones, each within its radius");

    @Override
    public List<Check> checks() {
        return List.of(PairChecks.POLE, PairChecks.MINIMAL, PairChecks.RESIDUAL, PairChecks.EACH, NEAREST, EXPECTED);
    }

    @Override
    public void judge(Case<InvariantPair> given, InvariantPair.Solution solution, Findings findings) {
        InvariantPair problem = given.problem();
        int p = problem.count();
        if (!findings.wellFormed("X", solution.x(), problem.size(), p)
                || !findings.wellFormed("Lambda", solution.lambda(), p, p)) {
            return;
        }
        Pair pair = new Pair(solution.x(), solution.lambda());
        ComplexVector values = pair.balanced().eigenvalues();
        SplitForm form = SplitForm.of(problem);
        findings.error(new PairChecks(form, problem.target(), problem.target().abs(), problem.tolerance(), "")
                .judge(pair, findings));
        Optional<PairExpected> expected = given.expected(PairExpected.class);
        if (!findings.anyFailed()) {
            judgeNearest(problem, form, values, findings).ifPresent(doubt -> {
                if (expected.isPresent()) {
                    findings.inconclusive(NEAREST, doubt);
                } else {
                    findings.unverified(NEAREST, doubt);
                }
            });
        }
        expected.ifPresent(known -> findings.atMost(
                EXPECTED,
                Matching.excess(values, known.eigenvalues(), known.radii()),
                1,
                () -> "in radii; the known ones are " + known.eigenvalues()));
    }

    /** T may have fewer eigenvalues than are asked for, but nothing proves it. */
    @Override
    public void judgeNoSolution(Case<InvariantPair> given, Optional<Certificate> certificate, Findings findings) {
        Judge.takeOnExpectation(given, findings);
    }

    /** Returns the reason, if the check cannot decide. */
    private static Optional<String> judgeNearest(
            InvariantPair problem, SplitForm form, ComplexVector values, Findings findings) {
        Optional<Census> taken;
        try {
            if (!Census.isAffordable(form, problem.target())) {
                return Optional.of("the factors are too large for counting eigenvalues");
            }
            taken = Census.take(form, problem.target(), values, problem.tolerance());
        } catch (BreakdownException singular) {
            return Optional.of("T is singular all about the target");
        }
        if (taken.isEmpty()) {
            return Optional.of("no circle is clear of the eigenvalues to within the tolerance");
        }
        Census census = taken.get();
        if (!findings.atMost(
                NEAREST,
                Math.max(0, census.missed()),
                0,
                () -> "missed within " + census.radius() + " of the target")) {
            return Optional.empty();
        }
        return census.missed() < 0
                ? Optional.of("T has fewer eigenvalues within " + census.radius() + " than the answer")
                : census.share() < 0.99
                        ? Optional.of("the eigenvalues are so ill conditioned that only those within " + census.radius()
                                + " are counted")
                        : Optional.empty();
    }
}
