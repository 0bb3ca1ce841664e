package org.pencilmark.reference.pencil;

import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.pencil.ScaledCoefficients;

/** The test for a singular pencil or polynomial, which QZ itself does not make reliably. */
final class Regularity {
    /** In units of n d eps: the backward error at which a problem counts as singular. */
    private static final double SINGULAR = 10;

    /** Within this backward error of singular, the given scaling says next to nothing of the eigenvalues. */
    private static final double DOUBTFUL = 3000;

    /** A pencil is far from singular if it has a matrix whose reciprocal condition is above this. */
    static final double EVIDENT = 1e-8;

    private Regularity() {}

    /**
     * Scales a regular problem, and is empty for a singular one. A problem that only its rows and columns make look
     * singular is equilibrated; what is backward stable for that is so for the given one too.
     */
    static Optional<ScaledCoefficients> scaledUnlessSingular(List<Matrix> coefficients) {
        ScaledCoefficients plain = ScaledCoefficients.of(coefficients);
        double u = plain.unit();
        if (!isDoubtful(plain)) {
            return Optional.of(plain);
        }
        ScaledCoefficients even = plain.equilibrated();
        if (!even.isSingularWithin(SINGULAR * u)) {
            return Optional.of(even);
        }
        return plain.isSingularWithin(SINGULAR * u) ? Optional.empty() : Optional.of(plain);
    }

    /** Whether a problem is so near a singular one that almost any values have small residuals. */
    static boolean isDoubtful(ScaledCoefficients scaled) {
        return scaled.isSingularWithin(DOUBTFUL * scaled.unit());
    }

    /** Whether one LU, at a real point, shows that a pencil is far from singular. It spares most pencils three SVDs. */
    static boolean isEvident(Matrix a, Matrix b) {
        Matrix sample = Scales.normalized(a).minus(Scales.normalized(b).times(0.618));
        return sample.maxAbs() > 0.01 && Lu.of(sample).reciprocalCondition() > EVIDENT;
    }
}
