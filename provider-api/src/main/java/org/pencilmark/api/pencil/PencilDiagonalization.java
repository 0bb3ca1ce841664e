package org.pencilmark.api.pencil;

import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * Diagonalize a pencil near (A, B): find S, T and a diagonal D with A ~ S D T^-1 and B ~ S T^-1. The pencil may be
 * defective or singular, and has order up to 4000.
 *
 * @param tolerance the error allowed in each matrix, relative to the larger of their 2-norms
 */
public record PencilDiagonalization(
        @Key("A") Matrix a,
        @Key("B") Matrix b,
        @Default("1e-6") double tolerance) implements Problem {
    public static final Kind<PencilDiagonalization, Solution> KIND = Pencils.withSpectralTags(
                    Kind.builder(
                            "pencil-diagonalization",
                            "Find S, T and a diagonal D with A near S D T^-1 and B near S T^-1.",
                            PencilDiagonalization.class,
                            Solution.class),
                    problem -> problem.a().isReal() && problem.b().isReal())
            .tag("tight", "the tolerance is below 1e-6", problem -> problem.tolerance() < 1e-6)
            .tag("singular-b", "B is singular, exactly or to rounding")
            .build();

    public PencilDiagonalization {
        Pencils.require(a, b, Pencils.ORDER_LIMIT);
        Require.tolerance(tolerance);
    }

    /** A problem with the default tolerance. */
    public PencilDiagonalization(Matrix a, Matrix b) {
        this(a, b, 1e-6);
    }

    /** Another pencil, with the same tolerance. */
    public PencilDiagonalization withData(Matrix otherA, Matrix otherB) {
        return new PencilDiagonalization(otherA, otherB, tolerance);
    }

    public PencilDiagonalization withTolerance(double accuracy) {
        return new PencilDiagonalization(a, b, accuracy);
    }

    @Override
    public int size() {
        return a.rows();
    }

    /**
     * The factors.
     *
     * @param eigenvalues the diagonal of D, which is finite
     */
    public record Solution(@Key("S") Matrix s, @Key("T") Matrix t, ComplexVector eigenvalues) {}
}
