package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Qr;

/**
 * The randomized rank-revealing factorizations of Ballard, Demmel and Dumitriu: a product of square matrices and their
 * inverses is U (the same product of triangles) V, with U unitary and V Haar distributed. No inverse is formed.
 *
 * @param triangles one for each factor, in their order
 */
public record RandomizedUrv(Matrix u, List<Matrix> triangles, Matrix v) {
    /** A factor of a product: a matrix, or its inverse. */
    public record Factor(Matrix matrix, boolean inverted) {
        public static Factor of(Matrix matrix) {
            return new Factor(matrix, false);
        }

        public static Factor inverseOf(Matrix matrix) {
            return new Factor(matrix, true);
        }
    }

    private record Ql(Matrix q, Matrix l) {
        /** QR of the reversed columns. */
        static Ql of(Matrix a) {
            int[] reversed = Orders.reversed(a.cols());
            Qr qr = Qr.of(a.selectColumns(reversed));
            return new Ql(qr.q().selectColumns(reversed), qr.r().select(reversed, reversed));
        }
    }

    /** RURV: A = U R V. */
    public static RandomizedUrv rurv(Matrix a, Random random) {
        return grurv(List.of(Factor.of(a)), random);
    }

    /** RULV: A = U L V, with a lower triangle. */
    public static RandomizedUrv rulv(Matrix a, Random random) {
        Matrix v = haar(a.rows(), random);
        Ql ql = Ql.of(product(a, v.adjoint()));
        return new RandomizedUrv(ql.q, List.of(ql.l), v);
    }

    /** GRURV: passes a unitary matrix through one or more factors, from the last to the first, by QR or RQ. */
    public static RandomizedUrv grurv(List<Factor> factors, Random random) {
        Matrix v = haar(factors.get(0).matrix.rows(), random);
        Matrix u = v.adjoint();
        Deque<Matrix> triangles = new ArrayDeque<>();
        for (int i = factors.size() - 1; i >= 0; i--) {
            Factor factor = factors.get(i);
            if (factor.inverted) {
                Ql ql = Ql.of(adjointProduct(factor.matrix, u));
                triangles.addFirst(ql.l.adjoint());
                u = ql.q;
            } else {
                Qr qr = Qr.of(product(factor.matrix, u));
                triangles.addFirst(qr.r());
                u = qr.q();
            }
        }
        return new RandomizedUrv(u, List.copyOf(triangles), v);
    }

    /** A complex Gaussian matrix with entries of variance 1 / n, whose norm is about 2. */
    static Matrix ginibre(int n, Random random) {
        return Matrix.ofComplex(n, n, (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()))
                .dividedBy(Math.sqrt(2.0 * n));
    }

    private static Matrix haar(int n, Random random) {
        return Qr.of(ginibre(n, random)).uniqueQ();
    }
}
