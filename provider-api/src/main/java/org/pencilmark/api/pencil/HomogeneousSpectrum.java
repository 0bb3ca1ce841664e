package org.pencilmark.api.pencil;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/**
 * The eigenvalues alpha / beta of a pencil or a matrix polynomial, in any order and with any scaling of each pair, or
 * else the claim that its determinant vanishes identically. An infinite eigenvalue has beta = 0.
 */
public interface HomogeneousSpectrum {
    @Nullable
    ComplexVector alpha();

    @Nullable
    ComplexVector beta();

    /** Right eigenvectors, one a column in the order of the values, with any scaling. */
    @Nullable
    Matrix vectors();

    /** Whether the determinant vanishes identically. The other fields are then ignored. */
    boolean singular();

    /** The quotients alpha / beta, with a real infinity where beta = 0. Empty for a singular problem. */
    default ComplexVector eigenvalues() {
        ComplexVector alpha = alpha();
        ComplexVector beta = beta();
        if (singular() || alpha == null || beta == null) {
            return ComplexVector.real();
        }
        return ComplexVector.of(
                alpha.size(),
                i -> beta.get(i).isZero()
                        ? Complex.of(Double.POSITIVE_INFINITY)
                        : alpha.get(i).dividedBy(beta.get(i)));
    }
}
