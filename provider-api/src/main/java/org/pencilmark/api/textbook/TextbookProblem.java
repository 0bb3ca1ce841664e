package org.pencilmark.api.textbook;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Internal;
import org.pencilmark.api.Problem;

/** What the six textbook problems share: real or complex data, and an optional tolerance. */
public sealed interface TextbookProblem extends Problem
        permits Factorization, LinearSystem, MatrixFunction, MatrixInverse, Subspace, SylvesterEquation {

    /** The error allowed in each of the kind's measures. Without it, the answer must be backward stable. */
    @Nullable
    Double tolerance();

    /** Whether every matrix of the problem is real. */
    boolean isReal();

    /** The error that rounding explains: 30 N eps, with N the problem's size. */
    default double roundingLimit() {
        return 30 * size() * Math.ulp(1.0);
    }

    /** The limit on each of the kind's measures: the tolerance, but no less than rounding explains. */
    default double limit() {
        Double asked = tolerance();
        return asked == null ? roundingLimit() : Math.max(roundingLimit(), asked);
    }

    /** The looser limit on a residual that is measured against its own row, which may be far smaller than the matrix. */
    @Internal
    default double rowLimit() {
        return Math.max(1e-8, 100 * limit());
    }
}
