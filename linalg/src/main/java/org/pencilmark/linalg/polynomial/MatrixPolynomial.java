package org.pencilmark.linalg.polynomial;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.Lu;

/** P(z) = A_0 + A_1 z + ... + A_d z^d, with dense square coefficients. A matrix is put in on the right. */
public record MatrixPolynomial(List<Matrix> coefficients) {
    public MatrixPolynomial {
        coefficients = coefficients.stream().map(Matrix::toDense).toList();
    }

    public static MatrixPolynomial of(int degree, IntFunction<Matrix> coefficient) {
        return new MatrixPolynomial(
                IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
    }

    /** A (z I - F_d) ... (z I - F_1), from F_1 to F_d. */
    public static MatrixPolynomial ofFactors(Matrix leading, List<Matrix> factors) {
        MatrixPolynomial product = new MatrixPolynomial(List.of(leading));
        for (int k = factors.size() - 1; k >= 0; k--) {
            product = product.timesFactor(factors.get(k));
        }
        return product;
    }

    /** The polynomial whose coefficients stand side by side in a matrix. */
    public static MatrixPolynomial ofBlockRow(Matrix row) {
        int n = row.rows();
        return of(row.cols() / n - 1, k -> row.columns(k * n, (k + 1) * n));
    }

    /** I, X, ..., X^highest. */
    public static List<Matrix> powers(Matrix x, int highest) {
        return Stream.iterate(Matrices.identity(x.rows()), power -> product(power, x))
                .limit(highest + 1L)
                .toList();
    }

    /** The matrix whose block (k, i) is X_i^k, with as many block rows as there are nodes. */
    public static Matrix vandermonde(List<Matrix> nodes) {
        return Matrices.sideBySide(nodes.stream()
                .map(x -> Matrices.stacked(powers(x, nodes.size() - 1)))
                .toList());
    }

    public int order() {
        return coefficients.get(0).rows();
    }

    public int degree() {
        return coefficients.size() - 1;
    }

    /** A_k, which is zero outside 0 to d. */
    public Matrix coefficient(int k) {
        return k < 0 || k > degree() ? Matrices.zeros(order(), order()) : coefficients.get(k);
    }

    public Matrix leading() {
        return coefficients.get(degree());
    }

    public boolean isReal() {
        return coefficients.stream().allMatch(Matrix::isReal);
    }

    public Matrix at(Complex z) {
        return horner(sum -> sum.times(z));
    }

    /** The sum of A_k X^k. */
    public Matrix at(Matrix x) {
        return horner(sum -> product(sum, x));
    }

    /** As {@link #at(Matrix)}, in twice the working precision, for a residual. */
    public Matrix accuratelyAt(Matrix x) {
        Matrix identity = Matrices.sparseIdentity(order());
        Matrix high = leading();
        Matrix low = coefficient(-1);
        for (int k = degree() - 1; k >= 0; k--) {
            Matrix rounded = Compensated.sumOfProducts(List.of(high, low, coefficient(k)), List.of(x, x, identity));
            if (k > 0) {
                low = Compensated.sumOfProducts(
                        List.of(high, low, coefficient(k), rounded.negate()), List.of(x, x, identity, identity));
            }
            high = rounded;
        }
        return high;
    }

    public MatrixPolynomial map(UnaryOperator<Matrix> change) {
        return new MatrixPolynomial(coefficients.stream().map(change).toList());
    }

    /** z^d P(1 / z), whose solvents are the inverses. */
    public MatrixPolynomial reversed() {
        return of(degree(), k -> coefficient(degree() - k));
    }

    /** A_d^-1 P(z), which has the same right solvents and factors. */
    public MatrixPolynomial monic() {
        Lu leading = Lu.of(leading());
        return of(degree(), k -> k == degree() ? Matrices.identity(order()) : leading.solve(coefficient(k)));
    }

    public MatrixPolynomial derivative() {
        return of(Math.max(0, degree() - 1), k -> coefficient(k + 1).times(k + 1));
    }

    /** P(z) (z I - F), with each coefficient rounded once. */
    public MatrixPolynomial timesFactor(Matrix f) {
        Matrix identity = Matrices.sparseIdentity(order());
        return of(degree() + 1, k -> Compensated.difference(coefficient(k - 1), identity, coefficient(k), f));
    }

    /** The M with P(z) = M(z) (z I - X) + P(X), by division from the top. */
    public MatrixPolynomial quotient(Matrix x) {
        Deque<Matrix> quotient = new ArrayDeque<>(List.of(leading()));
        for (int k = degree() - 1; k > 0; k--) {
            quotient.addFirst(coefficient(k).plus(product(quotient.getFirst(), x)));
        }
        return new MatrixPolynomial(List.copyOf(quotient));
    }

    /** The derivative of X -> P(X), on stacked columns. */
    public Matrix jacobian(Matrix x) {
        return Kronecker.operator(quotient(x).coefficients, powers(x, degree() - 1));
    }

    /** The companion pencil with ascending blocks: its eigenvectors are (x, z x, ...), and -A_k fills the last block row. */
    public CompanionPencil companion() {
        int n = order();
        int[] ascending = IntStream.range(0, n * degree())
                .map(i -> (degree() - 1 - i / n) * n + i % n)
                .toArray();
        CompanionPencil descending = CompanionPencil.of(coefficients);
        return new CompanionPencil(
                descending.a().select(ascending, ascending), descending.b().select(ascending, ascending));
    }

    private Matrix horner(UnaryOperator<Matrix> timesVariable) {
        Matrix sum = leading();
        for (int k = degree() - 1; k >= 0; k--) {
            sum = timesVariable.apply(sum).plus(coefficient(k));
        }
        return sum;
    }
}
