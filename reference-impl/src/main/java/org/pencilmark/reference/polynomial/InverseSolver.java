package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.reference.ReferenceSolver;

/** A solver of {@code polynomial-inverse}. It works on the balanced polynomial, and the scaling is undone here. */
public abstract class InverseSolver extends ReferenceSolver<PolynomialInverse, PolynomialInverse.Solution> {
    InverseSolver(String id, String mustSolve) {
        super(PolynomialInverse.KIND, id, "all", mustSolve);
    }

    /** The determinant as a polynomial of order 1, and the adjugate. Coefficients beyond their degrees are ignored. */
    record Fraction(MatrixPolynomial determinant, MatrixPolynomial adjugate) {}

    /** Inverts the scaled polynomial. */
    abstract Fraction invert(BalancedPolynomial balanced);

    @Override
    protected final Answer<PolynomialInverse.Solution> attempt(PolynomialInverse problem) {
        BalancedPolynomial balanced = new BalancedPolynomial(new MatrixPolynomial(problem.coefficients()));
        Fraction scaled = invert(balanced);
        List<Matrix> determinant = unscaled(scaled.determinant, problem.size(), balanced);
        return Answer.solved(new PolynomialInverse.Solution(
                Matrices.stacked(determinant).toVector(), unscaled(scaled.adjugate, problem.size() - 1, balanced)));
    }

    /** Undoes the scaling of a polynomial that is homogeneous of some degree in the entries of P. */
    private static List<Matrix> unscaled(MatrixPolynomial scaled, int homogeneity, BalancedPolynomial balanced) {
        int degree = homogeneity * balanced.scaled().degree();
        double negligible =
                EPS * Vectors.max(degree + 1, k -> scaled.coefficient(k).maxAbs());
        return MatrixPolynomial.of(degree, k -> {
                    Matrix c =
                            balanced.scaled().isReal() ? scaled.coefficient(k).realPart() : scaled.coefficient(k);
                    int exponent = homogeneity * balanced.normExponent() - k * balanced.gammaExponent();
                    if (!(c.scalb(exponent).scalb(-exponent).minus(c).maxAbs() <= negligible)) {
                        throw new BreakdownException("a coefficient is beyond the range of doubles");
                    }
                    return c.scalb(exponent);
                })
                .coefficients();
    }
}
