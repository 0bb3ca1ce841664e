package org.pencilmark.api.textbook;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Internal;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/**
 * One of the six classical factorizations of an m x n matrix A.
 *
 * @param block for {@code qr}: R need only be triangular by blocks of this order
 */
public record Factorization(
        @Key("A") Matrix a,
        Form form,
        @Default("1") int block,
        @Nullable Double tolerance) implements TextbookProblem {
    public static final Kind<Factorization, Solution> KIND = Rules.withMatrixTags(
                    Rules.kind(
                            "factorization",
                            "Find a QR, LU, Cholesky, Hessenberg, Schur or bidiagonal form of A.",
                            Factorization.class,
                            Solution.class),
                    Factorization::a)
            .tag("qr", "the form is qr", problem -> problem.form() == Form.QR)
            .tag("lu", "the form is lu", problem -> problem.form() == Form.LU)
            .tag("cholesky", "the form is cholesky", problem -> problem.form() == Form.CHOLESKY)
            .tag("hessenberg", "the form is hessenberg", problem -> problem.form() == Form.HESSENBERG)
            .tag("schur", "the form is schur", problem -> problem.form() == Form.SCHUR)
            .tag("bidiagonal", "the form is bidiagonal", problem -> problem.form() == Form.BIDIAGONAL)
            .tag("diagonally-dominant", Rules.DOMINANT, problem -> Rules.isDiagonallyDominant(problem.a()))
            .tag(
                    "wide",
                    "A has more columns than rows",
                    problem -> problem.a().rows() < problem.a().cols())
            .tag("diagonalizable", "A has a basis of eigenvectors")
            .tag("separated", "but for conjugate pairs, each eigenvalue's modulus is at most 0.9 times the one before")
            .build();

    /** Which factorization is asked for. Q, U and V have orthonormal columns, but for the U of {@link #LU}. */
    public enum Form {
        /** A = Q R, full or thin, for any shape. */
        QR,
        /** Row i of L U is row permutation[i] of a square A, and L has a unit diagonal. */
        LU,
        /** A = L L* for a Hermitian semidefinite A. The diagonal of L is real and not negative. */
        CHOLESKY,
        /** A = Q T Q*, with T zero below its subdiagonal. */
        HESSENBERG,
        /** A = Q T Q*, with T triangular, or real with a 2 x 2 block for each pair of complex eigenvalues. */
        SCHUR,
        /** A = U B V* for m >= n, with B upper bidiagonal, and U full or thin. */
        BIDIAGONAL
    }

    public Factorization {
        Rules.matrix("A", a);
        if (form == Form.BIDIAGONAL) {
            Require.that(a.rows() >= a.cols(), "A must have no more columns than rows, but is " + a.shape());
        } else if (form != Form.QR) {
            Require.square("A", a);
        }
        if (form == Form.CHOLESKY) {
            Rules.semidefinite("A", a);
        }
        Require.that(block >= 1, "block must be at least 1, but is " + block);
        Require.that(block == 1 || form == Form.QR, "block belongs to the form qr only");
        Rules.tolerance(tolerance);
    }

    public Factorization(Matrix a, Form form) {
        this(a, form, 1, null);
    }

    public Factorization withTolerance(double allowed) {
        return new Factorization(a, form, block, allowed);
    }

    public Factorization withBlock(int order) {
        return new Factorization(a, form, order, tolerance);
    }

    public Factorization withMatrix(Matrix other) {
        return new Factorization(other, form, block, tolerance);
    }

    @Override
    public int size() {
        return Math.max(a.rows(), a.cols());
    }

    @Override
    public boolean isReal() {
        return a.isReal();
    }

    /** The factors that the {@link Form} names. The others are left out. */
    public record Solution(
            @Key("Q") @Nullable Matrix q,
            @Key("R") @Nullable Matrix r,
            @Key("L") @Nullable Matrix l,
            @Key("U") @Nullable Matrix u,
            int @Nullable [] permutation,
            @Key("T") @Nullable Matrix t,
            @Key("B") @Nullable Matrix b,
            @Key("V") @Nullable Matrix v) {
        public static Solution qr(Matrix q, Matrix r) {
            return new Solution(q, r, null, null, null, null, null, null);
        }

        public static Solution lu(Matrix l, Matrix u, int[] permutation) {
            return new Solution(null, null, l, u, permutation, null, null, null);
        }

        public static Solution cholesky(Matrix l) {
            return new Solution(null, null, l, null, null, null, null, null);
        }

        /** A Hessenberg or Schur form. */
        public static Solution similarity(Matrix q, Matrix t) {
            return new Solution(q, null, null, null, null, t, null, null);
        }

        public static Solution bidiagonal(Matrix u, Matrix b, Matrix v) {
            return new Solution(null, null, null, u, null, null, b, v);
        }

        /** The factors of 4^k A. */
        @Internal
        public Solution timesPowerOfFour(Form form, int k) {
            return new Solution(
                    q,
                    scaled(r, 2 * k),
                    form == Form.CHOLESKY ? scaled(l, k) : l,
                    form == Form.LU ? scaled(u, 2 * k) : u,
                    permutation,
                    scaled(t, 2 * k),
                    scaled(b, 2 * k),
                    v);
        }

        private static @Nullable Matrix scaled(@Nullable Matrix factor, int exponent) {
            return factor == null ? null : factor.scalb(exponent);
        }
    }
}
