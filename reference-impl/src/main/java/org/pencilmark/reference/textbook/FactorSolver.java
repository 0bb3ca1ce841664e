package org.pencilmark.reference.textbook;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Norms.frobenius;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Form;
import org.pencilmark.api.textbook.Factorization.Solution;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;

/** What the methods for {@code factorization} share: A is scaled by a power of four, and the factors are multiplied out. */
abstract class FactorSolver extends TextbookSolver<Factorization, Solution> {
    FactorSolver(Promise promise) {
        super(Factorization.KIND, promise);
    }

    /** Factors a dense matrix of about the size 1. */
    abstract Answer<Solution> factor(Factorization problem);

    @Override
    final Answer<Solution> run(Factorization problem) {
        int k = Scales.exponent(problem.a()) / 2;
        Factorization unit = problem.withMatrix(problem.a().toDense().scalb(-2 * k));
        return restored(tested(factor(unit), factors -> reproduces(unit, factors)), problem.form(), k);
    }

    /** The factors of 4^k times the matrix that was factored, unless they leave the range of doubles. */
    static Answer<Solution> restored(Answer<Solution> answer, Form form, int k) {
        Answer<Solution> scaled = answer.map(factors -> factors.timesPowerOfFour(form, k));
        return scaled.solution().filter(factors -> !isInRange(factors, form)).isPresent()
                ? Answer.gaveUp(OUT_OF_RANGE)
                : scaled;
    }

    /** A 2 x 2 block of a Schur form loses its complex pair if the entry above its diagonal underflows. */
    private static boolean isInRange(Solution factors, Form form) {
        Matrix t = factors.t();
        if (form == Form.SCHUR
                && t != null
                && IntStream.range(1, t.rows())
                        .anyMatch(
                                i -> !t.at(i, i - 1).isZero() && t.at(i - 1, i).isZero())) {
            return false;
        }
        return Stream.of(factors.r(), factors.u(), t, factors.b())
                .allMatch(factor -> factor == null || factor.isFinite());
    }

    static boolean reproduces(Factorization problem, Solution factors) {
        Matrix a = problem.a();
        double error =
                switch (problem.form()) {
                    case QR -> Math.max(byColumns(a, times(factors.q(), factors.r())), loss(factors.q()));
                    case LU ->
                        byColumns(a.selectRows(requireNonNull(factors.permutation())), times(factors.l(), factors.u()));
                    case CHOLESKY -> atUnitDiagonal(a, requireNonNull(factors.l()));
                    case HESSENBERG, SCHUR -> twoSided(a, factors.q(), factors.t(), factors.q());
                    case BIDIAGONAL -> twoSided(a, factors.u(), factors.b(), factors.v());
                };
        return error <= MARGIN * problem.limit();
    }

    private static Matrix times(@Nullable Matrix left, @Nullable Matrix right) {
        return product(requireNonNull(left), requireNonNull(right));
    }

    private static double loss(@Nullable Matrix q) {
        return Columns.lossOfOrthogonality(requireNonNull(q));
    }

    private static double byColumns(Matrix a, Matrix found) {
        double[] errors = Norms.ofColumns(a.minus(found));
        double[] norms = Norms.ofColumns(a);
        return Vectors.max(norms.length, j -> ResidualBound.share(errors[j], norms[j]));
    }

    private static double atUnitDiagonal(Matrix a, Matrix l) {
        double[] factors = Vectors.map(a.diagonal().re(), d -> Scales.reciprocal(Math.sqrt(d)));
        Matrix unit = a.scaleRows(factors).scaleColumns(factors);
        Matrix rows = l.scaleRows(factors);
        return ResidualBound.share(frobenius(unit.minus(product(rows, rows.adjoint()))), frobenius(unit));
    }

    private static double twoSided(Matrix a, @Nullable Matrix u, @Nullable Matrix form, @Nullable Matrix v) {
        double residual = ResidualBound.share(frobenius(times(a, v).minus(times(u, form))), frobenius(a));
        return Math.max(residual, Math.max(loss(u), loss(v)));
    }
}
