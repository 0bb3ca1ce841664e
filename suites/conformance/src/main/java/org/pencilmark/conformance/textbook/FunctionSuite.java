package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.api.textbook.MatrixFunction.Name;
import org.pencilmark.api.textbook.MatrixFunction.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;

/** The relations and faults of {@code matrix-function}. */
final class FunctionSuite {
    private static final List<Relation<MatrixFunction, Solution>> RELATIONS = List.of(
            Relation.of(
                            "scaling",
                            "Multiplying A by 4^k keeps the sign, and multiplies the root by 2^k",
                            FunctionSuite::scaled)
                    .where(Shuffle::isPlain),
            Relation.of("transposition", "Transposing A transposes F", FunctionSuite::transposed)
                    .where(Shuffle::isPlain),
            Relation.of("similarity", "A unitary similarity of A is one of F", FunctionSuite::similar)
                    .where(Shuffle::isPlain));

    private static final List<Fault<MatrixFunction, Solution>> FAULTS = List.of(
            Fault.answering(
                    "returns I",
                    FunctionJudge.BRANCH,
                    problem -> Answer.solved(new Solution(Matrices.identity(problem.size())))),
            on(Name.SIGN, "returns minus the sign", FunctionJudge.BRANCH, Matrix::negate),
            on(Name.SQRT, "returns a root that is not principal", FunctionJudge.BRANCH, Matrix::negate),
            on(Name.SIGN, "transposes where it should take the adjoint", FunctionJudge.COMMUTE, Matrix::conjugate),
            on(Name.SQRT, "is off by a millionth", FunctionJudge.SQUARE, f -> f.times(1 + 1e-6)),
            on(Name.SIGN, "stops one step early", Measures.FORWARD, f -> f.times(1 + 1e-6)),
            Fault.misreading(
                    "moves an eigenvalue off zero",
                    Measures.REGULAR,
                    problem -> problem.withMatrix(
                            problem.a().plus(Matrices.identity(problem.size()).times(1e-6)))),
            Fault.answering("denies that the function is defined", Check.STATUS, problem -> Answer.noSolution()));

    static final Suite<MatrixFunction, Solution> SUITE =
            new Suite<>(MatrixFunction.KIND, new FunctionJudge(), RELATIONS, FAULTS);

    private FunctionSuite() {}

    private static Image<MatrixFunction, Solution> image(
            Case<MatrixFunction> given, Matrix a, UnaryOperator<Matrix> back) {
        return Image.mappedBack(
                given.withProblem(given.problem().withMatrix(a)), found -> new Solution(back.apply(found.f())));
    }

    private static Image<MatrixFunction, Solution> scaled(Case<MatrixFunction> given, Draw draw) {
        int k = draw.integer(-10, 10);
        return image(
                given,
                given.problem().a().scalb(2 * k),
                f -> given.problem().function() == Name.SIGN ? f : f.scalb(-k));
    }

    private static Image<MatrixFunction, Solution> transposed(Case<MatrixFunction> given, Draw draw) {
        return image(given, given.problem().a().transpose(), Matrix::transpose);
    }

    private static Image<MatrixFunction, Solution> similar(Case<MatrixFunction> given, Draw draw) {
        Matrix a = given.problem().a();
        Matrix p = Shuffle.of(draw, a.rows(), a.isReal());
        return image(given, product(p, a, p.adjoint()), f -> Shuffle.between(p.adjoint(), f, p));
    }

    private static Fault<MatrixFunction, Solution> on(
            Name function, String name, Check caughtBy, UnaryOperator<Matrix> damage) {
        return Fault.damaging(
                name,
                caughtBy,
                (problem, right) -> problem.function() == function ? new Solution(damage.apply(right.f())) : right);
    }
}
