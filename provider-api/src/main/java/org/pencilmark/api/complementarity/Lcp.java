package org.pencilmark.api.complementarity;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The linear complementarity problem: find x &ge; 0 with w = M x + q &ge; 0 and x'w = 0.
 *
 * @param m real, n x n; n may be 0
 * @param x0 a start of any sign, which a solver may ignore
 * @param tolerance the largest entry of min(x, w) allowed, relative to the size of q, once the rows are scaled
 */
public record Lcp(
        @Key("M") Matrix m,
        double[] q,
        double @Nullable [] x0,
        @Default("1e-10") double tolerance) implements Problem {

    public static final Kind<Lcp, Solution> KIND = Kind.builder(
                    "lcp", "Find x >= 0 with w = M x + q >= 0 and x'w = 0.", Lcp.class, Solution.class)
            .certificate(Farkas.class)
            .sizeLimit(10_000_000)
            .tag("symmetric", "M = M'", problem -> problem.m().isHermitian())
            .tag("sparse", "M is given in sparse form", problem -> problem.m().isSparse())
            .tag("empty", "n = 0", problem -> problem.size() == 0)
            .tag("small", "n <= 16", problem -> problem.size() <= 16)
            .tag("positive-definite", "M + M' is positive definite")
            .tag("positive-semidefinite", "M + M' is positive semidefinite")
            .tag("p-matrix", "every principal minor is positive, so every q has one solution")
            .tag("m-matrix", "a P-matrix with no positive entry off the diagonal")
            .tag("strictly-copositive", "x'Mx > 0 for every nonzero x >= 0")
            .tag("degenerate", "a solution has x_i = w_i = 0 for some i")
            .tag("infeasible", "no x >= 0 has w >= 0")
            .tag("badly-scaled", "the rows, columns or q differ from 1 by many orders of magnitude")
            .tag("masonry", "contact between the bricks of a wall; M is singular")
            .tag("exponential-pivoting", "Lemke's and Graves's methods may need 2^n pivots")
            .build();

    public Lcp {
        Require.that(m.isSquare(), "M must be square, but is " + m.shape());
        Require.real("M", m);
        Require.finite("M", m);
        Require.length("q", q, m.rows());
        if (x0 != null) {
            Require.length("x0", x0, m.rows());
        }
        Require.tolerance(tolerance);
    }

    /** A problem with no start and the default tolerance. */
    public Lcp(Matrix m, double[] q) {
        this(m, q, null, 1e-10);
    }

    /** This problem with other data, the same tolerance and no start. */
    public Lcp withData(Matrix otherM, double[] otherQ) {
        return new Lcp(otherM, otherQ, null, tolerance);
    }

    public Lcp withStart(double[] start) {
        return new Lcp(m, q, start, tolerance);
    }

    public Lcp withTolerance(double accuracy) {
        return new Lcp(m, q, x0, accuracy);
    }

    @Override
    public int size() {
        return q.length;
    }

    /** w = M x + q. */
    public double[] slack(double[] x) {
        double[] w = m.times(x);
        Arrays.setAll(w, i -> w[i] + q[i]);
        return w;
    }

    /** Any one solution x, and optionally its w. */
    public record Solution(double[] x, double @Nullable [] w) {
        public Solution(double[] x) {
            this(x, null);
        }
    }

    /** A proof that no x &ge; 0 has w &ge; 0: a vector y &ge; 0 with M'y &le; 0 and q'y &lt; 0. */
    public record Farkas(double[] y) implements Certificate {}
}
