package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Form;
import org.pencilmark.api.textbook.Factorization.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Cholesky;
import org.pencilmark.linalg.Hessenberg;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Triangular;

/** The relation and faults of {@code factorization}. */
final class FactorizationSuite {
    private static final List<Relation<Factorization, Solution>> RELATIONS = List.of(Relation.of(
                    "scaling",
                    "Multiplying A by a power of four scales the triangular factor",
                    FactorizationSuite::scaled)
            .where(Shuffle::isPlain));

    private static final List<Fault<Factorization, Solution>> FAULTS = List.of(
            Fault.misreading(
                    "transposes where it should take the adjoint",
                    FactorizationJudge.PRODUCT,
                    problem -> problem.withMatrix(problem.a().conjugate())),
            on(Form.LU, "returns the inverse permutation", FactorizationJudge.PRODUCT, a -> {
                Lu lu = Lu.of(a);
                return Solution.lu(
                        lu.l(),
                        lu.u(),
                        Orders.ascending(
                                Arrays.stream(lu.permutation()).asDoubleStream().toArray()));
            }),
            on(Form.SCHUR, "returns Q* for Q", FactorizationJudge.PRODUCT, a -> {
                Schur form = Schur.of(a);
                return Solution.similarity(form.q().adjoint(), form.t());
            }),
            on(Form.QR, "orthogonalizes as Gram and Schmidt do", Measures.UNITARY, FactorizationSuite::gramSchmidt),
            on(
                    Form.QR,
                    "returns Q = I and R = A",
                    FactorizationJudge.STRUCTURE,
                    a -> Solution.qr(Matrices.identity(a.rows()), a)),
            on(Form.QR, "errs in the small columns", FactorizationJudge.PRODUCT, a -> {
                Qr qr = Qr.of(a.plus(Matrix.of(a.rows(), a.cols(), (i, j) -> i == j ? EPS * a.maxAbs() : 0)));
                return Solution.qr(qr.q(), qr.r());
            }),
            on(
                    Form.SCHUR,
                    "passes off a Hessenberg form as Schur's",
                    FactorizationJudge.STRUCTURE,
                    FactorizationSuite::hessenberg),
            on(
                    Form.HESSENBERG,
                    "ignores that A is Hermitian",
                    FactorizationJudge.TRIDIAGONAL,
                    FactorizationSuite::hessenberg),
            on(
                    Form.CHOLESKY,
                    "takes the negative roots",
                    FactorizationJudge.STRUCTURE,
                    a -> Solution.cholesky(Cholesky.lowerFactor(a).orElse(a).negate())));

    static final Suite<Factorization, Solution> SUITE =
            new Suite<>(Factorization.KIND, new FactorizationJudge(), RELATIONS, FAULTS);

    private FactorizationSuite() {}

    private static Image<Factorization, Solution> scaled(Case<Factorization> given, Draw draw) {
        int k = draw.integer(-15, 15);
        Factorization problem = given.problem();
        return Image.mappedBack(
                given.withProblem(problem.withMatrix(problem.a().scalb(2 * k))),
                found -> found.timesPowerOfFour(problem.form(), -k));
    }

    private static Fault<Factorization, Solution> on(
            Form form, String name, Check caughtBy, Function<Matrix, Solution> method) {
        return new Fault<>(
                name,
                caughtBy,
                (problem, sound) ->
                        problem.form() == form ? Answer.solved(method.apply(problem.a())) : sound.apply(problem));
    }

    private static Solution hessenberg(Matrix a) {
        Hessenberg form = Hessenberg.of(a);
        return Solution.similarity(form.q(), form.h());
    }

    /** Q = A R^-1, which loses orthogonality just as the modified process does. */
    private static Solution gramSchmidt(Matrix a) {
        Qr qr = Qr.of(a);
        Matrix r = qr.r();
        return Solution.qr(
                r.isSquare() ? Triangular.solveLower(r.adjoint(), a.adjoint()).adjoint() : qr.q(), r);
    }
}
