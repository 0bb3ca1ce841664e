package org.pencilmark.conformance.pencil;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.conformance.pencil.JordanJudge.EXPECTED;
import static org.pencilmark.conformance.pencil.JordanJudge.INDEX;
import static org.pencilmark.conformance.pencil.JordanJudge.TOO_LITTLE;
import static org.pencilmark.conformance.pencil.JordanJudge.TOO_MUCH;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.api.pencil.JordanStructure.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.pencil.LocalPencil;

/** The relations and the faults of {@code jordan-structure}. */
final class JordanSuite {
    static final List<Relation<JordanStructure, Solution>> RELATIONS = List.of(
            Relation.of(
                    "transposition",
                    "the transposed pencil has the same blocks",
                    (c, draw) -> image(c, Matrix::transpose, z -> z)),
            Relation.of(
                    "conjugation",
                    "the conjugate pencil has the same blocks at the conjugate point",
                    (c, draw) -> image(c, Matrix::conjugate, Complex::conjugate)),
            Relation.of(
                    "equivalence",
                    "X (A, B) Y has the same blocks, for X and Y of condition 3",
                    JordanSuite::equivalent),
            Relation.of("scaling", "(2^k A, B) has the same blocks at 2^k times the point", JordanSuite::scaled),
            Relation.of(
                    "reversal", "(B, A) has the same blocks at the reciprocal of the point", JordanSuite::reversed));

    static final List<Fault<JordanStructure, Solution>> FAULTS = List.of(
            blocks("nullity increments given as block sizes", TOO_MUCH, LocalPencil::conjugate),
            blocks("the smallest block missing", TOO_LITTLE, b -> Arrays.copyOf(b, Math.max(0, b.length - 1))),
            blocks(
                    "chains cut off at length 2",
                    TOO_LITTLE,
                    b -> Arrays.stream(b).map(size -> Math.min(size, 2)).toArray()),
            blocks(
                    "ascending sizes",
                    Check.SHAPE,
                    b -> Arrays.stream(b).sorted().toArray()),
            Fault.misreading(
                    "the structure at 0 for that at infinity",
                    EXPECTED,
                    p -> p.point().isFinite() ? p : p.withPoint(Complex.ZERO)),
            Fault.misreading("a neighbour absorbed", TOO_MUCH, p -> p.withRankTolerance(0.005)),
            Fault.misreading("B ignored", TOO_LITTLE, p -> new JordanStructure(p.a(), p.point())),
            Fault.damaging("index + 1", INDEX, (p, s) -> new Solution(s.blocks(), requireNonNull(s.index()) + 1)),
            Fault.answering("no-solution", Check.STATUS, p -> Answer.noSolution()));

    private JordanSuite() {}

    private static Fault<JordanStructure, Solution> blocks(String name, Check caughtBy, UnaryOperator<int[]> damage) {
        return Fault.damaging(name, caughtBy, (p, s) -> new Solution(damage.apply(s.blocks())));
    }

    private static Image<JordanStructure, Solution> equivalent(Case<JordanStructure> c, Draw draw) {
        Matrix x = draw.conditioned(draw.size(), 3, false);
        Matrix y = draw.conditioned(draw.size(), 3, false);
        return image(c, m -> product(x, m, y), z -> z);
    }

    private static Image<JordanStructure, Solution> scaled(Case<JordanStructure> c, Draw draw) {
        int k = draw.integer(-10, 10);
        JordanStructure p = c.problem();
        return image(c, p.a().scalb(k), p.bOrIdentity(), p.point().scalb(k));
    }

    private static Image<JordanStructure, Solution> reversed(Case<JordanStructure> c, Draw draw) {
        JordanStructure p = c.problem();
        Complex reciprocal = p.point().isZero() ? JordanStructure.INFINITY : Complex.ONE.dividedBy(p.point());
        return image(c, p.bOrIdentity().toDense(), p.a(), reciprocal);
    }

    private static Image<JordanStructure, Solution> image(
            Case<JordanStructure> c, UnaryOperator<Matrix> change, UnaryOperator<Complex> move) {
        JordanStructure p = c.problem();
        return image(c, change.apply(p.a()), change.apply(p.bOrIdentity()), move.apply(p.point()));
    }

    private static Image<JordanStructure, Solution> image(Case<JordanStructure> c, Matrix a, Matrix b, Complex point) {
        return Image.mappedBack(
                c.withProblem(new JordanStructure(a, b, point, c.problem().rankTolerance())), solution -> solution);
    }
}
