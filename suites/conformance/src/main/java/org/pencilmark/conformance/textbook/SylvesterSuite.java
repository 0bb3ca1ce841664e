package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.api.textbook.SylvesterEquation.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Triangular;

/** The relations and faults of {@code sylvester}. */
final class SylvesterSuite {
    private static final UnaryOperator<Matrix> SAME = UnaryOperator.identity();

    private static final List<Relation<SylvesterEquation, Solution>> RELATIONS = List.of(
            Relation.of(
                            "scaling",
                            "Multiplying the right side by a power of two multiplies X by it",
                            SylvesterSuite::scaled)
                    .where(Shuffle::isPlain),
            Relation.of(
                            "transposition",
                            "Transposing the equation exchanges A and B, and transposes X",
                            SylvesterSuite::transposed)
                    .where(Shuffle::isPlain));

    private static final List<Fault<SylvesterEquation, Solution>> FAULTS = List.of(
            Fault.misreading(
                    "solves AX - XB = C", SylvesterJudge.RESIDUAL, problem -> problem.map(SAME, Matrix::negate, SAME)),
            Fault.misreading(
                    "transposes where it should take the adjoint",
                    SylvesterJudge.RESIDUAL,
                    problem -> problem.map(SAME, Matrix::conjugate, SAME)),
            Fault.misreading(
                    "takes a 2 x 2 Schur block as triangular",
                    SylvesterJudge.RESIDUAL,
                    problem -> problem.map(SylvesterSuite::withoutBlocks, SAME, SAME)),
            Fault.damaging(
                    "is off by a millionth",
                    Measures.FORWARD,
                    (problem, right) -> new Solution(right.x().times(1 + 1e-6))),
            Fault.misreading(
                    "nudges a singular operator",
                    Measures.REGULAR,
                    problem -> problem.map(
                            a -> a.plus(Matrices.identity(a.rows()).times(8 * EPS * a.maxAbs())), SAME, SAME)),
            Fault.answering("calls every operator singular", Check.STATUS, problem -> Answer.noSolution()));

    static final Suite<SylvesterEquation, Solution> SUITE =
            new Suite<>(SylvesterEquation.KIND, new SylvesterJudge(), RELATIONS, FAULTS);

    private SylvesterSuite() {}

    private static Image<SylvesterEquation, Solution> scaled(Case<SylvesterEquation> given, Draw draw) {
        int exponent = draw.integer(-60, 60);
        return Image.mappedBack(
                given.withProblem(given.problem().map(SAME, SAME, side -> side.scalb(exponent))),
                found -> new Solution(found.x().scalb(-exponent)));
    }

    private static Image<SylvesterEquation, Solution> transposed(Case<SylvesterEquation> given, Draw draw) {
        return Image.mappedBack(
                given.withProblem(given.problem().transposed()),
                found -> new Solution(found.x().transpose()));
    }

    private static Matrix withoutBlocks(Matrix a) {
        Schur form = Schur.of(a);
        return product(form.q(), Triangular.upperPart(form.t()), form.q().adjoint());
    }
}
