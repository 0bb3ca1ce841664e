package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.linalg.Cholesky;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.singular.BlockStructure;

/** The checks of the scalings D and G that prove an upper bound on mu (Fan, Tits and Doyle 1991). */
final class ScalingChecks {
    static final Check STRUCTURE = Check.of(
            "scaling-structure",
            "D and G must be Hermitian and commute with the structure, and G be zero off real scalar blocks");
    static final Check SCALING = Check.of(
            "scaling", "D must be positive definite, and M*DM + i(GM - M*G) - upper^2 D negative semidefinite");

    private ScalingChecks() {}

    static void check(StructuredSingularValue problem, double upper, Matrix d, Matrix g, Findings findings) {
        int exponent = -Math.getExponent(d.maxAbs());
        BlockStructure structure = BlockStructure.of(problem);
        Matrix givenD = d.toDense().scalb(exponent);
        Matrix givenG = g.toDense().scalb(exponent);
        Matrix cleanD = structure.nearestScaling(Definiteness.hermitianPart(givenD));
        Matrix cleanG = onRealScalars(structure, Definiteness.hermitianPart(givenG));
        double u = problem.size() * EPS;
        findings.atMost(STRUCTURE, departure(givenD, cleanD, u), LIMIT, () -> "D is not");
        findings.atMost(STRUCTURE, departure(givenG, cleanG, u), LIMIT, () -> "G is not");
        Cholesky.of(cleanD)
                .ifPresentOrElse(
                        factor -> inequality(problem.m(), upper, factor.r(), cleanG, findings),
                        () -> findings.holds(SCALING, false, () -> "D is not positive definite"));
    }

    /** A matrix with all but its real scalar blocks set to zero. A full block of order 1 is a scalar too. */
    static Matrix onRealScalars(BlockStructure structure, Matrix a) {
        return structure.assemble(block ->
                block.of(a).times(block.type().isReal() && (block.type().isScalar() || block.size() == 1) ? 1 : 0));
    }

    /** The largest eigenvalue of N*N + i(KN - N*K): the square of the bound that D = I and G = K prove for N. */
    static double squaredBound(Matrix n, Matrix k) {
        Matrix turned = k.times(Complex.I);
        Matrix form =
                Compensated.sumOfProducts(List.of(n.adjoint(), turned, n.adjoint()), List.of(n, n, turned.negate()));
        return HermitianEigen.valuesOf(form)[n.rows() - 1];
    }

    /**
     * With D = T*T, tests N = T M T^-1 and K = T^-* G T^-1. The inequality must hold by more than the rounding errors to
     * pass, and fail by more to be wrong: otherwise a huge G, or a nearly singular D, would excuse any bound.
     */
    private static void inequality(Matrix m, double upper, Matrix t, Matrix g, Findings findings) {
        Matrix inverse = Triangular.solveUpper(t, Matrices.identity(t.rows()));
        Matrix similar = product(t, m, inverse);
        double size = Math.max(Double.MIN_NORMAL, Math.max(upper, similar.maxAbs()));
        Matrix n = similar.dividedBy(size);
        Matrix k = product(inverse.adjoint(), g, inverse).dividedBy(size);
        double found = squaredBound(n, k);
        double allowed = (1 + MuJudge.SLACK) * (upper / size) * (upper / size);

        double sizeN = Norms.frobenius(product(t.abs(), m.abs(), inverse.abs())) / size;
        double sizeK = Norms.frobenius(product(inverse.abs().transpose(), g.abs(), inverse.abs())) / size;
        double rounding = LIMIT
                * t.rows()
                * EPS
                * (sizeN * (Norms.frobenius(n) + 2 * Norms.frobenius(k)) + 2 * sizeK * Norms.frobenius(n));
        // Rounding D itself moves the bound that it proves, by the square of this condition number.
        double skew = Norms.frobenius(inverse.scaleRows(Norms.ofColumns(t)));
        if (found + rounding <= allowed || found - rounding * skew * skew > allowed) {
            findings.atMost(
                    SCALING,
                    RoundingRatio.of(Math.sqrt(Math.max(0, found)), Math.sqrt(allowed)),
                    1,
                    () -> "D and G prove only that multiple of upper");
        } else {
            findings.unverified(SCALING, "rounding errors hide whether D and G prove the bound");
        }
    }

    private static double departure(Matrix given, Matrix clean, double u) {
        return RoundingRatio.of(Norms.frobenius(given.minus(clean)), u * Norms.frobenius(given));
    }
}
