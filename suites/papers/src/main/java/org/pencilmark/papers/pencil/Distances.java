package org.pencilmark.papers.pencil;

import java.util.Comparator;
import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Assignment;
import org.pencilmark.linalg.Vectors;

/** Comparisons of lists of eigenvalues. */
final class Distances {
    private Distances() {}

    /** So many values of least modulus, in ascending modulus. */
    static List<Complex> smallest(ComplexVector values, int count) {
        return values.stream()
                .sorted(Comparator.comparingDouble(Complex::abs))
                .limit(count)
                .toList();
    }

    /** The distance of each value from its partner, in the pairing with the least sum of squares. */
    static double[] paired(List<Complex> x, List<Complex> y) {
        int[] partner = Assignment.cheapest(Matrix.of(
                x.size(), y.size(), (i, j) -> Math.pow(x.get(i).minus(y.get(j)).abs(), 2)));
        return Vectors.of(x.size(), i -> x.get(i).minus(y.get(partner[i])).abs());
    }
}
