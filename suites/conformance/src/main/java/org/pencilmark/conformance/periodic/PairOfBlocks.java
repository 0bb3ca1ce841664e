package org.pencilmark.conformance.periodic;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;

/** The real 2 x 2 blocks at one place of a periodic Schur form. Their product's trace and determinant fix two eigenvalues. */
final class PairOfBlocks {
    /** A block of norm 1 with a smaller determinant has no digit of it right. */
    private static final double SINGULAR = 1e-15;

    private final Chain chain;
    private final List<Matrix> units;
    private final Wide scale;

    /** A product, as a matrix of moderate size times 2^exponent. */
    private record Product(Matrix matrix, long exponent) {
        static final Product IDENTITY = new Product(Matrices.identity(2), 0);

        Product replacedBy(Matrix next) {
            int shift = Math.getExponent(next.maxAbs());
            return new Product(next.scalb(-shift), exponent + shift);
        }

        Wide norm() {
            return Wide.of(Norms.frobenius(matrix)).scalb(exponent);
        }
    }

    PairOfBlocks(Chain chain, List<Matrix> blocks) {
        this.chain = chain;
        double[] norms = blocks.stream().mapToDouble(Norms::frobenius).toArray();
        units = IntStream.range(0, norms.length)
                .mapToObj(k -> blocks.get(k).dividedBy(norms[k]))
                .toList();
        scale = chain.product(k -> Wide.of(norms[k]));
    }

    /** The error of two values, over what rounding in the blocks explains. Empty if that is unbounded. */
    OptionalDouble ratio(Wide first, Wide second) {
        double[] determinants = units.stream()
                .mapToDouble(b -> Compensated.dot(
                        new double[] {b.get(0, 0), -b.get(0, 1)}, new double[] {b.get(1, 1), b.get(1, 0)}))
                .toArray();
        if (!Arrays.stream(determinants).allMatch(d -> Math.abs(d) >= SINGULAR)) {
            return OptionalDouble.empty();
        }
        Wide x = first.dividedBy(scale);
        Wide y = second.dividedBy(scale);
        double ofDeterminant = x.times(y).relativeDistance(chain.product(k -> Wide.of(determinants[k])))
                / (2
                        * EPS
                        * Arrays.stream(determinants).map(d -> 1 / Math.abs(d)).sum());
        return OptionalDouble.of(Math.max(ofDeterminant, ofTrace(x.plus(y), determinants)));
    }

    /** An error in factor k reaches the trace through the products before and after it. */
    private double ofTrace(Wide sum, double[] determinants) {
        int p = units.size();
        List<Matrix> powers = IntStream.range(0, p)
                .mapToObj(k -> chain.signature(k) > 0
                        ? units.get(k)
                        : adjugate(units.get(k)).dividedBy(determinants[k]))
                .toList();
        Wide[] before = new Wide[p];
        Product whole = Product.IDENTITY;
        for (int k = 0; k < p; k++) {
            before[k] = whole.norm();
            whole = whole.replacedBy(product(powers.get(k), whole.matrix()));
        }
        Wide sensitivity = Wide.ZERO;
        Product after = Product.IDENTITY;
        for (int k = p - 1; k >= 0; k--) {
            double weight = Math.pow(Norms.frobenius(powers.get(k)), 2);
            sensitivity = sensitivity.plus(after.norm().times(before[k]).times(weight));
            after = after.replacedBy(product(after.matrix(), powers.get(k)));
        }
        Wide trace =
                Wide.of(whole.matrix().get(0, 0) + whole.matrix().get(1, 1)).scalb(whole.exponent());
        return sum.minus(trace).dividedBy(sensitivity).toComplex().abs() / (2 * EPS);
    }

    private static Matrix adjugate(Matrix b) {
        return Matrix.of(2, 2, (i, j) -> i == j ? b.get(1 - i, 1 - i) : -b.get(i, j));
    }
}
