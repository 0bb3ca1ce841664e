package org.pencilmark.reference.textbook;

import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.TextbookProblem;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The test that a solver of A X = B applies to its own answers: a small residual, in norm and in each row. */
final class ResidualBound {
    private final Matrix a;
    private final double[] rowNorms;
    private final double norm;
    private final TextbookProblem problem;

    /** The squares of the entries of A must be within the range of doubles. */
    ResidualBound(Matrix a, TextbookProblem problem) {
        this.a = a;
        this.problem = problem;
        double[] squares = new double[a.rows()];
        double[] entries = (a.isReal() ? a : a.abs()).toColumnMajor();
        for (int start = 0; start < entries.length; start += squares.length) {
            for (int i = 0; i < squares.length; i++) {
                squares[i] += entries[start + i] * entries[start + i];
            }
        }
        rowNorms = Vectors.map(squares, Math::sqrt);
        norm = Vectors.norm(rowNorms);
    }

    /** The Frobenius norm of A. */
    double norm() {
        return norm;
    }

    /** The worst error over what is allowed, so that an answer passes up to 1. */
    double excess(Matrix x, Matrix b) {
        Matrix residual = b.minus(Columns.image(a, x)).abs();
        double[] errors = Norms.ofColumns(residual);
        double[] lengths = Norms.ofColumns(x);
        double[] sides = Norms.ofColumns(b);
        double inNorm = Vectors.max(errors.length, j -> share(errors[j], norm * lengths[j] + sides[j]));
        double inRows = Matrix.of(
                        b.rows(),
                        b.cols(),
                        (i, j) -> share(
                                residual.get(i, j),
                                rowNorms[i] * lengths[j] + b.at(i, j).abs()))
                .maxAbs();
        return Math.max(inNorm / problem.limit(), inRows / problem.rowLimit()) / TextbookSolver.MARGIN;
    }

    /** error / size, where no error is 0 and an overflow is NaN. */
    static double share(double error, double size) {
        return error == 0 ? 0 : Double.isInfinite(size) ? Double.NaN : error / size;
    }
}
