package org.pencilmark.linalg.polynomial;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;

/**
 * A matrix polynomial scaled without rounding: its variable by gamma, so that the outer coefficients have about equal
 * norms, and then the whole, so that the largest norm is about 1. Norms are Frobenius norms.
 *
 * <p>The weight w_k says how far coefficient k may move. It is the least log-concave majorant of the norms, so a zero
 * coefficient between two others still has one.
 */
public final class BalancedPolynomial {
    /** The largest share of a triangular factor that may be rounding error. */
    private static final double RESOLVED = 0.1;

    private final MatrixPolynomial scaled;
    private final int gammaExponent;
    private final int normExponent;
    private final double[] weights;

    public BalancedPolynomial(MatrixPolynomial given) {
        int d = given.degree();
        int[] nonzero = IntStream.rangeClosed(0, d)
                .filter(k -> given.coefficient(k).maxAbs() > 0)
                .toArray();
        if (nonzero.length == 0) {
            throw new BreakdownException("the polynomial is zero");
        }
        int low = nonzero[0];
        int high = nonzero[nonzero.length - 1];
        IntUnaryOperator exponent = k -> Math.getExponent(given.coefficient(k).maxAbs());
        int gamma = low == high
                ? 0
                : Math.round((float) (exponent.applyAsInt(low) - exponent.applyAsInt(high)) / (high - low));
        int top = Arrays.stream(nonzero)
                .map(k -> exponent.applyAsInt(k) + k * gamma)
                .max()
                .orElseThrow();
        gammaExponent = gamma;
        normExponent = top;
        scaled = MatrixPolynomial.of(d, k -> given.coefficient(k).scalb(k * gamma - top));
        double[] norms = Vectors.of(d + 1, k -> Norms.frobenius(scaled.coefficient(k == 0 ? low : k)));
        weights = Vectors.of(d + 1, k -> majorant(norms, k));
    }

    public MatrixPolynomial scaled() {
        return scaled;
    }

    /** The base-2 logarithm of gamma. */
    public int gammaExponent() {
        return gammaExponent;
    }

    /** The base-2 logarithm of what P(gamma z) is divided by. */
    public int normExponent() {
        return normExponent;
    }

    public double weight(int k) {
        return weights[k];
    }

    /** A solvent or factor of the given polynomial, as one of the scaled. */
    public Matrix scale(Matrix x) {
        return x.toDense().scalb(-gammaExponent);
    }

    public List<Matrix> scale(List<Matrix> matrices) {
        return matrices.stream().map(this::scale).toList();
    }

    public Matrix unscale(Matrix x) {
        return x.scalb(gammaExponent);
    }

    /**
     * The smallest weighted change to the coefficients that removes a residual P(X) of the scaled polynomial: the norm of
     * P(X) R^-1, where R is the triangular factor of the stack of w_k X^k. It is not small for a huge X that only
     * drifts towards a solvent at infinity, as the usual relative residual is.
     *
     * @return infinity if X is so large that the rounding errors of its powers could make up R
     */
    public double backwardError(Matrix x, Matrix residual) {
        Matrix bound = weightedPowers(x.abs());
        if (!bound.isFinite() || !residual.isFinite()) {
            return Double.POSITIVE_INFINITY;
        }
        Matrix lower = Qr.of(weightedPowers(x)).r().adjoint();
        Matrix rounding = Matrices.diagonal(Norms.ofColumns(bound)).times(bound.rows() * EPS);
        return lower.diagonal().stream().noneMatch(Complex::isZero)
                        && Norms.frobenius(Triangular.solveLower(lower, rounding)) <= RESOLVED
                ? Norms.frobenius(Triangular.solveLower(lower, residual.adjoint()))
                : Double.POSITIVE_INFINITY;
    }

    private Matrix weightedPowers(Matrix x) {
        List<Matrix> powers = MatrixPolynomial.powers(x, scaled.degree());
        return Matrices.stacked(IntStream.range(0, powers.size())
                .mapToObj(k -> powers.get(k).times(weights[k]))
                .toList());
    }

    /** The largest distance of another polynomial's coefficients from the scaled ones, each over its weight. */
    public double distance(MatrixPolynomial other) {
        return Vectors.max(
                weights.length, k -> Norms.frobenius(other.coefficient(k).minus(scaled.coefficient(k))) / weights[k]);
    }

    /** The n d scaled latent roots by QZ, in rising modulus. Infinite ones are the real infinity. */
    public List<Complex> roots() {
        CompanionPencil pencil = scaled.companion();
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.withoutVectors(pencil.a(), pencil.b());
        return pairs.alpha().dividedBy(pairs.beta()).stream()
                .map(root -> root.isFinite() ? root : Complex.of(Double.POSITIVE_INFINITY))
                .sorted(Comparator.comparingDouble(Complex::abs))
                .toList();
    }

    /**
     * The derivative of the product of scaled factors, on stacked columns. Block (k, i) is that of coefficient k over its
     * weight, by factor i over its norm.
     */
    public Matrix productJacobian(List<Matrix> factors) {
        int d = factors.size();
        List<Matrix> columns = new ArrayList<>();
        for (int i = 0; i < d; i++) {
            MatrixPolynomial left = MatrixPolynomial.ofFactors(scaled.leading(), factors.subList(i + 1, d));
            List<Matrix> right = MatrixPolynomial.ofFactors(Matrices.identity(scaled.order()), factors.subList(0, i))
                    .coefficients();
            double size = Norms.frobeniusOrOne(factors.get(i));
            columns.add(Matrices.stacked(IntStream.range(0, d)
                    .mapToObj(k -> Kronecker.operator(
                                    IntStream.range(0, right.size())
                                            .mapToObj(q -> left.coefficient(k - q))
                                            .toList(),
                                    right)
                            .times(-size / weights[k]))
                    .toList()));
        }
        return Matrices.sideBySide(columns);
    }

    private static double majorant(double[] norms, int k) {
        double weight = norms[k];
        for (int i = 0; i < k; i++) {
            for (int j = k + 1; j < norms.length; j++) {
                double share = (double) (k - i) / (j - i);
                weight = Math.max(weight, Math.pow(norms[i], 1 - share) * Math.pow(norms[j], share));
            }
        }
        return weight;
    }
}
