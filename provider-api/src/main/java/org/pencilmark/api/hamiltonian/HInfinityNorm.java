package org.pencilmark.api.hamiltonian;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;
import org.pencilmark.api.RequireMatrix;

/**
 * The supremum, over real w, of the largest singular value of C (iwI - A)^-1 B + D. All data are real.
 *
 * @param a stable, n x n
 * @param d by default zero
 * @param tolerance the relative error allowed
 */
public record HInfinityNorm(
        @Key("A") Matrix a,
        @Key("B") Matrix b,
        @Key("C") Matrix c,
        @Key("D") @Nullable Matrix d,
        @Default("1e-8") double tolerance)
        implements Problem {

    public static final Kind<HInfinityNorm, Solution> KIND = Kind.builder(
                    "h-infinity-norm",
                    "Find the peak gain of a stable linear system.",
                    HInfinityNorm.class,
                    Solution.class)
            .tag(
                    "feedthrough",
                    "D is not zero",
                    problem -> problem.feedthrough().maxAbs() > 0)
            .tag("badly-scaled", "the entries are many orders of magnitude from 1")
            .build();

    public HInfinityNorm {
        Structure.requireState(a);
        Structure.requireModest("B", b, Structure.MAX_ORDER);
        Structure.requireModest("C", c, Structure.MAX_ORDER);
        Require.shape("B", b, a.rows(), b.cols());
        Require.shape("C", c, c.rows(), a.rows());
        if (d != null) {
            Require.real("D", d, c.rows(), b.cols());
        }
        Require.tolerance(tolerance);
        RequireMatrix.stable("A", a);
    }

    /** A system without D, and with the default tolerance. */
    public HInfinityNorm(Matrix a, Matrix b, Matrix c) {
        this(a, b, c, null, 1e-8);
    }

    public HInfinityNorm(Matrix a, Matrix b, Matrix c, Matrix d) {
        this(a, b, c, d, 1e-8);
    }

    public HInfinityNorm withTolerance(double accuracy) {
        return new HInfinityNorm(a, b, c, d, accuracy);
    }

    @Override
    public int size() {
        return a.rows();
    }

    /** D, also where it was left out. */
    public Matrix feedthrough() {
        return d != null ? d : Matrices.zeros(c.rows(), b.cols());
    }

    /** The norm, and optionally a frequency w that attains it, which may be infinite. */
    public record Solution(double norm, @Nullable Double frequency) {
        public Solution(double norm) {
            this(norm, null);
        }
    }
}
