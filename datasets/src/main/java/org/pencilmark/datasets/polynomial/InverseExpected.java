package org.pencilmark.datasets.polynomial;

import java.util.List;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.datasets.Expected;

/** The answer to a {@code polynomial-inverse} problem. The judge has no need of it, since its own checks fix the answer. */
public record InverseExpected(ComplexVector determinant, List<Matrix> adjugate) implements Expected<PolynomialInverse> {
    @Override
    public void requireFits(PolynomialInverse problem) {
        int n = problem.size();
        int d = problem.coefficients().size() - 1;
        Require.length("determinant", determinant, n * d + 1);
        Require.matrices("adjugate", adjugate, (n - 1) * d + 1, n);
    }
}
