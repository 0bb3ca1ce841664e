package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.linalg.Balancing;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.singular.BlockStructure;

/** Keeps the least perturbation found that makes I - M Delta singular. The multiples of I are the first candidates. */
final class Certificates {
    /** The relative imaginary part up to which an eigenvalue counts as real. */
    static final double REAL = 1e-13;

    private final Matrix m;
    private final double tolerance;
    private final boolean realOnly;
    private final double negligible;
    private double spectralBound;
    private double lower;
    private @Nullable Matrix least;

    Certificates(StructuredSingularValue problem) {
        m = problem.m();
        tolerance = Math.max(problem.tolerance(), 30 * m.rows() * EPS);
        realOnly = BlockStructure.of(problem).hasRealBlock();
        negligible = 1e-12 * Norms.frobenius(Balancing.of(m).balanced());
        Eigen.valuesOf(m).stream().filter(this::isUsable).forEach(lambda -> {
            spectralBound = Math.max(spectralBound, lambda.abs());
            offer(Matrices.identity(m.rows()), lambda);
        });
    }

    /** Whether an eigenvalue of M Delta, with Delta near 1 in norm, is lost in rounding errors. */
    boolean isNegligible(Complex lambda) {
        return lambda.abs() <= negligible;
    }

    /** Tries Delta / lambda, for an eigenvalue of M Delta. It counts only if a fresh computation finds the eigenvalue 1. */
    void offer(Matrix delta, Complex lambda) {
        if (!isUsable(lambda)) {
            return;
        }
        Matrix candidate = realOnly ? delta.dividedBy(lambda.re()) : delta.times(Complex.ONE.dividedBy(lambda));
        double bound = 1 / Norms.two(candidate);
        if (bound > lower
                && Eigen.valuesOf(product(m, candidate)).stream()
                        .anyMatch(value -> value.minus(Complex.ONE).abs() <= tolerance / 2)) {
            lower = bound;
            least = candidate;
        }
    }

    double lower() {
        return lower;
    }

    Answer<Solution> answer() {
        return lower < (1 - 1e-7) * spectralBound
                ? Answer.gaveUp("an eigenvalue of M is too ill conditioned to be certified to the tolerance")
                : Answer.solved(Solution.below(lower, least));
    }

    private boolean isUsable(Complex lambda) {
        return !isNegligible(lambda) && (!realOnly || Math.abs(lambda.im()) <= REAL * lambda.abs());
    }
}
