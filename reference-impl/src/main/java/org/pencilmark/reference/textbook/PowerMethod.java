package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Triangular;

/** The power method, and its form for several vectors. Both converge as the ratio of neighbouring moduli. */
public final class PowerMethod {
    /** Enough for moduli that differ by a fiftieth. */
    public static final Budget BUDGET = new Budget(2000, 60);

    /** For the methods whose steps cost O(n^3): enough for moduli that differ by a tenth. */
    public static final Budget MATRIX_BUDGET = new Budget(400, 30);

    private PowerMethod() {}

    /** A unit vector and its Rayleigh quotient. */
    public record Pair(Complex value, Matrix vector) {}

    /** A basis Q, and Q* A Q. */
    public record Frame(Matrix q, Matrix t) {}

    private record Iterate(Matrix x, Matrix image) {
        static Iterate of(Matrix a, Matrix x) {
            return new Iterate(x, Columns.image(a, x));
        }

        Complex quotient() {
            return Algebra.inner(x, image);
        }

        double residual() {
            return Norms.frobenius(image.minus(x.times(quotient())));
        }
    }

    /** An orthonormal basis Q of some columns, and A Q. */
    private record Images(Matrix q, Matrix image) {
        static Images of(Matrix a, Matrix columns) {
            Matrix q = Qr.of(columns).q();
            return new Images(q, product(a, q));
        }

        Matrix triangle() {
            return Triangular.upperPart(adjointProduct(q, image));
        }
    }

    /** The dominant eigenpair, with |A x - lambda x| at most the given residual. */
    public static Answer<Pair> right(Matrix a, Matrix start, double residual, Budget budget) {
        return budget.iterate(
                        Iterate.of(a, Columns.unit(start)),
                        last -> Iterate.of(a, Columns.unit(last.image)),
                        iterate -> iterate.residual() / Math.max(residual, Double.MIN_NORMAL))
                .map(last -> new Pair(last.quotient(), last.x));
    }

    /** The dominant eigenvalue with its left vector: y* A = lambda y*. */
    public static Answer<Pair> left(Matrix a, Matrix start, double residual, Budget budget) {
        return right(a.adjoint(), start, residual, budget).map(pair -> new Pair(pair.value.conjugate(), pair.vector));
    }

    /** Orthogonal iteration: the leading Schur vectors, with |A Q - Q T| at most the given residual and T triangular. */
    public static Answer<Frame> orthogonal(Matrix a, Matrix start, double residual, Budget budget) {
        return budget.iterate(
                        Images.of(a, start),
                        last -> Images.of(a, last.image),
                        last -> Norms.frobenius(last.image.minus(product(last.q, last.triangle())))
                                / Math.max(residual, Double.MIN_NORMAL))
                .map(last -> new Frame(last.q, last.triangle()));
    }

    /**
     * All eigenpairs of a Hermitian matrix, by Hotelling's deflation: each one found is subtracted as lambda x x*.
     *
     * @param residual what is allowed for each deflated matrix
     */
    static List<Pair> hotelling(Matrix a, ToDoubleFunction<Matrix> residual, Budget budget) {
        List<Pair> pairs = new ArrayList<>();
        Matrix rest = a;
        for (int k = 0; k < a.rows(); k++) {
            Pair pair = dominant(rest, k, residual.applyAsDouble(rest), budget);
            pairs.add(pair);
            rest = rest.minus(product(pair.vector.times(pair.value), pair.vector.adjoint()));
        }
        return pairs;
    }

    /** The dominant pair of the k-th matrix of a deflation, which cannot go on without it. */
    static Pair dominant(Matrix a, int k, double residual, Budget budget) {
        Answer<Pair> found = right(a, Columns.generic(a.rows(), k), residual, budget);
        return found.solution()
                .orElseThrow(
                        () -> new BreakdownException("the power method for eigenvalue " + k + " " + found.message()));
    }
}
