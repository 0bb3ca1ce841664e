package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.linalg.polynomial.SolventSpectra;

/** P(X) = 0 with its stopping test, which is the backward error of X. Matrices are in the caller's scaling. */
final class Equation {
    /** A little is held back, so that an answer survives being transformed. */
    static final double MARGIN = 0.99;

    private final MatrixPolynomial p;
    private final BalancedPolynomial balanced;
    private final double tolerance;

    Equation(MatrixPolynomial p, double tolerance) {
        this.p = p;
        this.tolerance = tolerance;
        balanced = new BalancedPolynomial(p);
    }

    MatrixPolynomial p() {
        return p;
    }

    BalancedPolynomial balanced() {
        return balanced;
    }

    double tolerance() {
        return tolerance;
    }

    double error(Matrix x) {
        Matrix scaled = balanced.scale(x);
        return balanced.backwardError(scaled, balanced.scaled().accuratelyAt(scaled));
    }

    /** The usual relative residual is a lower bound, which rules out most iterates cheaply. */
    boolean isSolvedBy(Matrix x) {
        Matrix scaled = balanced.scale(x);
        double norm = Norms.frobenius(scaled);
        double terms = 0;
        for (int k = p.degree(); k >= 0; k--) {
            terms = terms * norm + balanced.weight(k);
        }
        return Norms.frobenius(balanced.scaled().at(scaled)) <= (tolerance + 30 * p.order() * EPS) * terms
                && error(x) <= MARGIN * tolerance;
    }

    /** Iterates that grow without bound can solve polynomials ever nearer to one that has no such solvent. */
    boolean isUnbounded(Matrix x) {
        return SolventSpectra.skewness(balanced.scale(x)) * tolerance > MARGIN;
    }

    /** The first solvent among the iterates. An iterate is missing where a step has none to offer. */
    Answer<Matrix> iterate(int limit, Supplier<Optional<Matrix>> step) {
        for (int count = 1; count <= limit; count++) {
            Optional<Matrix> x = step.get();
            if (x.isPresent() && !x.get().isFinite()) {
                return Answer.<Matrix>gaveUp("diverges").after(count);
            }
            if (x.isPresent() && isSolvedBy(x.get())) {
                return Answer.solved(x.get()).after(count);
            }
        }
        return Answer.<Matrix>gaveUp("has not converged in " + limit + " steps").after(limit);
    }

    /** Whether a solvent's eigenvalues are the n roots of largest modulus, or else of smallest. */
    boolean isExtreme(Matrix x, boolean dominant) {
        if (p.degree() == 1) {
            return true;
        }
        List<Complex> roots = balanced.roots();
        int below = dominant ? roots.size() - p.order() : p.order();
        double border = (roots.get(below - 1).abs() + roots.get(below).abs()) / 2;
        DoubleSummaryStatistics moduli = SolventSpectra.moduli(balanced.scale(x));
        return dominant ? isBelow(border, moduli.getMin()) : isBelow(moduli.getMax(), border);
    }

    /** Whether each matrix has the eigenvalues of its given one. */
    boolean haveEigenvaluesOf(List<Matrix> found, List<Matrix> given) {
        return IntStream.range(0, found.size())
                .allMatch(i -> SolventSpectra.gap(balanced.scale(found.get(i)), balanced.scale(given.get(i)))
                        <= MARGIN * Math.sqrt(tolerance));
    }

    /** Whether some solvents can be part of a complete set. */
    boolean areIndependent(List<Matrix> solvents) {
        return SolventSpectra.independence(balanced.scale(solvents), p.degree()) >= 1e-8;
    }

    /** Compares moduli, with room for a tie. */
    static boolean isBelow(double small, double large) {
        return small <= large * (1 + 1e-7);
    }
}
