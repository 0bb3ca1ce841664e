package org.pencilmark.conformance.invariant;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.conformance.invariant.PathJudge.COLLISIONS;
import static org.pencilmark.conformance.invariant.PathJudge.EXPECTED;
import static org.pencilmark.conformance.invariant.PathJudge.RANK;
import static org.pencilmark.conformance.invariant.PathJudge.REAL;
import static org.pencilmark.conformance.invariant.PathJudge.START;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.api.invariant.InvariantPairPath.Solution;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.invariant.PathExpected;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.QuadraticFamily;
import org.pencilmark.linalg.invariant.ScaledCompanion;
import org.pencilmark.linalg.invariant.Tall;

/** Changes to {@code invariant-pair-path}: the relations, whose effect is known, and the faults, which the judge must catch. */
final class PathMutations {
    static final List<Relation<InvariantPairPath, Solution>> RELATIONS = List.of(
            Relation.of(
                    "scaling",
                    "1e-30 times each coefficient gives the same path",
                    (c, draw) -> Image.mappedBack(image(c, c.problem().map(a -> a.times(1e-30)), 1), s -> s)),
            Relation.of("unit", "measuring z in a unit of 1e6 or 1e-6 scales Lambda", (c, draw) -> {
                InvariantPairPath p = c.problem();
                double factor = draw.scale(6, 6);
                InvariantPairPath other = p.map((power, a) -> a.times(Math.pow(factor, -power)))
                        .withStart(p.x0(), p.lambda0().times(factor));
                return Image.mappedBack(
                        image(c, other, factor),
                        s -> new Solution(
                                s.x(),
                                s.lambda().stream()
                                        .map(l -> l.dividedBy(factor))
                                        .toList(),
                                s.collisions()));
            }),
            Relation.of("rotation", "U P V has the same group, for orthogonal U and V or permutations", (c, draw) -> {
                InvariantPairPath p = c.problem();
                Matrix u = InvariantSuites.rotation(draw, false);
                Matrix v = InvariantSuites.rotation(draw, false);
                return Image.alone(image(
                        c, p.map(a -> product(u, a, v)).withStart(adjointProduct(v, p.x0()), p.lambda0()), 1));
            }),
            Relation.of("transposition", "the transpose of P has the same group", (c, draw) -> {
                InvariantPairPath p = c.problem().map(Matrix::transpose);
                Pair start = companion(p, 0).matching(Schur.valuesOf(p.lambda0()));
                return Image.alone(image(c, p.withStart(start.x(), start.lambda()), 1));
            }),
            Relation.of("stations", "further stations change nothing at the old ones", (c, draw) -> {
                double[] s = c.problem().s();
                double[] finer = Vectors.of(
                        2 * s.length - 1, i -> i % 2 == 0 ? s[i / 2] : 0.618 * s[i / 2] + 0.382 * s[i / 2 + 1]);
                return Image.mappedBack(
                        c.withProblem(c.problem().withStations(finer)),
                        answer -> rearranged(answer, s.length, i -> 2 * i));
            }));

    static final List<Fault<InvariantPairPath, Solution>> FAULTS = List.of(
            Fault.damaging(
                    "complex eigenvectors for a real pair",
                    REAL,
                    (p, s) -> each(p, s.collisions(), i -> {
                        Pair pair = pairOf(s, i);
                        return pair.leading(Schur.complex(pair.lambda()), pair.rank());
                    })),
            Fault.damaging(
                    "the start, uncorrected",
                    PairChecks.RESIDUAL,
                    (p, s) -> each(p, s.collisions(), i -> i == 0 ? new Pair(p.x0(), p.lambda0()) : pairOf(s, i))),
            Fault.damaging(
                    "a path that turns back at a collision",
                    PairChecks.EACH,
                    (p, s) -> rearranged(
                            s,
                            p.s().length,
                            i -> pairOf(s, i).rank() == p.lambda0().rows() ? i : 0)),
            Fault.damaging(
                    "the rank kept through a collision",
                    RANK,
                    (p, s) -> each(p, s.collisions(), i -> {
                        Pair pair = pairOf(s, i);
                        return pair.leading(
                                Schur.of(pair.lambda()),
                                Math.min(pair.rank(), p.lambda0().rows()));
                    })),
            Fault.damaging(
                    "a member taken in twice",
                    PairChecks.MINIMAL,
                    (p, s) -> each(p, null, i -> {
                        Pair pair = pairOf(s, i);
                        return i == 0
                                ? pair
                                : new Pair(
                                        Matrices.sideBySide(pair.x(), pair.x()),
                                        Matrices.blockDiagonal(pair.lambda(), pair.lambda()));
                    })),
            Fault.misreading("maxRank ignored", RANK, p -> p.withMaxRank(null)),
            Fault.answering(
                    "a jump at a near miss, by following the eigenvectors", EXPECTED, PathMutations::byEigenvector),
            Fault.answering("each station solved afresh for the rightmost", EXPECTED, p -> afresh(p, z -> -z.re())),
            Fault.answering("each station solved afresh for the smallest", START, p -> afresh(p, Complex::abs)),
            Fault.misreading(
                    "pairs from a nearby s",
                    PairChecks.RESIDUAL,
                    p -> p.withStations(Vectors.map(p.s(), s -> s + 1e-8 * p.span()))),
            Fault.damaging(
                    "collisions placed at the nearest step",
                    COLLISIONS,
                    (p, s) -> new Solution(
                            s.x(),
                            s.lambda(),
                            Vectors.map(requireNonNull(s.collisions()), at -> at - 1e-4 * p.span()))));

    private PathMutations() {}

    private static Case<InvariantPairPath> image(Case<InvariantPairPath> c, InvariantPairPath other, double factor) {
        PathExpected known = c.expected(PathExpected.class).orElseThrow();
        return c.withProblem(other)
                .expecting(new PathExpected(
                        known.eigenvalues().stream()
                                .map(group -> group.map(z -> z.times(factor)))
                                .toList(),
                        known.radii().stream()
                                .map(radii -> Vectors.times(radii, factor))
                                .toList(),
                        known.collisions()));
    }

    private static Answer<Solution> afresh(InvariantPairPath p, ToDoubleFunction<Complex> key) {
        return Answer.solved(each(p, null, i -> {
            ScaledCompanion companion = companion(p, i);
            return companion.matching(ComplexVector.of(companion.eigenvalues().stream()
                    .sorted(Comparator.comparingDouble(key))
                    .limit(p.lambda0().rows())
                    .toList()));
        }));
    }

    /** At each station, the eigenpair whose vector is most like the start's. That passes straight through a near miss. */
    private static Answer<Solution> byEigenvector(InvariantPairPath p) {
        if (p.lambda0().rows() > 1 || p.size() == 1) {
            return Answer.unsupported("the mistake needs one vector among several");
        }
        return Answer.solved(each(p, null, i -> {
            ScaledCompanion companion = companion(p, i);
            return companion.eigenvalues().stream()
                    .filter(z -> z.abs() < 10 * p.lambda0().maxAbs())
                    .map(z -> companion.nearest(z, 1))
                    .max(Comparator.comparingDouble(
                            pair -> Tall.dot(p.x0(), Tall.unit(pair.x())).abs()))
                    .orElseThrow(() -> new BreakdownException("no eigenvalue is near"));
        }));
    }

    private static ScaledCompanion companion(InvariantPairPath p, int station) {
        return ScaledCompanion.of(QuadraticFamily.of(p).coefficientsAt(p.s()[station]));
    }

    private static Pair pairOf(Solution s, int station) {
        return new Pair(s.x().get(station), s.lambda().get(station));
    }

    private static Solution each(InvariantPairPath p, double @Nullable [] collisions, IntFunction<Pair> pairAt) {
        List<Pair> pairs = IntStream.range(0, p.s().length).mapToObj(pairAt).toList();
        return new Solution(
                pairs.stream().map(Pair::x).toList(),
                pairs.stream().map(Pair::lambda).toList(),
                collisions);
    }

    private static Solution rearranged(Solution s, int count, IntUnaryOperator source) {
        List<Integer> stations = IntStream.range(0, count).map(source).boxed().toList();
        return new Solution(
                stations.stream().map(s.x()::get).toList(),
                stations.stream().map(s.lambda()::get).toList(),
                s.collisions());
    }
}
