package org.pencilmark.api.hamiltonian;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;

/**
 * The eigenvalue problem of the real matrix H = [A G; Q -A'], with G and Q symmetric. Its eigenvalues come in pairs of
 * opposite sign. If one is imaginary or zero, there is no stable subspace of dimension n, and no Schur form is asked for.
 */
public record HamiltonianEigen(
        @Key("A") Matrix a,
        @Key("G") Matrix g,
        @Key("Q") Matrix q,
        @Default("values") Job job) implements Problem {

    public static final Kind<HamiltonianEigen, Solution> KIND = Kind.builder(
                    "hamiltonian-eigen",
                    "Find the eigenvalues, the stable subspace or the structured Schur form of a Hamiltonian matrix.",
                    HamiltonianEigen.class,
                    Solution.class)
            .tag("values", "only the eigenvalues are asked for", problem -> problem.job() == Job.VALUES)
            .tag("subspace", "the stable subspace is asked for", problem -> problem.job() == Job.SUBSPACE)
            .tag("schur", "the Schur form is asked for", problem -> problem.job() == Job.SCHUR)
            .tag("large", "n > 100", problem -> problem.size() > 100)
            .tag("imaginary", "H has an eigenvalue on the imaginary axis, 0 included")
            .tag("no-imaginary", "H has no eigenvalue on the imaginary axis")
            .tag("near-axis", "H has no eigenvalue on the imaginary axis, but one within about 1e-3 of its norm")
            .tag("badly-scaled", "the entries are many orders of magnitude from 1, or from each other")
            .build();

    /** What is asked for, besides the eigenvalues. */
    public enum Job {
        VALUES,
        SUBSPACE,
        SCHUR
    }

    public HamiltonianEigen {
        Structure.HAMILTONIAN.require(a, g, q);
    }

    public HamiltonianEigen(Blocks h, Job job) {
        this(h.a(), h.g(), h.q(), job);
    }

    @Override
    public int size() {
        return a.rows();
    }

    public Blocks blocks() {
        return Structure.HAMILTONIAN.of(a, g, q);
    }

    /**
     * All 2n eigenvalues, in any order.
     *
     * @param x an orthonormal basis of the stable invariant subspace, 2n x n
     * @param u orthogonal and symplectic
     * @param s U'HU = [T K; 0 -T'], with T stable and quasi-triangular, and K symmetric
     */
    public record Solution(
            ComplexVector eigenvalues,
            @Key("X") @Nullable Matrix x,
            @Key("U") @Nullable Matrix u,
            @Key("S") @Nullable Matrix s) {
        public Solution(ComplexVector eigenvalues) {
            this(eigenvalues, null, null, null);
        }

        public Solution(ComplexVector eigenvalues, @Nullable Matrix x) {
            this(eigenvalues, x, null, null);
        }

        public Solution(ComplexVector eigenvalues, @Nullable Matrix u, @Nullable Matrix s) {
            this(eigenvalues, null, u, s);
        }
    }
}
