package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.HyperbolicGsvd.Factors;
import org.pencilmark.api.singular.HyperbolicGsvd.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.singular.HyperbolicGsvdExpected;
import org.pencilmark.linalg.Assignment;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** The judge of {@code hyperbolic-gsvd}. It demands backward stability in X and Y, not merely in their products. */
final class HyperbolicJudge implements Judge<HyperbolicGsvd, Solution> {
    static final Check FORWARD =
            Check.of("forward", "each known eigenvalue must be found as accurately as its condition allows");
    static final Check RESIDUAL = Check.of("residual", "each vector must be nonzero, with X'X w = lambda Y'JY w");
    static final Check INDEPENDENT = Check.of("independent", "the vectors of equal eigenvalues must be independent");

    private static final double EQUAL = 1e-10;

    @Override
    public List<Check> checks() {
        return List.of(
                Placement.PLACEMENT,
                FORWARD,
                RESIDUAL,
                INDEPENDENT,
                FactorChecks.TRIANGULAR,
                FactorChecks.SIGNS,
                FactorChecks.ORTHOGONAL,
                FactorChecks.FACTOR_X,
                FactorChecks.HYPERBOLIC,
                FactorChecks.FACTOR_Y,
                FactorChecks.PARALLEL);
    }

    @Override
    public double errorLimit(HyperbolicGsvd problem) {
        return FactorChecks.HYPERBOLIC_LIMIT
                * Math.max(problem.x().rows(), problem.y().rows())
                * EPS;
    }

    @Override
    public void judge(Case<HyperbolicGsvd> given, Solution solution, Findings findings) {
        ScaledPair pair = ScaledPair.of(given.problem());
        if (!wellFormed(pair, solution, findings)) {
            return;
        }
        double[] values = pair.scaled(solution.eigenvalues());
        new Placement(pair, values).check(solution.factors().isPresent(), findings);
        given.expected(HyperbolicGsvdExpected.class)
                .ifPresent(known -> forward(solution.eigenvalues(), known, pair.u(), findings));
        Matrix vectors = solution.vectors();
        if (vectors != null
                && findings.holds(
                        RESIDUAL,
                        Arrays.stream(Norms.columnMaxima(vectors)).allMatch(x -> x > 0),
                        () -> "a vector is zero")) {
            Matrix w = Norms.withUnitColumns(vectors.toDense());
            residual(pair, values, w, findings);
            independent(values, w, findings);
        }
        solution.factors().ifPresent(factors -> FactorChecks.check(pair, values, factors, findings));
    }

    private static boolean wellFormed(ScaledPair pair, Solution solution, Findings findings) {
        int k = pair.order();
        Optional<Factors> factors = solution.factors();
        boolean none = Stream.of(solution.q(), solution.h(), solution.p(), solution.e(), solution.f(), solution.signs())
                .allMatch(Objects::isNull);
        return findings.hasLength("eigenvalues", solution.eigenvalues().length, k)
                && findings.holds(
                        Check.FINITE,
                        Arrays.stream(solution.eigenvalues()).noneMatch(Double::isNaN),
                        () -> "an eigenvalue is NaN")
                && (solution.vectors() == null || findings.wellFormedReal("vectors", solution.vectors(), k, k))
                && findings.holds(
                        Check.SHAPE, none || factors.isPresent(), () -> "Q, H, P, E, F and signs come all or none")
                && (factors.isEmpty() || FactorChecks.wellFormed(pair, factors.get(), findings));
    }

    /** Pairs each true value that the data determine to a digit or more with a value of its own. */
    private static void forward(double[] values, HyperbolicGsvdExpected known, double u, Findings findings) {
        double[] truth = known.eigenvalues();
        double[] condition = sharedConditions(known, u);
        int[] sharp = IntStream.range(0, truth.length)
                .filter(i -> truth[i] != 0 && Double.isFinite(truth[i]) && LIMIT * u * condition[i] < 0.1)
                .toArray();
        Matrix.Entries error = (i, j) -> Math.abs(values[j] / truth[sharp[i]] - 1) / (u * condition[sharp[i]]);
        // Any pair over the limit outweighs all those within it, so a pairing that passes is found if there is one.
        int[] partners = Assignment.cheapest(Matrix.of(sharp.length, values.length, (i, j) -> {
            double ratio = error.at(i, j);
            return ratio <= LIMIT ? ratio : LIMIT * values.length + Math.min(Math.log(ratio), 1000);
        }));
        for (int i = 0; i < sharp.length; i++) {
            int row = i;
            findings.atMost(
                    FORWARD,
                    error.at(i, partners[i]),
                    LIMIT,
                    () -> values[partners[row]] + " stands for " + truth[sharp[row]]);
        }
    }

    /** Values that rounding errors can bring together mix their vectors, and so share the worst of their conditions. */
    private static double[] sharedConditions(HyperbolicGsvdExpected known, double u) {
        double[] truth = known.eigenvalues();
        double[] own = known.condition();
        return Vectors.of(
                own.length,
                i -> Vectors.max(
                        own.length,
                        j -> i == j || Math.abs(truth[i] / truth[j] - 1) <= Math.min(0.5, LIMIT * u * own[j])
                                ? own[j]
                                : 0));
    }

    private static void residual(ScaledPair pair, double[] values, Matrix w, Findings findings) {
        double[] beta = Vectors.map(values, lambda -> 1 / (1 + Math.abs(lambda)));
        double[] alpha = Vectors.map(values, lambda -> Double.isInfinite(lambda) ? 1 : lambda / (1 + Math.abs(lambda)));
        Matrix residuals = Compensated.difference(
                pair.x().transpose(),
                product(pair.x(), w).scaleColumns(beta),
                pair.y().transpose(),
                product(pair.y(), w).scaleRows(pair.j()).scaleColumns(alpha));
        findings.atMost(RESIDUAL, Vectors.maxAbs(Norms.ofColumns(residuals)) / pair.u(), FactorChecks.HYPERBOLIC_LIMIT);
    }

    private static void independent(double[] values, Matrix w, Findings findings) {
        int[] order = Orders.ascending(values);
        int start = 0;
        for (int end = 1; end <= order.length; end++) {
            if (end == order.length || !areEqual(values[order[end - 1]], values[order[end]])) {
                double[] s = Svd.values(w.selectColumns(Arrays.copyOfRange(order, start, end)));
                findings.atMost(INDEPENDENT, s[0] / s[s.length - 1], 1 / EQUAL);
                start = end;
            }
        }
    }

    private static boolean areEqual(double a, double b) {
        return a == b || Math.abs(a - b) <= EQUAL * Math.min(Math.abs(a), Math.abs(b));
    }
}
