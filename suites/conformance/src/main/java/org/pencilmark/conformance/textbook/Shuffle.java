package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Level;

/**
 * A permutation with a sign for each row, or a power of i for complex data. It is unitary, and its products are exact,
 * so an answer that is mapped back carries no rounding error of the relation's.
 */
final class Shuffle {
    private Shuffle() {}

    static Matrix of(Draw draw, int n, boolean real) {
        List<Complex> units = real
                ? List.of(Complex.ONE, Complex.of(-1))
                : List.of(Complex.ONE, Complex.of(-1), Complex.I, Complex.I.negate());
        return Matrices.diagonal(ComplexVector.of(n, i -> draw.oneOf(units))).selectRows(draw.permutation(n));
    }

    /** Whether a case has an answer to map back, and room to be scaled. */
    static boolean isPlain(Case<?> given) {
        return given.level() != Level.EXTREME && !given.expects(Status.NO_SOLUTION);
    }

    /** A product of an answer, or the answer as it is if it has the wrong shape, which the judge then reports. */
    static Matrix between(Matrix left, Matrix answer, Matrix right) {
        return answer.rows() == left.cols() && answer.cols() == right.rows() ? product(left, answer, right) : answer;
    }
}
