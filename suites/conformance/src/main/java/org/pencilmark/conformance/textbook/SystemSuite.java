package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.BinaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.api.textbook.LinearSystem.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.textbook.Truncation;

/** The relations and faults of {@code linear-system}. */
final class SystemSuite {
    private static final List<Relation<LinearSystem, Solution>> RELATIONS = List.of(
            Relation.of("scaling", "Multiplying A by a power of two divides x by it", SystemSuite::scaled)
                    .where(Shuffle::isPlain),
            Relation.of(
                            "row-order",
                            "Permuting the rows of [A b], and changing their signs, keeps x",
                            SystemSuite::shuffled)
                    .where(Shuffle::isPlain));

    private static final List<Fault<LinearSystem, Solution>> FAULTS = List.of(
            Fault.misreading(
                    "conjugates A",
                    SystemJudge.RESIDUAL,
                    problem -> problem.withData(problem.a().conjugate(), problem.b())),
            square(
                    "multiplies by the inverse",
                    SystemJudge.RESIDUAL,
                    (a, b) -> product(Lu.of(a).inverse(), b)),
            square(
                    "drops the singular values below 1e-15",
                    SystemJudge.ROWS,
                    (a, b) -> Truncation.of(a).cutAt(1e-15).solve(b)),
            square(
                    "trusts a pivot that is only rounding",
                    Measures.REGULAR,
                    (a, b) -> Lu.of(a).solve(b)),
            fit(
                    "solves the normal equations",
                    SystemJudge.LEAST_SQUARES,
                    (a, b) -> Lu.of(adjointProduct(a, a)).solve(adjointProduct(a, b))),
            fit(
                    "transposes without conjugating",
                    SystemJudge.LEAST_SQUARES,
                    (a, b) -> Lu.of(product(a.transpose(), a)).solve(product(a.transpose(), b))),
            fit("returns a solution that is not the shortest", SystemJudge.MINIMUM_NORM, SystemSuite::notShortest),
            fit("cuts the rank at an absolute threshold", SystemJudge.LEAST_SQUARES, (a, b) -> {
                Svd svd = Svd.thin(a);
                return new Truncation(svd, svd.rank(1e-10)).solve(b);
            }),
            Fault.damaging(
                    "is off by a millionth",
                    Measures.FORWARD,
                    (problem, right) -> new Solution(right.x().times(1 + 1e-6))),
            Fault.answering("calls every matrix singular", Check.STATUS, problem -> Answer.noSolution()));

    static final Suite<LinearSystem, Solution> SUITE =
            new Suite<>(LinearSystem.KIND, new SystemJudge(), RELATIONS, FAULTS);

    private SystemSuite() {}

    private static Image<LinearSystem, Solution> scaled(Case<LinearSystem> given, Draw draw) {
        int exponent = draw.integer(-30, 30);
        LinearSystem problem = given.problem();
        return Image.mappedBack(
                given.withProblem(problem.withData(problem.a().scalb(exponent), problem.b())),
                found -> new Solution(found.x().scalb(exponent)));
    }

    private static Image<LinearSystem, Solution> shuffled(Case<LinearSystem> given, Draw draw) {
        LinearSystem problem = given.problem();
        Matrix p = Shuffle.of(draw, problem.a().rows(), problem.isReal());
        return Image.mappedBack(
                given.withProblem(problem.withData(product(p, problem.a()), product(p, problem.b())))
                        .untagged("positive-definite"),
                found -> found);
    }

    private static Fault<LinearSystem, Solution> square(String name, Check caughtBy, BinaryOperator<Matrix> method) {
        return on(false, name, caughtBy, method);
    }

    private static Fault<LinearSystem, Solution> fit(String name, Check caughtBy, BinaryOperator<Matrix> method) {
        return on(true, name, caughtBy, method);
    }

    private static Fault<LinearSystem, Solution> on(
            boolean leastSquares, String name, Check caughtBy, BinaryOperator<Matrix> method) {
        return new Fault<>(
                name,
                caughtBy,
                (problem, sound) -> problem.leastSquares() == leastSquares
                        ? Answer.solved(new Solution(method.apply(problem.a(), problem.b())))
                        : sound.apply(problem));
    }

    private static Matrix notShortest(Matrix a, Matrix b) {
        Matrix free = Truncation.nullSpace(a);
        return Truncation.of(a).solve(b).plus(product(free, Matrix.of(free.cols(), b.cols(), (i, j) -> 1)));
    }
}
