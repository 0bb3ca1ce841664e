package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.pencil.ScaledCoefficients;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Ahmadnasab's (2008) order reduction. With B = U S V* of rank r, the reciprocals of the finite eigenvalues are among
 * the eigenvalues mu of the r x r matrix V_r* A^-1 U_r S_r.
 *
 * <p>It costs one SVD, one LU and a standard problem of order r. Its backward error grows with the condition of A, so
 * it measures its residuals, and gives up if they are large.
 */
public final class OrderReduction extends ReferenceSolver<GeneralizedEigen, GeneralizedEigen.Solution> {
    private final Inverted inverted;
    private final Options options;

    /** The matrix that must be nonsingular. The rank of the other is the reduced order. */
    public enum Inverted {
        /** The paper's ORSGEVP1. */
        A,
        /** ORSGEVP2: the same, with A and B exchanged. */
        B
    }

    /**
     * The parameters of the method.
     *
     * @param residualLimit the largest backward error of a pair that is returned, in units of n eps; it may be infinite
     */
    public record Options(double residualLimit) {
        public static final Options DEFAULT = new Options(25);

        public Options {
            if (!(residualLimit > 0)) {
                throw new IllegalArgumentException("residualLimit must be positive, but is " + residualLimit);
            }
        }
    }

    public OrderReduction(Inverted inverted) {
        this(inverted, Options.DEFAULT);
    }

    public OrderReduction(Inverted inverted, Options options) {
        super(
                GeneralizedEigen.KIND,
                inverted == Inverted.A ? "order-reduction-a" : "order-reduction-b",
                "all",
                inverted == Inverted.A ? "well-conditioned-a" : "well-conditioned-b");
        this.inverted = inverted;
        this.options = options;
    }

    @Override
    protected Answer<GeneralizedEigen.Solution> attempt(GeneralizedEigen problem) {
        ScaledCoefficients scaled = ScaledCoefficients.of(problem.coefficients());
        Matrix a = scaled.coefficients().get(0).negate();
        Matrix b = scaled.coefficients().get(1);
        Optional<Lu> factors = Spectra.factored(inverted == Inverted.A ? a : b);
        if (factors.isEmpty()) {
            return Answer.unsupported(inverted + " is singular to working precision");
        }
        if (factors.get().reciprocalCondition() <= Regularity.EVIDENT && Regularity.isDoubtful(scaled)) {
            return Answer.gaveUp("the pencil is nearly singular as it is scaled");
        }
        GeneralizedEigenpairs pairs = reduce(factors.get(), inverted == Inverted.A ? b : a);
        if (inverted == Inverted.B) {
            pairs = new GeneralizedEigenpairs(/* alpha= */ pairs.beta(), /* beta= */ pairs.alpha(), pairs.vectors());
        }
        double residual = worstResidual(a, b, pairs) / scaled.unit();
        return residual <= options.residualLimit()
                ? Spectra.ofPencil(scaled.unscaled(pairs))
                : Answer.gaveUp(String.format(
                        Locale.ROOT, "%s is too ill conditioned: a residual is %.2g n eps", inverted, residual));
    }

    /** The pairs (1, mu), which need no threshold for a mu that should be zero, and n - r pairs (1, 0). */
    private static GeneralizedEigenpairs reduce(Lu a, Matrix b) {
        int n = b.rows();
        Svd svd = Svd.full(b);
        int r = svd.rank(n * EPS * svd.s()[0]);
        Matrix range = svd.v().columns(0, r);
        Matrix kernel = svd.v().columns(r, n);
        Matrix c = a.solve(svd.u().columns(0, r).scaleColumns(Arrays.copyOf(svd.s(), r)));
        // S grades the columns of the reduced matrix, and balancing such a matrix spoils its eigenvectors.
        Eigen reduced = Eigen.unbalanced(adjointProduct(range, c));

        // x = C y, but with its part in the range taken as mu y, which stays accurate when C y is small.
        Matrix inRange = product(range, reduced.vectors());
        Matrix x = Spectra.timesDiagonal(inRange, reduced.values())
                .plus(product(kernel, product(adjointProduct(kernel, c), reduced.vectors())));
        x = x.plus(inRange.scaleColumns(Vectors.map(Norms.columnMaxima(x), size -> size == 0 ? 1 : 0)));
        return new GeneralizedEigenpairs(
                Spectra.ones(n),
                Spectra.padded(reduced.values(), n, Complex.ZERO),
                Matrices.sideBySide(Norms.withUnitColumns(x), kernel));
    }

    /** For unit vectors, and matrices of norm 1. */
    private static double worstResidual(Matrix a, Matrix b, GeneralizedEigenpairs pairs) {
        double[] lengths = Norms.ofColumns(Spectra.timesDiagonal(product(a, pairs.vectors()), pairs.beta())
                .minus(Spectra.timesDiagonal(product(b, pairs.vectors()), pairs.alpha())));
        return Vectors.max(
                lengths.length,
                j -> lengths[j]
                        / (pairs.alpha().get(j).abs() + pairs.beta().get(j).abs()));
    }
}
