package org.pencilmark.linalg.textbook;

import java.util.Comparator;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.linalg.Svd;

/** The line on which a matrix function jumps. */
public enum BranchCut {
    IMAGINARY_AXIS,
    NEGATIVE_AXIS;

    /** How many eigenvalues are examined, each with an SVD. */
    private static final int NEAREST = 3;

    public static BranchCut of(MatrixFunction.Name function) {
        return function == MatrixFunction.Name.SIGN ? IMAGINARY_AXIS : NEGATIVE_AXIS;
    }

    /** The point of the cut that is nearest to z. */
    public Complex foot(Complex z) {
        return this == IMAGINARY_AXIS ? new Complex(0, z.im()) : Complex.of(Math.min(z.re(), 0));
    }

    /**
     * The norm of a change to A that puts an eigenvalue on the cut, at the foot of one of the nearest. For a matrix
     * far from normal this is much less than the distance of the eigenvalues themselves.
     */
    public double distance(Matrix a, ComplexVector eigenvalues) {
        Matrix identity = Matrices.identity(a.rows());
        return eigenvalues.stream()
                .sorted(Comparator.comparingDouble(z -> z.minus(foot(z)).abs()))
                .limit(NEAREST)
                .mapToDouble(z -> Svd.smallest(a.minus(identity.times(foot(z)))))
                .min()
                .orElseThrow();
    }
}
