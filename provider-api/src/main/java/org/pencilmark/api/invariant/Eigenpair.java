package org.pencilmark.api.invariant;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * Refine one solution of A x = lambda B x from a start.
 *
 * @param b the identity if absent
 * @param c a vector for the normalization c* x = 1, which a solver may ignore
 * @param tolerance the largest residual allowed, relative to (|A| + |lambda| |B|) |x|
 */
public record Eigenpair(
        @Key("A") Matrix a,
        @Key("B") @Nullable Matrix b,
        Complex lambda0,
        @Nullable ComplexVector x0,
        @Nullable ComplexVector c,
        @Default("1e-12") double tolerance)
        implements Problem {

    public static final Kind<Eigenpair, Solution> KIND = Kind.builder(
                    "eigenpair", "Refine one solution of A x = lambda B x.", Eigenpair.class, Solution.class)
            .sizeLimit(Sizes.ORDER)
            .tag(
                    "sparse",
                    "the matrices are given in sparse form",
                    p -> p.a.isSparse() && (p.b == null || p.b.isSparse()))
            .tag("real", "A and B are real", p -> p.a.isReal() && (p.b == null || p.b.isReal()))
            .tag("small", "n <= 400", p -> p.size() <= 400)
            .tag("spd-b", "B is symmetric positive definite, or absent")
            .tag("simple", "the wanted eigenvalue is simple")
            .tag("decisive", "lambda0 is ten times as near to one eigenvalue as to any other, and x0 agrees")
            .tag("good-start", "the local methods reach the expected eigenvalue from the start")
            .tag("badly-scaled", "the entries differ from 1 by many orders of magnitude")
            .build();

    public Eigenpair {
        Sizes.requireSquare("A", a);
        if (b != null) {
            requireNonzero("B", b, a.rows(), a.rows());
        }
        Require.that(lambda0.isFinite(), "lambda0 must be finite, but is " + lambda0);
        if (x0 != null) {
            requireNonzero("x0", x0.asColumn(), a.rows(), 1);
        }
        if (c != null) {
            requireNonzero("c", c.asColumn(), a.rows(), 1);
        }
        Require.tolerance(tolerance);
    }

    /** A standard problem with no starting vector and the default tolerance. */
    public Eigenpair(Matrix a, Complex lambda0) {
        this(a, null, lambda0, null, null, 1e-12);
    }

    /** This problem with other A and B. A null B is the identity. */
    public Eigenpair withPencil(Matrix otherA, @Nullable Matrix otherB) {
        return new Eigenpair(otherA, otherB, lambda0, x0, c, tolerance);
    }

    /** This problem with other lambda0 and x0. */
    public Eigenpair withStart(Complex value, @Nullable ComplexVector vector) {
        return new Eigenpair(a, b, value, vector, c, tolerance);
    }

    /** This problem with another c. */
    public Eigenpair withNormalization(@Nullable ComplexVector vector) {
        return new Eigenpair(a, b, lambda0, x0, vector, tolerance);
    }

    public Eigenpair withTolerance(double accuracy) {
        return new Eigenpair(a, b, lambda0, x0, c, accuracy);
    }

    /** B, or else an identity that is stored as A is. */
    public Matrix bOrIdentity() {
        return b != null ? b : a.isSparse() ? Matrices.sparseIdentity(size()) : Matrices.identity(size());
    }

    @Override
    public int size() {
        return a.rows();
    }

    private static void requireNonzero(String name, Matrix value, int rows, int cols) {
        Require.shape(name, value, rows, cols);
        Require.that(!value.isReal() || value.maxAbs() > 0, name + " must not be zero");
    }

    /** An eigenvalue and its eigenvector, in any scaling. */
    public record Solution(Complex lambda, ComplexVector x) {}
}
