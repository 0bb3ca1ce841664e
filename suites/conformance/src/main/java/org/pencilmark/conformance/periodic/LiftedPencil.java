package org.pencilmark.conformance.periodic;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.periodic.CyclicQr;

/**
 * The block-cyclic pencil F - rho E of a product whose factors are scaled to norm 1. It is singular where rho^p is an
 * eigenvalue of that product, so its smallest singular value is a backward error that never forms the product.
 */
final class LiftedPencil {

    private final Chain chain;
    private final List<Matrix> units;
    private final Wide scale;

    /** The pencil at a point, as onF F - onE E with the larger coefficient of modulus 1. */
    private record Weights(Complex onF, Complex onE) {}

    private LiftedPencil(Chain chain, List<Matrix> units, Wide scale) {
        this.chain = chain;
        this.units = units;
        this.scale = scale;
    }

    static LiftedPencil of(PeriodicSchur problem) {
        List<Matrix> factors = problem.factors();
        double[] norms =
                Vectors.of(factors.size(), k -> factors.get(k).maxAbs() == 0 ? 1 : Norms.frobenius(factors.get(k)));
        return new LiftedPencil(
                problem.chain(),
                IntStream.range(0, norms.length)
                        .mapToObj(k -> factors.get(k).toDense().dividedBy(norms[k]))
                        .toList(),
                problem.chain().product(k -> Wide.of(norms[k])));
    }

    /** The product of the factors' norms, each to its signature. */
    Wide scale() {
        return scale;
    }

    /** The pencil of factors with random errors of about a relative size. */
    LiftedPencil perturbed(double size) {
        Random random = new Random(units.size());
        return new LiftedPencil(
                chain,
                units.stream()
                        .map(a -> a.plus(
                                Matrix.of(a.rows(), a.cols(), (i, j) -> size * random.nextGaussian() / a.rows())))
                        .toList(),
                scale);
    }

    /** The smallest singular value at a p-th root rho of a value, over max(1, |rho|); or a bound on it that is within a limit. */
    double backwardError(Wide value, double limit) {
        return factored(weights(value)).smallestSingularValue(limit);
    }

    /** log2 |det(F - rho E)| at a p-th root rho of z, for square factors. */
    double log2Determinant(Wide z) {
        Weights weights = weights(z);
        return factored(weights).logAbsDeterminant() / Math.log(2)
                - chain.period() * chain.coreSize() * Wide.of(weights.onF).log2();
    }

    /** The exponent is divided apart from the mantissa, since one logarithm of both would lose digits. */
    private Weights weights(Wide value) {
        if (!value.isOrdinary()) {
            return value.isZero() ? new Weights(Complex.ONE, Complex.ZERO) : new Weights(Complex.ZERO, Complex.ONE);
        }
        int p = chain.period();
        Wide scaled = value.dividedBy(scale);
        Complex log = scaled.mantissa().log().plus(Complex.of(Math.floorMod(scaled.exponent(), p) * Math.log(2)));
        Wide root = new Wide(log.dividedBy(p).exp(), Math.floorDiv(scaled.exponent(), p));
        Wide size = root.log2() > 0 ? root.abs() : Wide.ONE;
        return new Weights(
                Wide.ONE.dividedBy(size).toComplex(), root.dividedBy(size).toComplex());
    }

    /** Block row k is A_k x_k - rho x_(k+1), or x_k - rho A_k x_(k+1) for an inverted factor. */
    private CyclicQr factored(Weights weights) {
        return new CyclicQr(blocks(1, weights.onF), blocks(-1, weights.onE.negate()));
    }

    /** The factors of one signature, and identities in place of the others, times a weight. */
    private List<Matrix> blocks(int signature, Complex weight) {
        return IntStream.range(0, chain.period())
                .mapToObj(k -> chain.signature(k) == signature
                        ? units.get(k)
                        : Matrices.identity(units.get(k).rows()))
                .map(block -> block.times(weight))
                .toList();
    }
}
