package org.pencilmark.conformance.polynomial;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.polynomial.Adjugate;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.CircleSample;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/**
 * The judge of {@code polynomial-inverse}. It compares values with those from an SVD, on circles that span the latent
 * roots. The limits are what a relative change of the tolerance in P can cause. Each coefficient may also carry the
 * rounding error of the unit circle, so that noise in place of an exact zero is not wrong.
 */
final class InverseJudge implements Judge<PolynomialInverse, PolynomialInverse.Solution> {
    static final Check DETERMINANT = Check.of("determinant", "the coefficients must be those of det P");
    static final Check ADJUGATE = Check.of("adjugate", "the coefficients must be those of adj P");

    @Override
    public List<Check> checks() {
        return List.of(DETERMINANT, ADJUGATE);
    }

    @Override
    public void judge(Case<PolynomialInverse> given, PolynomialInverse.Solution solution, Findings findings) {
        PolynomialInverse problem = given.problem();
        int n = problem.size();
        int d = problem.coefficients().size() - 1;
        int count = n * d + 1;
        if (!findings.wellFormed("determinant", solution.determinant(), count)
                || !RootChecks.wellFormed("adjugate", solution.adjugate(), count - d, n, findings)) {
            return;
        }
        BalancedPolynomial p = new BalancedPolynomial(new MatrixPolynomial(problem.coefficients()));
        Matrix column = solution.determinant().asColumn();
        MatrixPolynomial determinant = MatrixPolynomial.of(count - 1, k -> scaled(column.selectRows(k), k, n, p));
        MatrixPolynomial adjugate = MatrixPolynomial.of(
                count - d - 1, k -> scaled(solution.adjugate().get(k), k, n - 1, p));
        List<CircleSample> circles = CircleSample.across(p, 0.3);
        double noise = 30 * count * EPS / problem.tolerance();
        for (CircleSample circle : circles) {
            int growth = Math.max(0, circle.exponent());
            double ofDeterminant = circle.determinantScale()
                    + Math.scalb(noise * circles.get(0).determinantScale(), growth * determinant.degree());
            double ofAdjugate = circle.adjugateScale()
                    + Math.scalb(noise * circles.get(0).adjugateScale(), growth * adjugate.degree());
            for (int k = 0; k < count; k++) {
                Complex z = circle.points().get(k);
                Adjugate exact = circle.values().get(k);
                findings.atMost(
                        DETERMINANT,
                        determinant.at(z).at(0, 0).minus(exact.determinant()).abs() / ofDeterminant,
                        problem.tolerance());
                findings.atMost(
                        ADJUGATE,
                        Norms.frobenius(adjugate.at(z).minus(exact.matrix())) / ofAdjugate,
                        problem.tolerance());
            }
        }
    }

    /** Coefficient k of a polynomial that is homogeneous of some degree in the entries of P. */
    private static Matrix scaled(Matrix coefficient, int k, int homogeneity, BalancedPolynomial p) {
        return coefficient.scalb(k * p.gammaExponent() - homogeneity * p.normExponent());
    }
}
