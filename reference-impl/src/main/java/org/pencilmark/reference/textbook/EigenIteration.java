package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Norms.frobenius;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.api.pencil.StandardEigen.Solution;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.reference.textbook.PowerMethod.Frame;

/**
 * The book's methods for all eigenvalues. Each finds a basis Q in which A becomes a triangular or diagonal T. None is
 * sure to succeed, so each gives up unless A Q - Q T is at rounding level and Q is well conditioned.
 */
public final class EigenIteration extends TextbookSolver<StandardEigen, Solution> {
    private static final double RESIDUAL_LIMIT = 10;
    private static final double LEAST_INDEPENDENCE = 0.1;

    private final Function<Matrix, Answer<Frame>> method;
    private final boolean givesVectors;

    private EigenIteration(String id, String accepts, boolean givesVectors, Function<Matrix, Answer<Frame>> method) {
        super(StandardEigen.KIND, Promise.of(id, accepts + " & !large", "none"));
        this.method = method;
        this.givesVectors = givesVectors;
    }

    /** The power method n times, with each pair subtracted. It needs a Hermitian matrix with distinct moduli. */
    public static EigenIteration powerHotelling(Budget budget) {
        return new EigenIteration("power-hotelling", "hermitian", true, a -> {
            List<PowerMethod.Pair> pairs = PowerMethod.hotelling(a, rest -> rounding(a), budget);
            return Answer.solved(new Frame(
                    Matrices.sideBySide(
                            pairs.stream().map(PowerMethod.Pair::vector).toList()),
                    Matrices.diagonal(pairs.stream()
                            .mapToDouble(pair -> pair.value().re())
                            .toArray())));
        });
    }

    /** The power method n times, with each vector reflected to e_1 and split off. It needs distinct moduli. */
    public static EigenIteration powerHouseholder(Budget budget) {
        return new EigenIteration("power-householder", "all", false, a -> Answer.solved(reflecting(a, budget)));
    }

    /** The QR factorization of A Q, over and over. It needs distinct moduli. */
    public static EigenIteration orthogonalIteration(Budget budget) {
        return new EigenIteration(
                "orthogonal-iteration",
                "all",
                false,
                a -> PowerMethod.orthogonal(a, Matrices.identity(a.rows()), 2 * rounding(a), budget));
    }

    /** The unshifted QR iteration on the tridiagonal form of a Hermitian matrix. It needs distinct moduli. */
    public static EigenIteration tridiagonalQr() {
        return new EigenIteration(
                "tridiagonal-qr",
                "hermitian",
                true,
                a -> new QrIteration(CondensedForms.tridiagonal(a), Shift.NONE)
                        .converge()
                        .map(form -> new Frame(
                                form.q(), Matrices.diagonal(form.t().diagonal().re()))));
    }

    /** The eigenpairs of the matrix that n steps of Arnoldi's process project. */
    public static EigenIteration arnoldiRitz() {
        return new EigenIteration(
                "arnoldi-ritz",
                "all",
                true,
                a -> ritz(a, KrylovProcess.arnoldi(a, Columns.generic(a.rows(), 0), true)));
    }

    /** The same for the two-sided process of Lanczos, whose bases may be ill conditioned. */
    public static EigenIteration lanczosRitz() {
        return new EigenIteration(
                "lanczos-ritz",
                "all",
                true,
                a -> ritz(a, KrylovProcess.lanczos(a, Columns.generic(a.rows(), 0), true)));
    }

    /** The eigenvalues of the diagonal blocks of a Schur form. */
    public static EigenIteration schur(Shift shift) {
        return new EigenIteration(
                shift.id(), "all", false, a -> new QrIteration(CondensedForms.hessenberg(a), shift).converge());
    }

    @Override
    Answer<Solution> run(StandardEigen problem) {
        int exponent = Scales.exponent(problem.a());
        Matrix a = Scales.normalized(problem.a());
        Answer<Solution> answer = tested(method.apply(a), frame -> reduces(a, frame))
                .map(frame ->
                        new Solution(valuesOf(frame.t()).map(z -> z.scalb(exponent)), givesVectors ? frame.q() : null));
        return tested(answer, solution -> solution.eigenvalues().isFinite());
    }

    /** The eigenvalues of a matrix that is triangular, but for 2 x 2 blocks. */
    private static ComplexVector valuesOf(Matrix t) {
        List<Complex> values = new ArrayList<>();
        while (values.size() < t.rows()) {
            int k = values.size();
            if (k + 1 < t.rows() && !t.at(k + 1, k).isZero()) {
                Schur.valuesOf(t.block(k, k + 2, k, k + 2)).stream().forEach(values::add);
            } else {
                values.add(t.at(k, k));
            }
        }
        return ComplexVector.of(values);
    }

    private static double rounding(Matrix a) {
        return a.rows() * EPS * frobenius(a);
    }

    private static boolean reduces(Matrix a, Frame frame) {
        Matrix residual = product(a, frame.q()).minus(product(frame.q(), frame.t()));
        return Norms.two(residual) <= RESIDUAL_LIMIT * a.rows() * EPS * Norms.two(a)
                && Svd.smallest(frame.q()) >= LEAST_INDEPENDENCE;
    }

    private static Frame reflecting(Matrix a, Budget budget) {
        int n = a.rows();
        Matrix q = Matrices.identity(n);
        Matrix t = a;
        for (int k = 0; k < n - 1; k++) {
            Matrix x = PowerMethod.dominant(t.block(k, n, k, n), k, rounding(a), budget)
                    .vector();
            Reflector h = Reflector.clearing(Matrices.stacked(Matrices.zeros(k, 1), x), k);
            t = h.fromRight(h.fromLeft(t));
            q = h.fromRight(q);
        }
        return new Frame(q, Triangular.upperPart(t));
    }

    private static Answer<Frame> ritz(Matrix a, KrylovProcess process) {
        while (process.steps() < a.rows()) {
            process.step();
        }
        Eigen projected = Eigen.unbalanced(process.projection());
        Matrix vectors = Norms.withUnitColumns(product(process.basis(), projected.vectors()));
        return Answer.solved(new Frame(vectors, Matrices.diagonal(projected.values())))
                .after(a.rows());
    }
}
