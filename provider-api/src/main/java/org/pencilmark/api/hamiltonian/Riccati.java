package org.pencilmark.api.hamiltonian;

import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The algebraic Riccati equation 0 = Q + A'X + XA - XGX: find the symmetric X for which A - GX is stable.
 *
 * @param g real and symmetric; like Q, it may be indefinite
 * @param tolerance the residual allowed, relative to the size of the equation's terms
 */
public record Riccati(
        @Key("A") Matrix a,
        @Key("G") Matrix g,
        @Key("Q") Matrix q,
        @Default("1e-10") double tolerance) implements Problem {

    public static final Kind<Riccati, Solution> KIND = Kind.builder(
                    "riccati", "Find the stabilizing X with 0 = Q + A'X + XA - XGX.", Riccati.class, Solution.class)
            .tag("stable", "every eigenvalue of A has a negative real part")
            .tag("indefinite", "G or Q is not positive semidefinite")
            .tag("near-axis", "A - GX has an eigenvalue close to the imaginary axis")
            .tag("badly-scaled", "the entries of the data, or of X, span many orders of magnitude")
            .tag("unsolvable", "no stabilizing solution exists")
            .build();

    public Riccati {
        Structure.HAMILTONIAN.require(a, g, q);
        Require.tolerance(tolerance);
    }

    /** An equation with the default tolerance. */
    public Riccati(Blocks h) {
        this(h.a(), h.g(), h.q(), 1e-10);
    }

    /** Another equation with this tolerance. */
    public Riccati withBlocks(Blocks h) {
        return new Riccati(h.a(), h.g(), h.q(), tolerance);
    }

    public Riccati withTolerance(double accuracy) {
        return new Riccati(a, g, q, accuracy);
    }

    @Override
    public int size() {
        return a.rows();
    }

    /** The Hamiltonian matrix, whose stable subspace is the span of [I; -X]. */
    public Blocks blocks() {
        return Structure.HAMILTONIAN.of(a, g, q);
    }

    /** The stabilizing solution. */
    public record Solution(@Key("X") Matrix x) {}
}
