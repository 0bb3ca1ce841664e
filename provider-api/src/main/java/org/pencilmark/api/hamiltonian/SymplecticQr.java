package org.pencilmark.api.hamiltonian;

import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The factorization A = Q R of a real 2m x k matrix with k &le; m. Q is orthogonal and symplectic; the top half of R is
 * upper triangular, and its bottom half strictly so.
 */
public record SymplecticQr(@Key("A") Matrix a) implements Problem {
    public static final Kind<SymplecticQr, Solution> KIND = Kind.builder(
                    "symplectic-qr",
                    "Factor A = Q R with Q orthogonal and symplectic.",
                    SymplecticQr.class,
                    Solution.class)
            .tag("rank-deficient", "the columns of A are dependent")
            .tag("isotropic", "A'JA = 0")
            .tag("badly-scaled", "the columns are many orders of magnitude from 1, or from each other")
            .build();

    public SymplecticQr {
        Structure.requireModest("A", a, 2 * Structure.MAX_ORDER);
        Require.that(a.rows() % 2 == 0, "A must have an even number of rows, but is " + a.shape());
        Require.that(2 * a.cols() <= a.rows(), "A may have at most half as many columns as rows, but is " + a.shape());
        Require.finite("A", a);
    }

    /** Half the number of rows. */
    @Override
    public int size() {
        return a.rows() / 2;
    }

    /** Q is 2m x 2m, and R is 2m x k. */
    public record Solution(@Key("Q") Matrix q, @Key("R") Matrix r) {}
}
