package org.pencilmark.linalg.polynomial;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** Measures of the eigenvalues of solvents and factors. */
public final class SolventSpectra {
    /** Eigenvalues below this share of a matrix's norm count as equal to it. */
    public static final double FLOOR = 1e-3;

    private SolventSpectra() {}

    /**
     * A bound from below on the condition number of the eigenvectors of a solvent of a balanced polynomial. Changes of its
     * reciprocal may make them dependent, and leave no solvent with these eigenvalues.
     */
    public static double skewness(Matrix x) {
        return x.maxAbs() / Math.max(1, moduli(x).getMax());
    }

    public static DoubleSummaryStatistics moduli(Matrix x) {
        return Eigen.valuesOf(x).stream().mapToDouble(Complex::abs).summaryStatistics();
    }

    /** How far the eigenvalues of one matrix are from those of a given one. */
    public static double gap(Matrix x, Matrix given) {
        return gap(Eigen.valuesOf(x), Eigen.valuesOf(given), FLOOR * Norms.frobenius(given));
    }

    /**
     * How far two lists of numbers are apart, without matching them: the relative difference of the polynomials with
     * these zeros, on a circle around the second list and a floor. This stays accurate at a defective eigenvalue.
     */
    public static double gap(ComplexVector found, ComplexVector wanted, double floor) {
        int m = wanted.size();
        double radius = Math.max(floor, wanted.asColumn().maxAbs());
        return Vectors.max(2 * m, k -> {
            Complex z = Complex.polar(radius > 0 ? 1.5 * radius : 1.5, Math.PI * (k + 0.5) / m);
            return IntStream.range(0, m)
                    .mapToObj(j -> z.minus(found.get(j)).dividedBy(z.minus(wanted.get(j))))
                    .reduce(Complex.ONE, Complex::times)
                    .minus(Complex.ONE)
                    .abs();
        });
    }

    /** The smallest singular value of the Vandermonde matrix of some solvents, with each block column orthonormalized. */
    public static double independence(List<Matrix> solvents, int degree) {
        return Svd.smallest(Matrices.sideBySide(solvents.stream()
                .map(x -> Qr.of(Matrices.stacked(MatrixPolynomial.powers(x, degree - 1)))
                        .q())
                .toList()));
    }
}
