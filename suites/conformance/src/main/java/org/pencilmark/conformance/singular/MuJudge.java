package org.pencilmark.conformance.singular;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.singular.MuExpected;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.singular.BlockStructure;

/** The judge of {@code structured-singular-value}. A bound counts by its proof, with M scaled to entries near 1. */
final class MuJudge implements Judge<StructuredSingularValue, Solution> {
    static final Check FLOOR = Check.of("floor", "the lower bound must reach the one that the eigenvalues of M give");
    static final Check BELOW = Check.of("below", "the lower bound must not exceed the norm of M, or the known mu");
    static final Check SHARP = Check.of("sharp", "where mu is known to be attainable, the lower bound must reach it");
    static final Check SHORTFALL =
            Check.information("shortfall", "elsewhere, the share of the known mu by which the lower bound falls short");
    static final Check ABOVE = Check.of("above", "the upper bound must not be below any known lower bound");

    /** The relative amount by which bounds may cross. */
    static final double SLACK = 1e-6;

    private static final double NEAR = 1e-4;

    @Override
    public List<Check> checks() {
        return List.of(
                PerturbationChecks.CERTIFICATE,
                PerturbationChecks.STRUCTURE,
                PerturbationChecks.NORM,
                PerturbationChecks.SINGULAR,
                FLOOR,
                BELOW,
                SHARP,
                SHORTFALL,
                ABOVE,
                ScalingChecks.STRUCTURE,
                ScalingChecks.SCALING);
    }

    @Override
    public void judge(Case<StructuredSingularValue> given, Solution answer, Findings findings) {
        if (!wellFormed(answer, given.problem().size(), findings)) {
            return;
        }
        Matrix original = given.problem().m().toDense();
        int exponent = original.maxAbs() == 0 ? 0 : -Math.getExponent(original.maxAbs());
        StructuredSingularValue problem = given.problem().withMatrix(original.scalb(exponent));
        Solution solution = answer.scalb(exponent);

        Optional<MuExpected> known = given.expected(MuExpected.class);
        double floor = SpectralFloor.of(problem.m(), BlockStructure.of(problem).hasRealBlock());
        double least = Math.scalb(known.map(MuExpected::least).orElse(0.0), exponent);
        double most = Math.min(
                Norms.two(problem.m()),
                Math.scalb(known.map(MuExpected::most).orElse(Double.POSITIVE_INFINITY), exponent));
        double slack = SLACK + 2 * problem.tolerance();
        DoubleFunction<String> atLeast = bound -> "mu is at least " + Math.scalb(bound, -exponent);

        double lower = Objects.requireNonNullElse(solution.lower(), 0.0);
        if (solution.lower() != null) {
            if (lower > 0) {
                PerturbationChecks.check(problem, lower, solution.delta(), findings);
            }
            findings.atMost(FLOOR, shortfall(lower, floor), slack, () -> atLeast.apply(floor));
            findings.atMost(BELOW, shortfall(most, lower), slack, () -> "mu is at most " + Math.scalb(most, -exponent));
            if (least > 0) {
                Check check = given.tags().contains("attainable") ? SHARP : SHORTFALL;
                findings.atMost(check, shortfall(lower, least), Math.max(NEAR, slack), () -> atLeast.apply(least));
            }
        }
        Double upper = solution.upper();
        if (upper != null) {
            double highest = Math.max(lower, Math.max(floor, least));
            findings.atMost(ABOVE, shortfall(upper, highest), slack, () -> atLeast.apply(highest));
            Matrix g =
                    Objects.requireNonNullElseGet(solution.g(), () -> Matrices.zeros(problem.size(), problem.size()));
            if (solution.d() != null) {
                ScalingChecks.check(problem, upper, solution.d(), g, findings);
            } else if (shortfall(upper, most) > SLACK) {
                findings.unverified(
                        ScalingChecks.SCALING, "the upper bound comes without D, and is below every known one");
            }
        }
    }

    /** The share of a target by which a number falls short of it. */
    private static double shortfall(double value, double target) {
        return value >= target ? 0 : 1 - value / target;
    }

    private static boolean wellFormed(Solution solution, int n, Findings findings) {
        return findings.holds(
                        Check.SHAPE,
                        solution.lower() != null || solution.upper() != null,
                        () -> "there is neither lower nor upper")
                && findings.holds(Check.SHAPE, solution.g() == null || solution.d() != null, () -> "G comes without D")
                && isBound("lower", solution.lower(), findings)
                && isBound("upper", solution.upper(), findings)
                && (solution.delta() == null || findings.wellFormed("Delta", solution.delta(), n, n))
                && (solution.d() == null || findings.wellFormed("D", solution.d(), n, n))
                && (solution.g() == null || findings.wellFormed("G", solution.g(), n, n));
    }

    private static boolean isBound(String name, @Nullable Double bound, Findings findings) {
        return bound == null
                || (findings.isFinite(name, Double.isFinite(bound))
                        && findings.holds(Check.SHAPE, bound >= 0, () -> name + " is negative"));
    }
}
