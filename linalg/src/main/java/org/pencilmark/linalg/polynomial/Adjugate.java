package org.pencilmark.linalg.polynomial;

import static org.pencilmark.linalg.Blas.product;

import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/**
 * The determinant and the adjugate of a matrix from its SVD, which is stable also where the matrix is singular.
 *
 * @param singularValues descending
 */
public record Adjugate(Complex determinant, Matrix matrix, double[] singularValues) {
    static Adjugate of(Matrix a) {
        Svd svd = Svd.full(a);
        double[] s = svd.s();
        Complex phase = Complex.polar(
                1,
                Lu.of(svd.u()).logDeterminant().im()
                        - Lu.of(svd.v()).logDeterminant().im());
        double[] others = Vectors.of(
                s.length,
                i -> IntStream.range(0, s.length)
                        .filter(j -> j != i)
                        .mapToDouble(j -> s[j])
                        .reduce(1, (x, y) -> x * y));
        return new Adjugate(
                phase.times(others[0] * s[0]),
                product(svd.v().scaleColumns(others), svd.u().adjoint()).times(phase),
                s);
    }
}
