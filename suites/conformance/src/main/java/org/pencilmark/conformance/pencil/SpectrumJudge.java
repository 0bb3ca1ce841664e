package org.pencilmark.conformance.pencil;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.HomogeneousSpectrum;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.datasets.pencil.KnownSpectrum;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;

/** Judges one answer to a pencil or a polynomial: first whether it is right about singularity, then its values and vectors. */
final class SpectrumJudge {
    static final Check FALSE_SINGULAR =
            Check.of("false-singular", "a problem that is called singular must be within rounding of a singular one");
    static final Check MISSED_SINGULAR =
            Check.of("missed-singular", "a problem whose determinant vanishes identically must be called singular");
    static final Check TISSEUR = Check.information(
            "coefficientwise-error",
            "Tisseur's backward error, in which each coefficient moves in proportion to its norm");

    static final List<Check> CHECKS = List.of(
            FALSE_SINGULAR,
            MISSED_SINGULAR,
            VectorChecks.ZERO_VECTOR,
            SpectrumChecks.VALUE_ERROR,
            SpectrumChecks.COMPLETENESS,
            VectorChecks.RESIDUAL,
            VectorChecks.INDEPENDENCE,
            SpectrumChecks.EXPECTED);

    /** In units of delta. Nearer than this to singular, almost any values have a small backward error. */
    private static final double DOUBTFUL = 100;

    private final List<Matrix> coefficients;
    private final ScaledPolynomial polynomial;
    private final @Nullable KnownSpectrum known;
    private final Findings findings;

    SpectrumJudge(List<Matrix> coefficients, @Nullable KnownSpectrum known, Findings findings) {
        this.coefficients = coefficients;
        this.known = known;
        this.findings = findings;
        polynomial = new ScaledPolynomial(coefficients);
    }

    void judge(HomogeneousSpectrum answer) {
        judge(answer, (scaled, found) -> {});
    }

    /**
     * Judges an answer.
     *
     * @param further checks of the kind's own, for an answer with well-formed values to a regular problem
     */
    void judge(HomogeneousSpectrum answer, BiConsumer<ScaledPolynomial, Findings> further) {
        if (answer.singular()) {
            claim(true);
            return;
        }
        ComplexVector alpha = answer.alpha();
        ComplexVector beta = answer.beta();
        int count = polynomial.order() * polynomial.degree();
        if (alpha == null || beta == null) {
            findings.holds(Check.SHAPE, false, () -> "there must be alpha and beta, or singular");
            return;
        }
        if (!findings.wellFormed("alpha", alpha, count) || !findings.wellFormed("beta", beta, count)) {
            return;
        }
        if (hasPairWithin(alpha, 0, beta, 0)) {
            claim(false);
            return;
        }
        boolean doubtful = polynomial.isSingularWithin(DOUBTFUL * polynomial.delta());
        if ((known != null && known.singular()) || (doubtful && ExactDeterminant.vanishes(coefficients))) {
            findings.holds(MISSED_SINGULAR, hasTinyPair(alpha, beta), () -> "it gives eigenvalues");
            return;
        }
        List<Point> values = points(alpha, beta);
        vectors(values, answer.vectors(), doubtful);
        values(polynomial, values, findings).ifPresent(this::expected);
        if (doubtful) {
            secondLook(values, further);
        } else {
            further.accept(polynomial, findings);
        }
    }

    /**
     * The claim that the problem is singular. It must survive equilibration, or a constraint with small entries would pass
     * for none. A pair (0, 0) that does not is still what a stable method may compute, and so is not called wrong.
     */
    private void claim(boolean explicit) {
        double delta = polynomial.delta();
        if (findings.holds(FALSE_SINGULAR, polynomial.isSingularWithin(delta), () -> "it is regular")
                && !polynomial.equilibrated().isSingularWithin(delta)) {
            String why = "it is regular, and looks singular only by the scaling of its rows and columns";
            if (explicit) {
                findings.holds(FALSE_SINGULAR, false, () -> why);
            } else {
                findings.unverified(FALSE_SINGULAR, why);
            }
        }
    }

    /** LAPACK's way to say that a pencil is singular. */
    private boolean hasTinyPair(ComplexVector alpha, ComplexVector beta) {
        double delta = polynomial.delta();
        return polynomial.degree() == 1
                && hasPairWithin(
                        alpha, delta * Norms.two(coefficients.get(0)), beta, delta * Norms.two(coefficients.get(1)));
    }

    private static boolean hasPairWithin(ComplexVector alpha, double ofAlpha, ComplexVector beta, double ofBeta) {
        return IntStream.range(0, alpha.size())
                .anyMatch(i -> alpha.get(i).abs() <= ofAlpha && beta.get(i).abs() <= ofBeta);
    }

    private static Optional<SpectrumChecks> values(ScaledPolynomial scaled, List<Point> values, Findings found) {
        Resolvent resolvent;
        try {
            resolvent = CompanionResolvent.of(scaled);
        } catch (BreakdownException breakdown) {
            found.unverified(
                    SpectrumChecks.VALUE_ERROR, "the judge's own Schur form failed: " + breakdown.getMessage());
            return Optional.empty();
        }
        SpectrumChecks checks = new SpectrumChecks(scaled, resolvent, values);
        checks.valueError(found);
        checks.completeness(found);
        return Optional.of(checks);
    }

    private void expected(SpectrumChecks checks) {
        if (known != null) {
            checks.expected(points(requireNonNull(known.alpha()), requireNonNull(known.beta())), findings);
        }
    }

    /** Near a singular problem, vectors may share its null space. */
    private void vectors(List<Point> values, @Nullable Matrix vectors, boolean doubtful) {
        if (vectors == null
                || !findings.wellFormed("vectors", vectors, polynomial.order(), values.size())
                || !VectorChecks.noneIsZero(vectors, findings)) {
            return;
        }
        VectorChecks checks = new VectorChecks(polynomial, values, vectors);
        checks.residual(findings);
        if (!doubtful) {
            checks.independence(findings);
        }
        if (polynomial.degree() > 1) {
            findings.atMost(TISSEUR, checks.coefficientwiseError(), polynomial.delta());
        }
    }

    /** Where the given scaling accepts almost anything, an answer is verified only by the equilibrated problem. */
    private void secondLook(List<Point> values, BiConsumer<ScaledPolynomial, Findings> further) {
        ScaledPolynomial even = polynomial.equilibrated();
        Findings second = new Findings();
        values(even, values, second);
        further.accept(even, second);
        if (second.anyFailed()) {
            findings.unverified(
                    SpectrumChecks.COMPLETENESS,
                    "the problem is nearly singular as given, and the answer fails once its rows and columns are scaled");
        } else {
            findings.addAll(second);
        }
    }

    private List<Point> points(ComplexVector alpha, ComplexVector beta) {
        return IntStream.range(0, alpha.size())
                .mapToObj(i -> polynomial.point(alpha.get(i), beta.get(i)))
                .toList();
    }
}
