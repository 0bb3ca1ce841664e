package org.pencilmark.conformance.cone;

import static org.pencilmark.conformance.cone.ConeChecks.COMPLEMENTARITY;
import static org.pencilmark.conformance.cone.ConeChecks.CONE;
import static org.pencilmark.conformance.cone.ConeChecks.DUAL_CONE;
import static org.pencilmark.conformance.cone.ConeChecks.MEMBERSHIP;
import static org.pencilmark.conformance.cone.ConeChecks.NONZERO;
import static org.pencilmark.conformance.cone.ConeChecks.ROWS;
import static org.pencilmark.conformance.cone.ConeChecks.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.cone.SpectrumExpected;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.BalancedPencil;

/** The judge of {@code pareto-spectrum}: each pair must be a solution, none may be repeated, and none may be missing. */
final class SpectrumJudge implements Judge<ParetoSpectrum, ParetoSpectrum.Solution> {
    static final Check COMPLETENESS = Check.of("completeness", "every eigenvalue must be listed");

    @Override
    public List<Check> checks() {
        return List.of(
                NONZERO, CONE, DUAL_CONE, COMPLEMENTARITY, ROWS, SIZE, MEMBERSHIP, Neighbours.DISTINCT, COMPLETENESS);
    }

    @Override
    public void judge(Case<ParetoSpectrum> given, ParetoSpectrum.Solution solution, Findings findings) {
        ParetoSpectrum problem = given.problem();
        double[] values = solution.eigenvalues();
        Matrix vectors = solution.eigenvectors();
        // An empty matrix has no shape in JSON, so any empty one goes with no values.
        if (!findings.isFinite("eigenvalues", Vectors.isFinite(values))
                || !((values.length == 0 && vectors.isEmpty())
                        || findings.wellFormedReal("eigenvectors", vectors, problem.size(), values.length))) {
            return;
        }
        JudgedPencil pencil = new JudgedPencil(problem);
        List<ScaledPair> pairs = new ArrayList<>();
        for (int j = 0; j < values.length; j++) {
            double[] x = vectors.column(j).toColumnMajor();
            if (ConeChecks.isNonzero("eigenvector " + j, x, findings)) {
                pairs.add(pencil.pair("eigenvector " + j, values[j], x));
            }
        }
        pairs.forEach(pair -> pair.check(problem.tolerance(), pencil::isBounded, findings));
        findings.error(Vectors.max(pairs.size(), j -> pairs.get(j).residual()));
        Optional<SpectrumExpected> known = given.expected(SpectrumExpected.class);
        boolean whole = known.filter(SpectrumExpected::whole).isPresent();
        if (whole) {
            Arrays.stream(values).forEach(lambda -> ConeChecks.membership(lambda, known.orElseThrow(), findings));
        }
        if (findings.anyFailed()) {
            return;
        }
        Neighbours.check(pairs, pencil, problem.tolerance(), whole, findings);
        known.ifPresent(expected -> match(expected, solution, findings));
        if (!whole) {
            requireLargest(pencil, pairs, problem.tolerance(), solution, findings);
            Survey.of(pencil, problem.tolerance())
                    .ifPresentOrElse(
                            survey -> match(survey, pencil.units(), solution, findings),
                            () -> findings.unverified(
                                    COMPLETENESS, "the problem is beyond the judge's own enumeration"));
        }
    }

    @Override
    public void judgeNoSolution(Case<ParetoSpectrum> given, Optional<Certificate> certificate, Findings findings) {
        findings.holds(Check.STATUS, false, () -> "an empty spectrum is solved, with no eigenvalues");
    }

    private static void match(SpectrumExpected known, ParetoSpectrum.Solution solution, Findings findings) {
        int missing = requireAll(known.eigenvalues(), known.radii(), solution, findings);
        if (known.whole()) {
            int surplus = solution.eigenvalues().length - (known.eigenvalues().length - missing);
            findings.atMost(Neighbours.DISTINCT, surplus, 0, () -> "some known eigenvalue is listed more than once");
        }
    }

    private static void match(
            Survey survey, BalancedPencil units, ParetoSpectrum.Solution solution, Findings findings) {
        List<Survey.Value> certain = survey.certain();
        int missing = requireAll(
                Vectors.of(certain.size(), j -> units.toGiven(certain.get(j).lambda())),
                Vectors.of(certain.size(), j -> units.toGiven(certain.get(j).radius())),
                solution,
                findings);
        if (missing > 0) {
            return;
        }
        Optional<String> likely = firstUnlisted(survey.likely(), units, solution);
        Optional<String> doubtful = firstUnlisted(survey.doubtful(), units, solution);
        if (likely.isPresent()) {
            findings.unverified(COMPLETENESS, likely.get() + " is not listed, but seems to be a degenerate eigenvalue");
        } else if (!survey.isThorough()) {
            findings.unverified(COMPLETENESS, "a principal sub-pencil is singular, so the spectrum may be a continuum");
        } else if (doubtful.isPresent() && solution.complete()) {
            findings.inconclusive(COMPLETENESS, doubtful.get() + " is not listed, and cannot be ruled out");
        } else if (doubtful.isPresent()) {
            findings.unverified(COMPLETENESS, "perhaps incomplete: " + doubtful.get() + " cannot be ruled out");
        }
    }

    private static Optional<String> firstUnlisted(
            List<Survey.Value> values, BalancedPencil units, ParetoSpectrum.Solution solution) {
        double[] listed = Arrays.stream(solution.eigenvalues())
                .map(units::fromGiven)
                .sorted()
                .toArray();
        return values.stream()
                .filter(value -> {
                    int k = IntervalMatching.firstFrom(listed, value.lambda() - value.radius());
                    return k == listed.length || listed[k] > value.lambda() + value.radius();
                })
                .findFirst()
                .map(value -> Display.number(units.toGiven(value.lambda())));
    }

    /** Requires a value of its own near each of some eigenvalues, and returns how many have none. */
    private static int requireAll(
            double[] eigenvalues, double[] radii, ParetoSpectrum.Solution solution, Findings findings) {
        int[] missing = IntervalMatching.unmatched(eigenvalues, radii, solution.eigenvalues());
        shortfall(
                missing.length,
                () -> "it has " + (eigenvalues.length - missing.length) + " of " + eigenvalues.length
                        + " known eigenvalues, and lacks " + Display.number(eigenvalues[missing[0]]),
                solution,
                findings);
        return missing.length;
    }

    /**
     * What holds at any size: some solution exists if B is positive definite, and for symmetric data the largest
     * eigenvalue is the maximum of the Rayleigh quotient on the cone.
     */
    private static void requireLargest(
            JudgedPencil judged,
            List<ScaledPair> pairs,
            double tolerance,
            ParetoSpectrum.Solution solution,
            Findings findings) {
        if (!judged.isSurelySolvable()) {
            return;
        }
        shortfall(
                pairs.isEmpty() ? 1 : 0, () -> "with a positive definite B there is an eigenvalue", solution, findings);
        if (pairs.isEmpty() || !judged.pencil().isSymmetric()) {
            return;
        }
        Matrix a = judged.pencil().a();
        Matrix b = judged.pencil().b();
        double attained = IntStream.range(0, a.rows())
                .mapToDouble(i -> a.get(i, i) / b.get(i, i))
                .max()
                .orElseThrow();
        boolean reached = pairs.stream()
                .anyMatch(pair -> pair.lambda()
                                + 30
                                        * Math.sqrt(pair.limit(tolerance))
                                        * pair.norms().at(pair.lambda())
                                        / Vectors.dot(pair.x(), b.times(pair.x()))
                        >= attained);
        shortfall(
                reached ? 0 : 1,
                () -> "the largest eigenvalue is at least "
                        + Display.number(judged.units().toGiven(attained)),
                solution,
                findings);
    }

    /** A list that does not claim to be complete is not wrong for a gap, but neither does it solve the problem. */
    private static void shortfall(
            int missing, Supplier<String> what, ParetoSpectrum.Solution solution, Findings findings) {
        if (missing == 0 || solution.complete()) {
            findings.atMost(COMPLETENESS, missing, 0, what);
        } else {
            findings.unverified(COMPLETENESS, "incomplete: " + what.get());
        }
    }
}
