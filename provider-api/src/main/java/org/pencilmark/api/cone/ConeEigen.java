package org.pencilmark.api.cone;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/**
 * The eigenvalue complementarity problem: find one real &lambda; and x &ne; 0 with x &ge; 0, w = M(&lambda;) x &ge; 0
 * and x'w = 0, where M(&lambda;) = &lambda; B - A, or C0 + &lambda; C1 + &lambda;^2 C2.
 *
 * @param b the identity if left out
 * @param coefficients C0, C1 and optionally C2, in place of A and B
 * @param free the indices at which x has any sign and w is 0
 * @param x0 a start in the cone, which a solver may ignore
 * @param tolerance the largest entry of min(x, w) allowed, once x and M(&lambda;) are scaled to norm 1
 */
public record ConeEigen(
        @Key("A") @Nullable Matrix a,
        @Key("B") @Nullable Matrix b,
        @Nullable List<Matrix> coefficients,
        int @Nullable [] free,
        double @Nullable [] x0,
        @Default("1e-8") double tolerance)
        implements PencilProblem {

    private static final int LARGEST_DENSE = 5000;
    private static final int LARGEST_SPARSE = 1_000_000;

    public static final Kind<ConeEigen, Solution> KIND = PencilFields.withTags(Kind.builder(
                    "cone-eigen",
                    "Find one lambda and x >= 0 with w = (lambda B - A) x >= 0 and x'w = 0; or the same for a quadratic pencil.",
                    ConeEigen.class,
                    Solution.class)
            .sizeLimit(LARGEST_SPARSE));

    public ConeEigen {
        ConePencil pencil = PencilFields.read(a, b, coefficients, free);
        boolean sparse = pencil.coefficients().stream().allMatch(Matrix::isSparse);
        PencilFields.requireOrder(pencil.size(), sparse ? LARGEST_SPARSE : LARGEST_DENSE);
        PencilFields.requireStart(x0, pencil.size(), pencil::isConstrained);
        Require.tolerance(tolerance);
    }

    /** A problem with no start and the default tolerance. */
    public ConeEigen(ConePencil pencil) {
        this(PencilFields.of(pencil));
    }

    private ConeEigen(PencilFields fields) {
        this(fields.a(), fields.b(), fields.coefficients(), fields.free(), null, 1e-8);
    }

    public ConeEigen withStart(double[] start) {
        return new ConeEigen(a, b, coefficients, free, start, tolerance);
    }

    public ConeEigen withTolerance(double accuracy) {
        return new ConeEigen(a, b, coefficients, free, x0, accuracy);
    }

    /** Any one solution, with x at any positive scale, and optionally its w. */
    public record Solution(double lambda, double[] x, double @Nullable [] w) {
        public Solution(double lambda, double[] x) {
            this(lambda, x, null);
        }
    }
}
