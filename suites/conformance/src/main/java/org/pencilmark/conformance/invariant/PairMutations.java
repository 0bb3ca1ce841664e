package org.pencilmark.conformance.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.InvariantPair.Solution;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.invariant.PairExpected;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Matching;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.Tall;

/** Changes to {@code invariant-pair}: the relations, whose effect is known, and the faults, which the judge must catch. */
final class PairMutations {
    static final List<Relation<InvariantPair, Solution>> RELATIONS = List.of(
            Relation.of(
                    "scaling",
                    "1e-30 T has the same pairs",
                    (c, draw) -> Image.mappedBack(image(c, c.problem().map(a -> a.times(1e-30)), 1), s -> s)),
            Relation.of("unit", "measuring z in a unit of 1e6 or 1e-6 scales Lambda", (c, draw) -> {
                double factor = draw.scale(6, 6);
                return Image.mappedBack(
                        image(c, inUnit(c.problem(), factor), factor),
                        s -> new Solution(s.x(), s.lambda().dividedBy(factor)));
            }),
            Relation.of(
                    "rotation", "U T V has the same eigenvalues, for orthogonal U and V or permutations", (c, draw) -> {
                        Matrix u = InvariantSuites.rotation(draw, false);
                        Matrix v = InvariantSuites.rotation(draw, false);
                        return Image.alone(image(c, c.problem().map(a -> product(u, a, v)), 1));
                    }),
            Relation.of(
                    "transposition",
                    "the transpose of T has the same eigenvalues",
                    (c, draw) -> Image.alone(
                            image(c, c.problem().map(Matrix::transpose), 1).untagged("weakly-nonlinear"))));

    static final List<Fault<InvariantPair, Solution>> FAULTS = List.of(
            Fault.damaging(
                    "Lambda still shifted by the target",
                    PairChecks.EACH,
                    (p, s) -> new Solution(s.x(), s.lambda().minus(Tall.scalar(p.count(), p.target())))),
            Fault.damaging(
                    "Lambda transposed",
                    PairChecks.RESIDUAL,
                    (p, s) -> new Solution(s.x(), s.lambda().transpose())),
            Fault.damaging("f applied entry by entry", PairChecks.RESIDUAL, PairMutations::entryByEntry),
            Fault.damaging("one eigenpair given twice", PairChecks.MINIMAL, (p, s) -> withLast(s, eigenpair(s, 0))),
            Fault.damaging("one eigenpair given twice, a little apart", PairChecks.RESIDUAL, (p, s) -> {
                Solution first = eigenpair(s, 0);
                return withLast(s, new Solution(first.x(), first.lambda().times(1 + 1e-11)));
            }),
            Fault.damaging(
                    "a Jordan chain replaced by two copies of its eigenvector",
                    PairChecks.MINIMAL,
                    (p, s) -> p.count() == 2 && isDouble(s) ? withLast(s, eigenpair(s, 0)) : s),
            new Fault<>(
                    "true eigenvalues that are not the nearest",
                    PairJudge.NEAREST,
                    (p, sound) -> sound.apply(p.withWanted(p.target(), p.count() + 1))
                            .map(s -> without(s, nearestTo(s, p.target())))),
            new Fault<>(
                    "one copy of a double eigenvalue",
                    PairJudge.NEAREST,
                    (p, sound) -> sound.apply(p)
                                    .solution()
                                    .filter(PairMutations::isDouble)
                                    .isPresent()
                            ? sound.apply(p.withWanted(p.target(), p.count() + 1))
                                    .map(s -> without(s, nearestTo(s, p.target())))
                            : sound.apply(p)),
            Fault.misreading(
                    "the conjugate target",
                    PairJudge.EXPECTED,
                    p -> p.withWanted(p.target().conjugate(), p.count())),
            Fault.damaging("a pole given as an eigenvalue", PairChecks.POLE, PairMutations::withPole));

    private PairMutations() {}

    private static Case<InvariantPair> image(Case<InvariantPair> c, InvariantPair other, double factor) {
        Case<InvariantPair> moved = c.withProblem(other).expecting(Status.SOLVED);
        return c.expected(PairExpected.class)
                .map(known -> moved.expecting(new PairExpected(
                        known.eigenvalues().map(z -> z.times(factor)), Vectors.times(known.radii(), factor))))
                .orElse(moved);
    }

    /** T(z / factor). */
    private static InvariantPair inUnit(InvariantPair p, double factor) {
        List<Matrix> matrices = new ArrayList<>();
        List<ScalarFunction> functions = new ArrayList<>();
        for (int i = 0; i < p.matrices().size(); i++) {
            ScalarFunction f = p.functions().get(i);
            Complex rate = f.rate();
            Complex pole = f.pole();
            ScalarFunction g = rate == null ? f : f.withRate(rate.dividedBy(factor));
            functions.add(pole == null ? g : g.withPole(pole.times(factor)));
            matrices.add(p.matrices().get(i).times(Math.pow(factor, (pole == null ? 0 : 1) - f.power())));
        }
        return new InvariantPair(matrices, functions, p.target().times(factor), p.count(), p.tolerance());
    }

    /** Keeps Lambda, and takes the X that best solves the equation with each f(Lambda) formed entry by entry. */
    private static Solution entryByEntry(InvariantPair p, Solution s) {
        int n = p.size();
        Matrix equation = Matrix.ofComplex(
                n * p.count(),
                n * p.count(),
                (row, col) -> IntStream.range(0, p.matrices().size())
                        .mapToObj(i -> p.matrices()
                                .get(i)
                                .at(row % n, col % n)
                                .times(p.functions().get(i).at(s.lambda().at(col / n, row / n))))
                        .reduce(Complex.ZERO, Complex::plus));
        Matrix best = Svd.full(equation).v().column(equation.cols() - 1);
        return new Solution(Matrix.ofComplex(n, p.count(), (i, j) -> best.at(i + j * n, 0)), s.lambda());
    }

    /** A vector that the pole's matrix annihilates has a tiny relative residual beside the pole. */
    private static Solution withPole(InvariantPair p, Solution s) {
        for (int i = 0; i < p.functions().size(); i++) {
            Complex pole = p.functions().get(i).pole();
            if (pole != null) {
                return withLast(
                        s,
                        new Solution(
                                Svd.full(p.matrices().get(i)).v().column(p.size() - 1),
                                Tall.scalar(1, pole.times(1 + 1e-14))));
            }
        }
        return s;
    }

    private static Solution eigenpair(Solution s, int j) {
        Eigen eigen = Eigen.of(s.lambda());
        return new Solution(
                product(s.x(), eigen.vectors().column(j)),
                Tall.scalar(1, eigen.values().get(j)));
    }

    /** The pair with its last eigenvalue replaced. */
    private static Solution withLast(Solution s, Solution other) {
        Solution rest = without(s, s.lambda().rows() - 1);
        return new Solution(
                Matrices.sideBySide(rest.x(), other.x()), Matrices.blockDiagonal(rest.lambda(), other.lambda()));
    }

    /** The pair without the eigenvalue at one place of its Schur form. */
    private static Solution without(Solution s, int place) {
        Pair rest = new Pair(s.x(), s.lambda())
                .leading(
                        Schur.complex(s.lambda()).reordered(i -> i != place),
                        s.lambda().rows() - 1);
        return new Solution(rest.x(), rest.lambda());
    }

    private static int nearestTo(Solution s, Complex z) {
        return Matching.closest(
                ComplexVector.of(List.of(z)), Schur.complex(s.lambda()).values())[0];
    }

    private static boolean isDouble(Solution s) {
        ComplexVector values = Schur.valuesOf(s.lambda());
        return values.size() == 2 && values.get(0).minus(values.get(1)).abs() < 1e-4;
    }
}
