package org.pencilmark.reference.polynomial;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.polynomial.Adjugate;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.CircleSample;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/**
 * The default for {@code polynomial-inverse}: takes the determinant and the adjugate from an SVD at m + 1 points of a
 * circle, with m = n d, and their coefficients from an inverse discrete Fourier transform. O(m n^3 + m^2 n^2).
 *
 * <p>It does so on several circles, and takes each coefficient from the one on which its error is least.
 */
public final class EvaluationInterpolation extends InverseSolver {
    public EvaluationInterpolation() {
        super("evaluation-interpolation", "all");
    }

    @Override
    Fraction invert(BalancedPolynomial p) {
        List<CircleSample> circles = CircleSample.across(p, 0);
        return new Fraction(
                spliced(
                        circles,
                        value -> ComplexVector.of(List.of(value.determinant())).asColumn(),
                        CircleSample::determinantScale),
                spliced(circles, Adjugate::matrix, CircleSample::adjugateScale));
    }

    private static MatrixPolynomial spliced(
            List<CircleSample> circles, Function<Adjugate, Matrix> part, ToDoubleFunction<CircleSample> error) {
        int count = circles.get(0).points().size();
        return MatrixPolynomial.of(count - 1, k -> {
            CircleSample best = Collections.min(
                    circles,
                    Comparator.comparingDouble(
                            circle -> Math.scalb(error.applyAsDouble(circle), -k * circle.exponent())));
            return IntStream.range(0, count)
                    .mapToObj(j -> part.apply(best.values().get(j))
                            .times(Complex.polar(1.0 / count, -2 * Math.PI * (j * k % count) / count)))
                    .reduce(Matrix::plus)
                    .orElseThrow()
                    .scalb(-k * best.exponent());
        });
    }
}
