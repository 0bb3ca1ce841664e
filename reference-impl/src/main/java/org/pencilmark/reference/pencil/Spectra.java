package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** Turns eigenpairs into answers. */
final class Spectra {
    private static final String OVERFLOW = "an eigenpair is beyond the range of doubles";

    private Spectra() {}

    static Answer<GeneralizedEigen.Solution> ofPencil(GeneralizedEigenpairs pairs) {
        return isFinite(pairs)
                ? Answer.solved(new GeneralizedEigen.Solution(pairs.alpha(), pairs.beta(), pairs.vectors()))
                : Answer.gaveUp(OVERFLOW);
    }

    static Answer<PolynomialEigen.Solution> ofPolynomial(GeneralizedEigenpairs pairs) {
        Matrix vectors = pairs.vectors().isEmpty() ? null : pairs.vectors();
        return isFinite(pairs)
                ? Answer.solved(new PolynomialEigen.Solution(pairs.alpha(), pairs.beta(), vectors))
                : Answer.gaveUp(OVERFLOW);
    }

    static ComplexVector ones(int n) {
        return ComplexVector.real(Vectors.filled(n, 1));
    }

    /** The vector, with a value appended until it has a length. */
    static ComplexVector padded(ComplexVector x, int length, Complex value) {
        return ComplexVector.of(length, i -> i < x.size() ? x.get(i) : value);
    }

    /** X diag(factors). */
    static Matrix timesDiagonal(Matrix x, ComplexVector factors) {
        return Matrix.ofComplex(x.rows(), x.cols(), (i, j) -> x.at(i, j).times(factors.get(j)));
    }

    /** The factors of a matrix, unless it is singular to working precision. */
    static Optional<Lu> factored(Matrix a) {
        return Optional.of(Lu.of(a)).filter(lu -> lu.reciprocalCondition() > EPS);
    }

    private static boolean isFinite(GeneralizedEigenpairs pairs) {
        return pairs.alpha().isFinite()
                && pairs.beta().isFinite()
                && pairs.vectors().isFinite();
    }
}
