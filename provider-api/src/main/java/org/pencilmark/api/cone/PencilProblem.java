package org.pencilmark.api.cone;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;

/** The input that {@link ConeEigen} and {@link ParetoSpectrum} share: A with an optional B, or else coefficients. */
public sealed interface PencilProblem extends Problem permits ConeEigen, ParetoSpectrum {
    @Nullable
    Matrix a();

    @Nullable
    Matrix b();

    @Nullable
    List<Matrix> coefficients();

    int @Nullable [] free();

    double tolerance();

    /** The pencil and its cone, in whichever form they were given. */
    default ConePencil pencil() {
        return PencilFields.read(a(), b(), coefficients(), free());
    }

    @Override
    default int size() {
        Matrix a = a();
        return (a != null ? a : requireNonNull(coefficients()).get(0)).rows();
    }
}
