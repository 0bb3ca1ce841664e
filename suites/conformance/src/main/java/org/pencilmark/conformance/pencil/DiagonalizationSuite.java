package org.pencilmark.conformance.pencil;

import static org.pencilmark.conformance.pencil.DiagonalizationJudge.ERROR;
import static org.pencilmark.conformance.pencil.DiagonalizationJudge.INVERTIBLE;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.api.pencil.PencilDiagonalization.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Lu;

/** The relations and the faults of {@code pencil-diagonalization}. */
final class DiagonalizationSuite {
    static final List<Relation<PencilDiagonalization, Solution>> RELATIONS = List.of(
            Relation.of(
                    "conjugation",
                    "the conjugate pencil has the conjugate factors",
                    (c, draw) -> Image.mappedBack(
                            changed(c, Matrix::conjugate),
                            x -> new Solution(
                                    x.s().conjugate(),
                                    x.t().conjugate(),
                                    x.eigenvalues().map(Complex::conjugate)))),
            Relation.of(
                    "permutation",
                    "permuted rows and columns permute the rows of S and T",
                    (c, draw) -> equivalent(
                            c, () -> Matrices.identity(draw.size()).selectRows(draw.permutation(draw.size())))),
            Relation.of(
                    "unitary-equivalence",
                    "Q* (A, B) Z has the factors Q* S and Z* T",
                    (c, draw) -> equivalent(c, () -> draw.unitary(draw.size(), true))),
            Relation.of("scaling", "2^k (A, B) has the factor 2^k S", DiagonalizationSuite::scaled));

    static final List<Fault<PencilDiagonalization, Solution>> FAULTS = List.of(
            Fault.damaging(
                    "T^-1 for T",
                    ERROR,
                    (p, x) -> new Solution(x.s(), Lu.of(x.t()).inverse(), x.eigenvalues())),
            Fault.damaging(
                    "S from the unperturbed B",
                    ERROR,
                    (p, x) -> new Solution(product(p.b(), x.t()), x.t(), x.eigenvalues())),
            Fault.misreading(
                    "an absolute tolerance",
                    ERROR,
                    p -> p.withData(p.a().plus(Matrices.identity(p.size()).times(p.tolerance() / 16)), p.b())),
            Fault.damaging(
                    "values out of step with the columns",
                    ERROR,
                    (p, x) -> new Solution(
                            x.s(),
                            x.t(),
                            ComplexVector.of(p.size(), i -> x.eigenvalues().get((i + 1) % p.size())))),
            Fault.damaging("one eigenpair n times", INVERTIBLE, (p, x) -> {
                int[] first = new int[p.size()];
                return new Solution(
                        x.s().selectColumns(first),
                        x.t().selectColumns(first),
                        x.eigenvalues().map(z -> x.eigenvalues().get(0)));
            }),
            Fault.damaging(
                    "an infinite eigenvalue",
                    Check.FINITE,
                    (p, x) -> new Solution(
                            x.s(), x.t(), x.eigenvalues().map(z -> z.abs() > 1e4 ? JordanStructure.INFINITY : z))),
            Fault.answering("no-solution", Check.STATUS, p -> Answer.noSolution()));

    private DiagonalizationSuite() {}

    private static Image<PencilDiagonalization, Solution> equivalent(
            Case<PencilDiagonalization> c, Supplier<Matrix> unitary) {
        Matrix q = unitary.get();
        Matrix z = unitary.get();
        return Image.mappedBack(
                changed(c, x -> product(q.adjoint(), x, z)),
                x -> new Solution(product(q, x.s()), product(z, x.t()), x.eigenvalues()));
    }

    private static Image<PencilDiagonalization, Solution> scaled(Case<PencilDiagonalization> c, Draw draw) {
        int k = draw.integer(-10, 10);
        return Image.mappedBack(
                changed(c, x -> x.scalb(k)), x -> new Solution(x.s().scalb(-k), x.t(), x.eigenvalues()));
    }

    private static Case<PencilDiagonalization> changed(Case<PencilDiagonalization> c, UnaryOperator<Matrix> change) {
        return c.withProblem(c.problem()
                .withData(
                        change.apply(c.problem().a()), change.apply(c.problem().b())));
    }
}
