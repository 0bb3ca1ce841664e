package org.pencilmark.datasets.invariant;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Require;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.datasets.Expected;

/** The eigenvalue that the start singles out, and how far from it an answer may be. */
public record EigenpairExpected(Complex lambda, double radius) implements Expected<Eigenpair> {
    /** What is expected once the eigenvalues are multiplied by a positive factor. */
    public EigenpairExpected times(double factor) {
        return new EigenpairExpected(lambda.times(factor), radius * factor);
    }

    @Override
    public void requireFits(Eigenpair problem) {
        Require.that(lambda.isFinite(), "lambda must be finite, but is " + lambda);
        Require.positive("radius", radius);
    }
}
