package org.pencilmark.api.cone;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The tensor eigenvalue complementarity problem: find one &lambda; and x &ne; 0 with x &ge; 0, w = &lambda; B x^(m-1) -
 * A x^(m-1) &ge; 0 and x'w = 0.
 *
 * @param order m, the number of indices of an entry
 * @param b must have B x^m &gt; 0 on the cone, of which only the diagonal is checked here
 * @param x0 a start in the cone, which a solver may ignore
 * @param tolerance the largest entry of min(x, w) allowed, once x and the tensors are scaled to norm 1
 */
public record TensorConeEigen(
        int order,
        int dim,
        @Key("A") Tensor a,
        @Key("B") TensorForm b,
        double @Nullable [] x0,
        @Default("1e-8") double tolerance)
        implements Problem {

    private static final int HIGHEST_ORDER = 12;
    private static final int LARGEST = 2000;

    public static final Kind<TensorConeEigen, Solution> KIND = Kind.builder(
                    "tensor-cone-eigen",
                    "Find one lambda and x >= 0 with w = (lambda B - A) x^(m-1) >= 0 and x'w = 0, for tensors of order m.",
                    TensorConeEigen.class,
                    Solution.class)
            .sizeLimit(LARGEST)
            .tag("symmetric", "every tensor is given as symmetric", TensorConeEigen::isSymmetric)
            .tag("positive-definite-b", "B x^m > 0 for every nonzero x")
            .tag("degenerate", "a solution has x_i = w_i = 0 for some i")
            .tag("badly-scaled", "the tensors differ from 1 by many orders of magnitude")
            .build();

    public TensorConeEigen {
        Require.within("order", order, 2, HIGHEST_ORDER);
        Require.within("dim", dim, 1, LARGEST);
        a.requireFits("A", order, dim);
        if (b instanceof Tensor entries) {
            entries.requireFits("B", order, dim);
            requirePositiveDiagonal(entries, dim);
        }
        PencilFields.requireStart(x0, dim, i -> true);
        Require.tolerance(tolerance);
    }

    /** A problem with no start and the default tolerance. */
    public TensorConeEigen(int order, int dim, Tensor a, TensorForm b) {
        this(order, dim, a, b, null, 1e-8);
    }

    private static void requirePositiveDiagonal(Tensor b, int dim) {
        double[] diagonal = new double[dim];
        for (int k = 0; k < b.values().length; k++) {
            int[] place = b.indices().get(k);
            if (Arrays.stream(place).allMatch(i -> i == place[0])) {
                diagonal[place[0]] += b.values()[k];
            }
        }
        for (int i = 0; i < dim; i++) {
            Require.that(
                    diagonal[i] > 0,
                    "B must be positive on the cone, but its diagonal entry " + i + " is " + diagonal[i]);
        }
    }

    /** This problem with other tensors of the same shape. */
    public TensorConeEigen withTensors(Tensor otherA, TensorForm otherB) {
        return new TensorConeEigen(order, dim, otherA, otherB, x0, tolerance);
    }

    public TensorConeEigen withStart(double[] start) {
        return new TensorConeEigen(order, dim, a, b, start, tolerance);
    }

    public TensorConeEigen withTolerance(double accuracy) {
        return new TensorConeEigen(order, dim, a, b, x0, accuracy);
    }

    public boolean isSymmetric() {
        return a.symmetric() && (!(b instanceof Tensor entries) || entries.symmetric());
    }

    @Override
    public int size() {
        return dim;
    }

    /** Any one solution, with x at any positive scale. */
    public record Solution(double lambda, double[] x) {}
}
