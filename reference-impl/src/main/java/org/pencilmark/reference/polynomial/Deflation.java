package org.pencilmark.reference.polynomial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** Factors a polynomial by finding a solvent, dividing by it, and going on with the quotient. */
final class Deflation {
    /** Each solvent is asked for more digits than the product, since its error passes into all later ones. */
    private static final double TIGHTER = 0.01;

    private Deflation() {}

    /** Finds the factor at a place, counted from 0, as a solvent of what is left. */
    interface Finder {
        Answer<Matrix> solvent(Equation left, int place);
    }

    static Answer<List<Matrix>> run(Equation equation, Finder finder) {
        return run(equation, TIGHTER * equation.tolerance(), finder);
    }

    static Answer<List<Matrix>> run(Equation equation, double innerTolerance, Finder finder) {
        List<Matrix> factors = new ArrayList<>();
        MatrixPolynomial p = equation.p();
        long iterations = 0;
        while (p.degree() > 1) {
            Equation left = new Equation(p, innerTolerance);
            Answer<Matrix> factor = finder.solvent(left, factors.size());
            if (!factor.isSolved()) {
                return Answer.gaveUp("factor " + (factors.size() + 1) + ": " + factor.message());
            }
            iterations += factor.iterations().orElse(0);
            factors.add(factor.orElseThrow());
            p = divide(left.balanced(), factor.orElseThrow());
        }
        factors.add(p.monic().coefficient(0).negate());
        return Answer.solved(List.copyOf(factors)).after(iterations);
    }

    /**
     * The M with P(z) = M(z) (z I - X). Division from the top is stable for small roots, and from the bottom for large
     * ones, so both are done, and spliced at the degree that gives the best product.
     */
    private static MatrixPolynomial divide(BalancedPolynomial balanced, Matrix solvent) {
        MatrixPolynomial p = balanced.scaled();
        Matrix x = balanced.scale(solvent);
        MatrixPolynomial forward = p.quotient(x);
        Lu lu = Lu.of(x);
        List<Matrix> backward = new ArrayList<>();
        for (Matrix m = p.coefficient(-1); backward.size() < forward.degree() && !lu.isSingular(); backward.add(m)) {
            m = lu.solveFromRight(m.minus(p.coefficient(backward.size())));
        }
        MatrixPolynomial best = IntStream.rangeClosed(0, backward.size())
                .mapToObj(splice -> MatrixPolynomial.of(
                        forward.degree(), k -> k < splice ? backward.get(k) : forward.coefficient(k)))
                .min(Comparator.comparingDouble(m -> balanced.distance(m.timesFactor(x))))
                .orElseThrow();
        return MatrixPolynomial.of(
                best.degree(),
                k -> best.coefficient(k).scalb(balanced.normExponent() - (k + 1) * balanced.gammaExponent()));
    }
}
