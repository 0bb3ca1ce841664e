package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.singular.BlockStructure;

/** The checks of the perturbation that proves a lower bound on mu. */
final class PerturbationChecks {
    static final Check CERTIFICATE = Check.of("certificate", "a positive lower bound must come with its Delta");
    static final Check STRUCTURE = Check.of("structure", "Delta must have the blocks that the problem prescribes");
    static final Check NORM = Check.of("norm", "the 2-norm of Delta must be 1 / lower");
    static final Check SINGULAR = Check.of("singular", "M Delta must have the eigenvalue 1");

    private PerturbationChecks() {}

    static void check(StructuredSingularValue problem, double lower, @Nullable Matrix delta, Findings findings) {
        findings.holds(CERTIFICATE, delta != null, () -> "there is no Delta");
        if (delta == null) {
            return;
        }
        double u = problem.size() * EPS;
        double tolerance = Math.max(problem.tolerance(), LIMIT * u);
        Matrix admissible = BlockStructure.of(problem).nearestPerturbation(delta.toDense());
        findings.atMost(
                STRUCTURE,
                RoundingRatio.of(Norms.frobenius(delta.minus(admissible)), u * Norms.frobenius(delta)),
                LIMIT);
        findings.atMost(NORM, Math.abs(lower * Norms.two(admissible) - 1), tolerance);

        // The least singular value of I - M Delta would not do: for M = [0 1e8; 0 0] and Delta = I it is 1e-8, with mu
        // = 0.
        Matrix loop = Compensated.sumOfProducts(List.of(problem.m()), List.of(admissible));
        double distance = Eigen.valuesOf(loop).stream()
                .mapToDouble(value -> value.minus(Complex.ONE).abs())
                .min()
                .orElseThrow();
        if (distance > tolerance
                && isSingularWithinRounding(loop, product(problem.m().abs(), admissible.abs()), u)) {
            findings.unverified(SINGULAR, "the eigenvalue is too ill conditioned to be located to the tolerance");
        } else {
            findings.atMost(SINGULAR, distance, tolerance);
        }
    }

    /** The relative change of entries that makes I - L singular is at least 1 / rho(|(I - L)^-1| sizes), and near that. */
    private static boolean isSingularWithinRounding(Matrix loop, Matrix sizes, double u) {
        Lu factors = Lu.of(Matrices.identity(loop.rows()).minus(loop));
        return factors.isSingular()
                || LIMIT
                                * u
                                * Eigen.valuesOf(product(factors.inverse().abs(), sizes))
                                        .asColumn()
                                        .maxAbs()
                        >= 1;
    }
}
