package org.pencilmark.conformance.periodic;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.periodic.PeriodicSchurExpected;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** The judge of {@code periodic-schur}. Ratios are in units of N eps, with N the largest dimension. */
final class PeriodicSchurJudge implements Judge<PeriodicSchur, PeriodicSchur.Solution> {
    static final Check BACKWARD =
            Check.of("backward", "each value must be an eigenvalue of a product of nearby factors");
    static final Check DETERMINANT =
            Check.of("determinant", "the product of the values must be that of the factors' determinants");
    static final Check FORWARD =
            Check.of("forward", "the values must match the known ones as closely as their conditioning allows");

    /** A comparison that would allow this relative error decides nothing. */
    private static final double MEANINGLESS = 0.1;

    /** A value that stands for 0 or infinity is at least 2^this beyond all the others. */
    private static final int APART = 10;

    /** Without a Schur form, each value costs a multiple of p N^3; this is the most that is spent on all of them. */
    private static final double BUDGET = 2e8;

    @Override
    public List<Check> checks() {
        return List.of(
                SchurFormChecks.ORTHOGONALITY,
                SchurFormChecks.RESIDUAL,
                SchurFormChecks.FORM,
                SchurFormChecks.DIAGONAL,
                SchurFormChecks.SELECTION,
                BACKWARD,
                CharacteristicCheck.COMPLETENESS,
                DETERMINANT,
                FORWARD);
    }

    @Override
    public void judge(Case<PeriodicSchur> given, PeriodicSchur.Solution solution, Findings findings) {
        PeriodicSchur problem = given.problem();
        if (!isWellFormed(problem, solution, findings)) {
            return;
        }
        List<Wide> values = solution.eigenvalues();
        Optional<PeriodicSchurExpected> known = given.expected(PeriodicSchurExpected.class);
        determinant(problem, values, findings);
        boolean matched = known.isPresent() && forward(problem, known.get(), values, findings);
        List<Matrix> t = solution.t();
        List<Matrix> q = solution.q();
        if (t == null || q == null) {
            valuesAlone(problem, values, matched ? findings::inconclusive : findings::unverified, findings);
            return;
        }
        SchurFormChecks form = new SchurFormChecks(problem, values, findings);
        form.judge(t, q);
        if (problem.select() != null && solution.selected() != null) {
            form.selection(
                    problem.select(),
                    solution.selected(),
                    known.map(PeriodicSchurExpected::selected).orElse(null));
        }
    }

    private static boolean isWellFormed(PeriodicSchur problem, PeriodicSchur.Solution solution, Findings findings) {
        int count = problem.chain().coreSize();
        boolean hasForm = solution.t() != null && solution.q() != null;
        return findings.wellFormed("alpha", solution.alpha(), count)
                && findings.wellFormed("beta", solution.beta(), count)
                && (solution.scale() == null || findings.hasLength("scale", solution.scale().length, count))
                && findings.holds(
                        Check.FINITE, !solution.eigenvalues().contains(Wide.UNDEFINED), () -> "an eigenvalue is 0/0")
                && findings.holds(
                        Check.SHAPE,
                        hasForm || (!problem.needsForm() && solution.t() == null && solution.q() == null),
                        () -> "T or Q is missing")
                && findings.holds(
                        Check.SHAPE,
                        problem.select() == null || solution.selected() != null,
                        () -> "selected is missing");
    }

    /** What cannot be decided goes to {@code doubt}. The answer then stands only if every value has matched a known one. */
    private static void valuesAlone(
            PeriodicSchur problem, List<Wide> values, BiConsumer<Check, String> doubt, Findings findings) {
        int order = problem.size();
        double unit = order * EPS;
        LiftedPencil pencil = LiftedPencil.of(problem);
        int count = (int) Math.min(values.size(), BUDGET / (problem.factors().size() * Math.pow(order, 3)));
        List<Wide> sample = IntStream.range(0, count)
                .mapToObj(i -> values.get(i * values.size() / count))
                .toList();
        for (Wide value : sample) {
            if (!findings.atMost(
                    BACKWARD, pencil.backwardError(value, LIMIT * unit) / unit, LIMIT, () -> "the value " + value)) {
                return;
            }
        }
        if (count < values.size()) {
            doubt.accept(
                    BACKWARD,
                    "the product is so large that only " + count + " values are tried; ask for the Schur form");
        }
        boolean probed = problem.isSquare()
                && count > 0
                && new CharacteristicCheck(pencil, order, values).judge(sample, findings);
        if (!probed && !values.isEmpty()) {
            doubt.accept(
                    CharacteristicCheck.COMPLETENESS, "it cannot be decided for this product without the Schur form");
        }
    }

    private static void determinant(PeriodicSchur problem, List<Wide> values, Findings findings) {
        if (!problem.isSquare()) {
            return;
        }
        int n = problem.size();
        List<Matrix> factors = problem.factors();
        double unit = n
                * EPS
                * factors.stream().mapToDouble(PeriodicSchurJudge::condition).sum();
        if (!(LIMIT * unit < MEANINGLESS)) {
            return;
        }
        Wide determinant = problem.chain().product(k -> determinantOf(factors.get(k)));
        Wide product = values.stream().reduce(Wide.ONE, Wide::times);
        findings.atMost(
                DETERMINANT,
                product.relativeDistance(determinant) / unit,
                LIMIT,
                () -> "the values give " + product + ", and the factors " + determinant);
    }

    /** The condition number in the Frobenius norm. */
    private static double condition(Matrix a) {
        double[] s = Svd.values(a.scalb(-Math.getExponent(a.maxAbs())));
        return Vectors.norm(s) * Vectors.norm(Vectors.map(s, sigma -> 1 / sigma));
    }

    private static Wide determinantOf(Matrix a) {
        int exponent = Math.getExponent(a.maxAbs());
        Lu lu = Lu.of(a.scalb(-exponent));
        int[] rows = lu.permutation();
        long inversions = IntStream.range(0, rows.length)
                .mapToLong(i -> Arrays.stream(rows, 0, i)
                        .filter(earlier -> earlier > rows[i])
                        .count())
                .sum();
        return lu.u().diagonal().stream()
                .map(pivot -> new Wide(pivot, exponent))
                .reduce(Wide.of(inversions % 2 == 0 ? 1 : -1), Wide::times);
    }

    /** Returns whether every known value was well enough conditioned to be compared. */
    private static boolean forward(
            PeriodicSchur problem, PeriodicSchurExpected known, List<Wide> values, Findings findings) {
        List<Wide> targets = known.eigenvalues();
        double[] units = Vectors.times(known.conditions(), problem.size() * EPS);
        DoubleSummaryStatistics sizes = targets.stream()
                .filter(Wide::isOrdinary)
                .mapToDouble(Wide::log2)
                .summaryStatistics();
        if (sizes.getCount() == 0) {
            sizes.accept(problem.chain()
                    .product(k -> Wide.of(
                            Math.max(Double.MIN_NORMAL, problem.factors().get(k).maxAbs())))
                    .log2());
        }
        Matrix ratios = Matrix.of(values.size(), values.size(), (i, j) -> {
            Wide target = targets.get(i);
            Wide value = values.get(j);
            if (target.isOrdinary()) {
                return LIMIT * units[i] < MEANINGLESS ? RoundingRatio.of(value.relativeDistance(target), units[i]) : 0;
            }
            boolean apart =
                    target.isZero() ? value.log2() <= sizes.getMin() - APART : value.log2() >= sizes.getMax() + APART;
            return apart ? 0 : Double.POSITIVE_INFINITY;
        });
        findings.atMost(FORWARD, RoundingRatio.ofBestMatching(ratios), LIMIT);
        long skipped =
                Arrays.stream(units).filter(unit -> LIMIT * unit >= MEANINGLESS).count();
        if (skipped > 0) {
            findings.inconclusive(FORWARD, skipped + " of the known values are too ill conditioned to be compared");
        }
        return skipped == 0;
    }
}
