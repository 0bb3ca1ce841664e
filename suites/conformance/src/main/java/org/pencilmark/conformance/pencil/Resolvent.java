package org.pencilmark.conformance.pencil;

import org.pencilmark.api.Complex;

/** What the checks need to know of a {@link ScaledPolynomial} at many points. */
interface Resolvent {
    /** An upper bound on the smallest singular value of P(z) / w(z), which is sharp where that is far below the others. */
    double smallestSingularValue(Point z);

    /**
     * An estimate, mostly from below, of the sum of the reciprocals of the singular values of P(z) / w(z).
     *
     * @param enough beyond this value, the estimate need not be improved
     */
    double inverseNorm(Point z, double enough);

    /** A logarithm of det P(z), up to a constant. */
    Complex logDeterminant(Point z);
}
