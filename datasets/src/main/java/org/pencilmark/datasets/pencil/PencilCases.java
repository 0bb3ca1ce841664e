package org.pencilmark.datasets.pencil;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Cholesky;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.pencil.ScaledCoefficients;

/** Makes cases, with those tags that take a factorization to measure. */
public final class PencilCases {
    private static final double WELL_CONDITIONED = 100;

    private PencilCases() {}

    public static Case<GeneralizedEigen> generalized(Matrix a, Matrix b) {
        GeneralizedEigen problem = new GeneralizedEigen(a, b);
        double ofA = Norms.reciprocalCondition(a);
        double ofB = Norms.reciprocalCondition(b);
        double rounding = a.rows() * EPS;
        return Case.of(GeneralizedEigen.KIND, problem)
                .taggedIf(ofA <= rounding, "singular-a")
                .taggedIf(ofB <= rounding, "singular-b")
                .taggedIf(ofA * WELL_CONDITIONED >= 1, "well-conditioned-a")
                .taggedIf(ofB * WELL_CONDITIONED >= 1, "well-conditioned-b")
                .taggedIf(
                        ofB > rounding
                                && problem.isHermitian()
                                && Cholesky.of(b).isPresent(),
                        "definite");
    }

    public static Case<PolynomialEigen> polynomial(List<Matrix> coefficients) {
        PolynomialEigen problem = new PolynomialEigen(coefficients);
        ScaledCoefficients scaled = ScaledCoefficients.of(coefficients);
        double first = IntStream.range(0, coefficients.size())
                .mapToDouble(scaled::norm)
                .filter(norm -> norm > 0)
                .findFirst()
                .orElse(1);
        return Case.of(PolynomialEigen.KIND, problem)
                .taggedIf(
                        Norms.reciprocalCondition(coefficients.get(problem.degree())) <= problem.size() * EPS,
                        "singular-leading")
                .taggedIf(first < 0.1, "heavily-damped")
                .taggedIf(
                        coefficients.stream()
                                .mapToDouble(Norms::two)
                                .allMatch(norm -> norm == 0 || (norm >= 0.1 && norm <= 10)),
                        "well-scaled");
    }

    /** A product of Gaussian factors. */
    /** A matrix under an integer similarity, which rounds nothing, or else under a unitary one. */
    static Matrix hidden(Draw draw, Matrix a, boolean exact) {
        if (exact) {
            return draw.unimodular(a.rows()).similar(a);
        }
        Matrix q = draw.unitary(a.rows(), draw.sometimes());
        return product(q, a, q.adjoint());
    }

    static Matrix ofRank(Draw draw, int rank, boolean complex) {
        return product(draw.gaussian(draw.size(), rank, complex), draw.gaussian(rank, draw.size(), complex));
    }
}
