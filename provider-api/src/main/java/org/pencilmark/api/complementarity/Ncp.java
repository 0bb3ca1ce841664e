package org.pencilmark.api.complementarity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;
import org.pencilmark.api.SparseBuilder;

/**
 * The nonlinear complementarity problem: find x &ge; 0 with F(x) &ge; 0 and x'F(x) = 0, where F(x) = q + M x + B t(u),
 * u = C x + shift, and t_k is the product of the factors of term k. F need not be finite everywhere.
 *
 * @param m n x n; zero if left out
 * @param c the identity if left out
 * @param shift zero if left out
 * @param b n x K for K terms; given with the terms or not at all
 * @param x0 a start, which a solver may ignore; all ones if left out
 * @param tolerance the largest entry of min(x, F) allowed, once x and the rows are scaled
 */
public record Ncp(
        double[] q,
        @Key("M") @Nullable Matrix m,
        @Key("C") @Nullable Matrix c,
        double @Nullable [] shift,
        @Nullable List<List<Factor>> terms,
        @Key("B") @Nullable Matrix b,
        double @Nullable [] x0,
        @Default("1e-8") double tolerance)
        implements Problem {

    private static final int LARGEST = 10_000;
    private static final int MOST_ARGUMENTS = 1_000_000;

    public static final Kind<Ncp, Solution> KIND = Kind.builder(
                    "ncp", "Find x >= 0 with F(x) >= 0 and x'F(x) = 0.", Ncp.class, Solution.class)
            .sizeLimit(LARGEST)
            .tag("linear", "F has no terms", problem -> problem.allTerms().isEmpty())
            .tag("monotone", "(x - y)'(F(x) - F(y)) >= 0 for all x, y >= 0")
            .tag("degenerate", "a solution has x_i = F_i(x) = 0 for some i")
            .tag("infeasible", "no x >= 0 has F(x) >= 0")
            .tag("badly-scaled", "x or F differs from 1 by many orders of magnitude")
            .build();

    public Ncp {
        int n = q.length;
        Require.that(n >= 1 && n <= LARGEST, "q must have 1 to " + LARGEST + " entries, but has " + n);
        Require.length("q", q, n);
        int arguments = c == null ? n : c.rows();
        Require.that(arguments <= MOST_ARGUMENTS, "C may have " + MOST_ARGUMENTS + " rows, but has " + arguments);
        requireMatrix("M", m, n, n);
        requireMatrix("C", c, arguments, n);
        if (shift != null) {
            Require.length("shift", shift, arguments);
        }
        Require.that((terms == null) == (b == null), "terms and B must be given together");
        if (terms != null) {
            terms = terms.stream().map(List::copyOf).toList();
            requireMatrix("B", b, n, terms.size());
            requireArguments(terms, arguments);
        }
        if (x0 != null) {
            Require.length("x0", x0, n);
        }
        Require.tolerance(tolerance);
    }

    /** The constant F = q, to which the {@code with} methods add. */
    public Ncp(double... q) {
        this(q, null, null, null, null, null, null, 1e-8);
    }

    private static void requireMatrix(String name, @Nullable Matrix a, int rows, int cols) {
        if (a != null) {
            Require.real(name, a, rows, cols);
        }
    }

    private static void requireArguments(List<List<Factor>> terms, int count) {
        for (int k = 0; k < terms.size(); k++) {
            for (Factor factor : terms.get(k)) {
                Require.that(
                        factor.u() >= 0 && factor.u() < count,
                        "terms[" + k + "] reads u[" + factor.u() + "], but u has " + count + " entries");
            }
        }
    }

    /** This problem with another q. */
    public Ncp withConstant(double[] otherQ) {
        return new Ncp(otherQ, m, c, shift, terms, b, x0, tolerance);
    }

    /** This problem with another M. */
    public Ncp withLinearPart(Matrix otherM) {
        return new Ncp(q, otherM, c, shift, terms, b, x0, tolerance);
    }

    /** This problem with u = C x + shift. */
    public Ncp withArguments(Matrix otherC, double[] otherShift) {
        return new Ncp(q, m, otherC, otherShift, terms, b, x0, tolerance);
    }

    /** This problem with other terms, and a column of B for each. */
    public Ncp withTerms(Matrix otherB, List<List<Factor>> otherTerms) {
        return new Ncp(q, m, c, shift, otherTerms, otherB, x0, tolerance);
    }

    public Ncp withStart(double[] start) {
        return new Ncp(q, m, c, shift, terms, b, start, tolerance);
    }

    public Ncp withTolerance(double accuracy) {
        return new Ncp(q, m, c, shift, terms, b, x0, accuracy);
    }

    @Override
    public int size() {
        return q.length;
    }

    /** M, or its default. */
    public Matrix linearPart() {
        return m != null ? m : new SparseBuilder(size(), size()).build();
    }

    /** C, or its default. */
    public Matrix argumentMap() {
        return c != null ? c : Matrices.sparseIdentity(size());
    }

    /** B, which has no columns if there are no terms. */
    public Matrix weights() {
        return b != null ? b : new SparseBuilder(size(), 0).build();
    }

    /** The terms, which may be none. */
    public List<List<Factor>> allTerms() {
        return terms != null ? terms : List.of();
    }

    /** A copy of x0, or its default. */
    public double[] start() {
        return x0 != null
                ? x0.clone()
                : DoubleStream.generate(() -> 1).limit(size()).toArray();
    }

    /** u = C x + shift. */
    public double[] arguments(double[] x) {
        double[] u = c == null ? x.clone() : c.times(x);
        return shift == null ? u : addTo(u, shift);
    }

    /** The terms t at x. */
    public double[] termValues(double[] x) {
        double[] u = arguments(x);
        List<List<Factor>> all = allTerms();
        double[] t = new double[all.size()];
        Arrays.setAll(t, k -> productWithout(-1, all.get(k), u));
        return t;
    }

    /** The sparse matrix D of the derivatives of t by u, at x. The Jacobian of F is M + B D C. */
    public Matrix termDerivatives(double[] x) {
        double[] u = arguments(x);
        SparseBuilder d = new SparseBuilder(allTerms().size(), u.length);
        for (int k = 0; k < allTerms().size(); k++) {
            List<Factor> term = allTerms().get(k);
            for (int i = 0; i < term.size(); i++) {
                d.add(k, term.get(i).u(), term.get(i).derivative(u) * productWithout(i, term, u));
            }
        }
        return d.build();
    }

    /** F(x). */
    public double[] value(double[] x) {
        double[] f = m == null ? q.clone() : addTo(m.times(x), q);
        return b == null ? f : addTo(f, b.times(termValues(x)));
    }

    private static double productWithout(int omitted, List<Factor> term, double[] u) {
        double result = 1;
        for (int i = 0; i < term.size(); i++) {
            result *= i == omitted ? 1 : term.get(i).value(u);
        }
        return result;
    }

    private static double[] addTo(double[] sum, double[] addend) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += addend[i];
        }
        return sum;
    }

    /** Any one solution. */
    public record Solution(double[] x) {}
}
