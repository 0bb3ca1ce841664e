package org.pencilmark.conformance.periodic;

import java.util.ArrayList;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.api.Complex;
import java.util.stream.IntStream;
import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;
import java.util.OptionalDouble;
import org.pencilmark.api.periodic.PeriodicSchur;
import java.util.Random;
import org.pencilmark.linalg.SparseLu;
import org.pencilmark.linalg.Svd;
import org.pencilmark.api.periodic.Wide;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

/**
 * The block-cyclic pencil F - rho E of a product whose factors are scaled to norm 1. It is singular where rho^p is an
 * eigenvalue of that product, so its smallest singular value is a backward error that never forms the product.
 */
final class LiftedPencil {
    /** Up to this order a dense SVD is affordable, and below the second it is the quicker way. */
    private static final int DENSE = 1000;

    private static final int SMALL = 40;

    private final int period;
    private final Wide scale;
    private final Matrix f;
    private final Matrix e;

    LiftedPencil(PeriodicSchur problem) {
        Chain chain = problem.chain();
        period = chain.period();
        double[] norms = problem.factors().stream()
                .mapToDouble(a -> a.maxAbs() == 0 ? 1 : Norms.frobenius(a))
                .toArray();
        scale = chain.product(k -> Wide.of(norms[k]));
        List<Matrix> onCurrent = new ArrayList<>();
        List<Matrix> onNext = new ArrayList<>();
        for (int k = 0; k < period; k++) {
            Matrix unit = problem.factors().get(k).dividedBy(norms[k]).toSparse();
            Matrix identity = Matrices.sparseIdentity(unit.rows());
            onCurrent.add(chain.signature(k) > 0 ? unit : identity);
            onNext.add(chain.signature(k) > 0 ? identity : unit);
        }
        f = Matrices.blockDiagonal(onCurrent);
        int order = f.cols();
        e = Matrices.blockDiagonal(onNext)
                .selectColumns(IntStream.range(0, order)
                        .map(j -> Math.floorMod(j - chain.dimension(0), order))
                        .toArray());
    }

    /**
     * The smallest singular value at a p-th root rho of a value, over max(1, |rho|); or a bound on it that is within a
     * limit. Empty if no such bound is found, and the pencil is too large for an SVD.
     */
    OptionalDouble backwardError(Wide value, double limit) {
        Matrix at = at(value.dividedBy(scale));
        double bound = at.rows() <= SMALL ? Double.NaN : boundByInverseIteration(at);
        if (bound <= limit) {
            return OptionalDouble.of(bound);
        }
        return at.rows() <= DENSE ? OptionalDouble.of(Svd.smallest(at)) : OptionalDouble.empty();
    }

    /** The exponent is divided apart from the mantissa, since one logarithm of both would lose digits. */
    private Matrix at(Wide value) {
        if (!value.isOrdinary()) {
            return value.isZero() ? f : e;
        }
        Complex log = value.mantissa().log().plus(Complex.of(Math.floorMod(value.exponent(), period) * Math.log(2)));
        Wide root = new Wide(log.dividedBy(period).exp(), Math.floorDiv(value.exponent(), period));
        Wide size = root.log2() > 0 ? root.abs() : Wide.ONE;
        return f.times(Wide.ONE.dividedBy(size).toComplex()).minus(e.times(root.dividedBy(size).toComplex()));
    }

    /** |M x| for a unit vector x, which is an upper bound however well the sparse factorization went. */
    private static double boundByInverseIteration(Matrix m) {
        // The shift keeps an exactly singular matrix from ending the factorization.
        SparseLu lu = SparseLu.of(m.plus(Matrices.sparseIdentity(m.rows()).times(EPS / 2)));
        if (lu.isSingular()) {
            return Double.NaN;
        }
        Random random = new Random(m.rows());
        Matrix start = Matrix.of(m.rows(), 1, (i, j) -> random.nextGaussian());
        Matrix x = Norms.withUnitColumns(lu.solve(Norms.withUnitColumns(lu.solveAdjoint(start))));
        return Norms.frobenius(product(m, x)) / Norms.frobenius(x);
    }
}
