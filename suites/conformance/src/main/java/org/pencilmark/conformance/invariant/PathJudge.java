package org.pencilmark.conformance.invariant;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Damage;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Freedom;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.invariant.PathExpected;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Matching;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.QuadraticFamily;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;
import org.pencilmark.linalg.invariant.Tracking;
import org.pencilmark.reports.Figure;

/**
 * Judges {@code invariant-pair-path}. Residuals show that each pair is true, but not that it continues the group. That
 * takes the known eigenvalues, or for a small problem whole spectra along the path.
 */
final class PathJudge implements Judge<InvariantPairPath, InvariantPairPath.Solution> {
    static final Check REAL = Check.of("real", "each pair must be real");
    static final Check START = Check.of("start", "the eigenvalues at the first station must be those of Lambda0");
    static final Check RANK =
            Check.of("rank", "the rank must stay within maxRank, or else grow by one at each collision and never fall");
    static final Check EXPECTED = Check.of(
            "expected",
            "the eigenvalues at each station must be the group's, as known or as tracked through whole spectra");
    static final Check COLLISIONS =
            Check.of("collisions", "the collisions, if given, must be the true ones to 1e-6 of the path's length");

    private static final double LOCATED = 1e-6;

    @Override
    public List<Check> checks() {
        return List.of(
                REAL, PairChecks.MINIMAL, PairChecks.RESIDUAL, PairChecks.EACH, START, RANK, EXPECTED, COLLISIONS);
    }

    @Override
    public List<Freedom> freedoms() {
        return List.of(Freedom.of(
                "collisions", "they are asked for to six digits only", Damage.ONE_ENTRY_OFF, Damage.SINGLE_PRECISION));
    }

    @Override
    public void judge(Case<InvariantPairPath> given, InvariantPairPath.Solution solution, Findings findings) {
        InvariantPairPath problem = given.problem();
        if (!isWellFormed(problem, solution, findings)) {
            return;
        }
        QuadraticFamily family = QuadraticFamily.of(problem);
        Pair start = new Pair(problem.x0(), problem.lambda0()).balanced();
        List<Pair> pairs = IntStream.range(0, problem.s().length)
                .mapToObj(i -> new Pair(solution.x().get(i), solution.lambda().get(i)))
                .toList();
        List<ComplexVector> groups =
                pairs.stream().map(pair -> pair.balanced().eigenvalues()).toList();
        double scale = Stream.concat(
                        start.eigenvalues().stream(), groups.stream().flatMap(ComplexVector::stream))
                .mapToDouble(Complex::abs)
                .max()
                .orElseThrow();
        double error = 0;
        for (int i = 0; i < problem.s().length; i++) {
            Pair pair = pairs.get(i);
            String place = at(problem, i);
            findings.holds(REAL, pair.x().isReal() && pair.lambda().isReal(), () -> "the pair" + place + " is complex");
            error = Math.max(
                    error,
                    new PairChecks(family.at(problem.s()[i]), Complex.ZERO, scale, problem.tolerance(), place)
                            .judge(pair, findings));
        }
        findings.error(error);
        findings.plot(figure(problem.s(), groups));
        judgeStart(start, family.at(problem.s()[0]), problem.tolerance(), scale, groups.get(0), findings);
        judgeRanks(problem, groups, solution.collisions(), findings);
        given.expected(PathExpected.class)
                .or(() -> findings.anyFailed() ? Optional.empty() : tracked(given, family, findings))
                .ifPresent(known -> {
                    judgeGroups(problem, groups, known, findings);
                    judgeCollisions(problem, solution.collisions(), known.collisions(), findings);
                });
    }

    /** A member may run to infinity, but nothing proves it. */
    @Override
    public void judgeNoSolution(Case<InvariantPairPath> given, Optional<Certificate> certificate, Findings findings) {
        Judge.takeOnExpectation(given, findings);
    }

    private static boolean isWellFormed(
            InvariantPairPath problem, InvariantPairPath.Solution solution, Findings findings) {
        int stations = problem.s().length;
        int m = problem.size();
        double[] collisions = solution.collisions();
        return findings.hasLength("X", solution.x().size(), stations)
                && findings.hasLength("Lambda", solution.lambda().size(), stations)
                && (collisions == null || findings.wellFormed("collisions", collisions, collisions.length))
                && IntStream.range(0, stations).allMatch(i -> {
                    int k = solution.lambda().get(i).rows();
                    return findings.holds(
                                    Check.SHAPE,
                                    k >= 1 && k <= 2 * m,
                                    () -> "Lambda[" + i + "] has order " + k + ", not 1 to " + 2 * m)
                            && findings.wellFormed(
                                    "Lambda[" + i + "]", solution.lambda().get(i), k, k)
                            && findings.wellFormed("X[" + i + "]", solution.x().get(i), m, k);
                });
    }

    /** Within a hundredth of Lambda0, or where that is tiny, within what the start's own residual allows. */
    private static void judgeStart(
            Pair start, SplitForm form, double tolerance, double scale, ComplexVector first, Findings findings) {
        if (findings.holds(
                START, first.size() == start.rank(), () -> "there are " + first.size() + ", not " + start.rank())) {
            List<Matrix> images = form.images(start);
            double residual = Tall.norm(form.applyTo(images));
            double error = tolerance + (residual == 0 ? 0 : residual / form.weight(images));
            double floor = 0.01 * Norms.two(start.lambda()) + 8 * EPS * scale;
            double[] radii = start.eigenvalues().stream()
                    .mapToDouble(z -> floor + 100 * error * form.reach(z))
                    .toArray();
            findings.atMost(START, Matching.excess(first, start.eigenvalues(), radii), 1, () -> "they are " + first);
        }
    }

    private static void judgeRanks(
            InvariantPairPath problem, List<ComplexVector> groups, double @Nullable [] collisions, Findings findings) {
        Integer most = problem.maxRank();
        for (int i = 0; i < groups.size(); i++) {
            int rank = groups.get(i).size();
            String found = "the rank" + at(problem, i) + " is " + rank;
            if (most != null) {
                findings.holds(RANK, rank <= most, () -> found);
                continue;
            }
            findings.holds(RANK, i == 0 || rank >= groups.get(i - 1).size(), () -> found + ", having fallen");
            if (collisions != null) {
                double station = problem.s()[i];
                double[] leads = Vectors.map(collisions, s -> (station - s) / problem.span());
                long surely =
                        Arrays.stream(leads).filter(lead -> lead > LOCATED).count();
                long perhaps =
                        Arrays.stream(leads).filter(lead -> lead >= -LOCATED).count();
                int joined = rank - problem.lambda0().rows();
                findings.holds(
                        RANK, joined >= surely && joined <= perhaps, () -> found + " after " + surely + " collisions");
            }
        }
    }

    /** The group from whole spectra, where those are affordable and the tolerance tells members from outsiders. */
    private static Optional<PathExpected> tracked(
            Case<InvariantPairPath> given, QuadraticFamily family, Findings findings) {
        InvariantPairPath problem = given.problem();
        if (!given.tags().contains("small")) {
            findings.unverified(EXPECTED, "the group is not known, and the problem is too large to track it");
            return Optional.empty();
        }
        try {
            PathExpected known = PathExpected.of(Tracking.of(problem));
            for (int i = 0; i < problem.s().length; i++) {
                SplitForm form = family.at(problem.s()[i]);
                for (int j = 0; j < known.radii().get(i).length; j++) {
                    Complex outside = known.eigenvalues()
                            .get(i)
                            .get(j)
                            .plus(Complex.polar(known.radii().get(i)[j], 1));
                    if (form.backwardError(outside) <= problem.tolerance()) {
                        throw new BreakdownException(
                                "the tolerance does not tell a member from an outsider" + at(problem, i));
                    }
                }
            }
            return Optional.of(known);
        } catch (BreakdownException undefined) {
            findings.unverified(EXPECTED, "the group cannot be tracked: " + undefined.getMessage());
            return Optional.empty();
        }
    }

    private static void judgeGroups(
            InvariantPairPath problem, List<ComplexVector> groups, PathExpected known, Findings findings) {
        for (int i = 0; i < groups.size(); i++) {
            ComplexVector group = known.eigenvalues().get(i);
            String truth = "the group" + at(problem, i) + " is " + group;
            double excess = groups.get(i).size() == group.size()
                    ? Matching.excess(groups.get(i), group, known.radii().get(i))
                    : Double.POSITIVE_INFINITY;
            if (!findings.atMost(EXPECTED, excess, 1, () -> truth)) {
                return; // the first departure explains the rest
            }
        }
    }

    private static void judgeCollisions(
            InvariantPairPath problem, double @Nullable [] claimed, double @Nullable [] known, Findings findings) {
        if (claimed == null) {
            return;
        }
        if (known == null) {
            findings.inconclusive(COLLISIONS, "the true ones are not known");
            return;
        }
        double distance = claimed.length == known.length
                ? Vectors.maxAbs(Vectors.minus(sorted(claimed), sorted(known)))
                : Double.POSITIVE_INFINITY;
        findings.atMost(
                COLLISIONS,
                distance / Math.abs(problem.span()),
                LOCATED,
                () -> "the true ones are " + Arrays.toString(known));
    }

    private static double[] sorted(double[] values) {
        return Arrays.stream(values).sorted().toArray();
    }

    private static String at(InvariantPairPath problem, int station) {
        return " at s = " + problem.s()[station];
    }

    private static Figure figure(double[] s, List<ComplexVector> groups) {
        double[] x = IntStream.range(0, s.length)
                .boxed()
                .flatMapToDouble(i ->
                        DoubleStream.generate(() -> s[i]).limit(groups.get(i).size()))
                .toArray();
        double[] y = groups.stream()
                .flatMap(ComplexVector::stream)
                .mapToDouble(Complex::re)
                .toArray();
        return new Figure(
                "The group at the stations",
                Figure.Axis.linear("s"),
                Figure.Axis.linear("real part"),
                List.of(Figure.Series.points("answer", x, y)));
    }
}
