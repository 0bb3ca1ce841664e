package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.api.textbook.MatrixInverse.Form;
import org.pencilmark.api.textbook.MatrixInverse.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.Truncation;

/** The relations and faults of {@code matrix-inverse}. */
final class InverseSuite {
    private static final List<Relation<MatrixInverse, Solution>> RELATIONS = List.of(
            Relation.of("scaling", "Multiplying A by a power of two divides X by it", InverseSuite::scaled)
                    .where(Shuffle::isPlain),
            Relation.of("transposition", "Transposing A transposes X", InverseSuite::transposed)
                    .where(Shuffle::isPlain),
            Relation.of("similarity", "A unitary similarity of A is one of X", InverseSuite::similar)
                    .where(given ->
                            Shuffle.isPlain(given) && given.problem().a().isSquare()));

    private static final List<Fault<MatrixInverse, Solution>> FAULTS = List.of(
            Fault.damaging(
                    "transposes where it should take the adjoint",
                    InverseJudge.RESIDUAL,
                    (problem, right) -> new Solution(right.x().conjugate())),
            on(
                    Form.INVERSE,
                    "trusts a pivot that is only rounding",
                    Measures.REGULAR,
                    a -> Lu.of(a).inverse()),
            on(
                    Form.INVERSE,
                    "adds a rounding error to the diagonal",
                    InverseJudge.SCALED,
                    a -> Lu.of(a.plus(Matrices.identity(a.rows()).times(EPS * a.maxAbs())))
                            .inverse()),
            on(
                    Form.MOORE_PENROSE,
                    "returns zero, for which XAX = X",
                    InverseJudge.AXA,
                    a -> a.transpose().times(0)),
            on(Form.MOORE_PENROSE, "maps one null space to the other", InverseJudge.XAX, InverseSuite::notReflexive),
            on(Form.MOORE_PENROSE, "returns another reflexive inverse", InverseJudge.HERMITIAN, InverseSuite::weighted),
            on(
                    Form.MOORE_PENROSE,
                    "cuts the rank at 1e-8",
                    Measures.FORWARD,
                    a -> Truncation.of(a).cutAt(1e-8).pseudoinverse()),
            on(
                    Form.GROUP,
                    "returns the Moore-Penrose inverse",
                    InverseJudge.COMMUTE,
                    a -> Truncation.of(a).pseudoinverse()),
            Fault.answering("denies that there is an inverse", Check.STATUS, problem -> Answer.noSolution()));

    static final Suite<MatrixInverse, Solution> SUITE =
            new Suite<>(MatrixInverse.KIND, new InverseJudge(), RELATIONS, FAULTS);

    private InverseSuite() {}

    private static Image<MatrixInverse, Solution> image(
            Case<MatrixInverse> given, Matrix a, UnaryOperator<Matrix> back) {
        return Image.mappedBack(
                given.withProblem(given.problem().withMatrix(a)), found -> new Solution(back.apply(found.x())));
    }

    private static Image<MatrixInverse, Solution> scaled(Case<MatrixInverse> given, Draw draw) {
        int exponent = draw.integer(-30, 30);
        return image(given, given.problem().a().scalb(exponent), x -> x.scalb(exponent));
    }

    private static Image<MatrixInverse, Solution> transposed(Case<MatrixInverse> given, Draw draw) {
        Matrix a = given.problem().a();
        return image(a.isSquare() ? given : given.untagged("full-rank"), a.transpose(), Matrix::transpose);
    }

    private static Image<MatrixInverse, Solution> similar(Case<MatrixInverse> given, Draw draw) {
        Matrix a = given.problem().a();
        Matrix p = Shuffle.of(draw, a.rows(), a.isReal());
        return image(given, product(p, a, p.adjoint()), x -> Shuffle.between(p.adjoint(), x, p));
    }

    private static Fault<MatrixInverse, Solution> on(
            Form form, String name, Check caughtBy, UnaryOperator<Matrix> method) {
        return new Fault<>(
                name,
                caughtBy,
                (problem, sound) -> problem.form() == form
                        ? Answer.solved(new Solution(method.apply(problem.a())))
                        : sound.apply(problem));
    }

    private static Matrix notReflexive(Matrix a) {
        Matrix right = Truncation.nullSpace(a);
        Matrix left = Truncation.nullSpace(a.adjoint());
        return Truncation.of(a)
                .pseudoinverse()
                .plus(product(right, Matrix.of(right.cols(), left.cols(), (i, j) -> 1), left.adjoint()));
    }

    private static Matrix weighted(Matrix a) {
        double[] weights = Vectors.of(a.rows(), i -> i + 1);
        return Truncation.of(a.scaleRows(weights)).pseudoinverse().scaleColumns(weights);
    }
}
