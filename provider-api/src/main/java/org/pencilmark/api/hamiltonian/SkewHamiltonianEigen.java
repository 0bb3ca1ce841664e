package org.pencilmark.api.hamiltonian;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;

/** The eigenvalue problem of the real matrix W = [A G; Q A'], with G and Q skew-symmetric. Every eigenvalue is double. */
public record SkewHamiltonianEigen(
        @Key("A") Matrix a,
        @Key("G") Matrix g,
        @Key("Q") Matrix q,
        @Default("values") Job job) implements Problem {

    public static final Kind<SkewHamiltonianEigen, Solution> KIND = Kind.builder(
                    "skew-hamiltonian-eigen",
                    "Find the eigenvalues, or the structured Schur form, of a skew-Hamiltonian matrix.",
                    SkewHamiltonianEigen.class,
                    Solution.class)
            .tag("values", "only the eigenvalues are asked for", problem -> problem.job() == Job.VALUES)
            .tag("schur", "the Schur form is asked for", problem -> problem.job() == Job.SCHUR)
            .tag("badly-scaled", "the entries are many orders of magnitude from 1, or from each other")
            .build();

    /** What is asked for. */
    public enum Job {
        VALUES,
        SCHUR
    }

    public SkewHamiltonianEigen {
        Structure.SKEW_HAMILTONIAN.require(a, g, q);
    }

    public SkewHamiltonianEigen(Blocks w, Job job) {
        this(w.a(), w.g(), w.q(), job);
    }

    @Override
    public int size() {
        return a.rows();
    }

    public Blocks blocks() {
        return Structure.SKEW_HAMILTONIAN.of(a, g, q);
    }

    /**
     * All 2n eigenvalues, in any order.
     *
     * @param u orthogonal and symplectic
     * @param s U'WU = [T K; 0 T'], with T quasi-triangular and K skew-symmetric
     */
    public record Solution(
            ComplexVector eigenvalues,
            @Key("U") @Nullable Matrix u,
            @Key("S") @Nullable Matrix s) {
        public Solution(ComplexVector eigenvalues) {
            this(eigenvalues, null, null);
        }
    }
}
