package org.pencilmark.conformance.periodic;

import static org.pencilmark.conformance.periodic.PeriodicRiccatiJudge.FORWARD;
import static org.pencilmark.conformance.periodic.PeriodicRiccatiJudge.RESIDUAL;
import static org.pencilmark.conformance.periodic.PeriodicRiccatiJudge.SEMIDEFINITE;
import static org.pencilmark.conformance.periodic.PeriodicRiccatiJudge.STABILIZING;
import static org.pencilmark.conformance.periodic.PeriodicRiccatiJudge.SYMMETRY;
import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.periodic.PeriodicRiccati;
import org.pencilmark.api.periodic.PeriodicRiccati.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Triangular;

/** Changes to {@code periodic-riccati}: the relations, whose effect is known, and the faults, which the judge must catch. */
final class PeriodicRiccatiMutations {
    static final List<Relation<PeriodicRiccati, Solution>> RELATIONS = List.of(
            Relation.of("scaling", "2^j Q and 2^j R give 2^j X", (c, draw) -> {
                int j = draw.integer(-20, 20);
                PeriodicRiccati problem = c.problem();
                return image(c, problem.withWeights(scalb(problem.q(), j), scalb(problem.r(), j)), x -> scalb(x, -j));
            }),
            Relation.of(
                    "rotation",
                    "rotating the lists rotates X",
                    (c, draw) -> image(c, c.problem().rearranged(list -> rotated(list, 1)), x -> rotated(x, -1))),
            Relation.of(
                    "repetition",
                    "repeating the lists repeats X",
                    (c, draw) -> image(
                            c,
                            c.problem()
                                    .rearranged(list -> Stream.concat(list.stream(), list.stream())
                                            .toList()),
                            x -> x.subList(x.size() / 2, x.size()))));

    static final List<Fault<PeriodicRiccati, Solution>> FAULTS = List.of(
            Fault.damaging("X shifted by one step", FORWARD, (p, s) -> new Solution(rotated(s.x(), 1))),
            each(
                    "E'XE returned for X",
                    RESIDUAL,
                    (p, x, k) -> product(p.descriptor(k - 1).transpose(), x, p.descriptor(k - 1))),
            Fault.misreading(
                    "the E of the wrong step", RESIDUAL, p -> p.e() == null ? p : p.withDescriptors(rotated(p.e(), 1))),
            each("X = 0 where Q = 0", STABILIZING, (p, x, k) -> p.q().get(k).maxAbs() == 0 ? x.times(0) : x),
            each("a recursion stopped early", RESIDUAL, (p, x, k) -> x.times(1 - 1e-7)),
            each("the opposite sign", SEMIDEFINITE, (p, x, k) -> x.negate()),
            each(
                    "not symmetrized",
                    SYMMETRY,
                    (p, x, k) -> x.plus(Triangular.upperPart(x).times(1e-12))),
            Fault.answering("no solution, always", Check.STATUS, p -> Answer.noSolution()),
            Fault.answering("a matrix where none exists", STABILIZING, p -> Answer.solved(new Solution(p.q()))));

    /** Spoils one X_k. */
    @FunctionalInterface
    private interface Damage {
        Matrix apply(PeriodicRiccati problem, Matrix x, int k);
    }

    private PeriodicRiccatiMutations() {}

    private static Fault<PeriodicRiccati, Solution> each(String name, Check check, Damage damage) {
        return Fault.damaging(
                name,
                check,
                (problem, right) -> new Solution(IntStream.range(0, problem.period())
                        .mapToObj(k -> damage.apply(problem, right.x().get(k), k))
                        .toList()));
    }

    private static Image<PeriodicRiccati, Solution> image(
            Case<PeriodicRiccati> original, PeriodicRiccati other, UnaryOperator<List<Matrix>> back) {
        return Image.mappedBack(
                original.withProblem(other).expecting(Status.SOLVED),
                solution -> new Solution(back.apply(solution.x())));
    }

    private static List<Matrix> rotated(List<Matrix> list, int distance) {
        List<Matrix> copy = new ArrayList<>(list);
        Collections.rotate(copy, distance);
        return copy;
    }

    private static List<Matrix> scalb(List<Matrix> list, int exponent) {
        return list.stream().map(matrix -> matrix.scalb(exponent)).toList();
    }
}
