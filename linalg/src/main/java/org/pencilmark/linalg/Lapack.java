package org.pencilmark.linalg;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.bytedeco.openblas.global.openblas;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** What every call of LAPACK shares. Every matrix passes through here first, which sets the number of threads. */
final class Lapack {
    static final int COLUMNS = 102; // LAPACK_COL_MAJOR
    static final byte NO = 'N';
    static final byte YES = 'V';
    static final byte UPPER = 'U';
    static final byte LOWER = 'L';
    static final byte CONJUGATE_TRANSPOSE = 'C';

    static {
        openblas.blas_set_num_threads(Integer.getInteger("pencilmark.blas.threads", 1));
    }

    private Lapack() {}

    /** The entries column by column; if complex, with real and imaginary parts alternating. */
    static double[] pack(Matrix a, boolean complex) {
        if (!complex) {
            return a.toColumnMajor();
        }
        double[] re = a.realPart().toColumnMajor();
        double[] im = a.imaginaryPart().toColumnMajor();
        double[] packed = new double[2 * re.length];
        for (int k = 0; k < re.length; k++) {
            packed[2 * k] = re[k];
            packed[2 * k + 1] = im[k];
        }
        return packed;
    }

    /** As {@link #pack}, for the iterative routines, which may not end on a non-finite entry. */
    static double[] packFinite(Matrix a, boolean complex) {
        if (!a.isFinite()) {
            throw new BreakdownException("the matrix has a non-finite entry");
        }
        return pack(a, complex);
    }

    /** Room for so many real or complex entries. */
    static double[] room(int entries, boolean complex) {
        return new double[complex ? 2 * entries : entries];
    }

    /** The matrix takes over the array, which must not change afterwards. */
    static Matrix unpack(double[] packed, int rows, int cols, boolean complex) {
        return complex
                ? Matrix.complex(
                        Matrix.of(rows, cols, (i, j) -> packed[2 * (i + j * rows)]),
                        Matrix.of(rows, cols, (i, j) -> packed[2 * (i + j * rows) + 1]))
                : Matrix.adopting(rows, cols, packed);
    }

    /** The upper triangle and so many diagonals below it. The rest of the array is cleared. */
    static Matrix unpackUpper(double[] packed, int rows, int cols, int below, boolean complex) {
        int width = complex ? 2 : 1;
        for (int j = 0; j < Math.min(rows - below, cols); j++) {
            Arrays.fill(packed, width * (j * rows + j + 1 + below), width * (j + 1) * rows, 0);
        }
        return unpack(packed, rows, cols, complex);
    }

    static ComplexVector unpack(double[] packedComplex) {
        return ComplexVector.of(
                packedComplex.length / 2, i -> new Complex(packedComplex[2 * i], packedComplex[2 * i + 1]));
    }

    /** A leading dimension, which LAPACK wants positive even for an empty matrix. */
    static int lead(int rows) {
        return Math.max(1, rows);
    }

    /** Applies a real linear operator to a matrix that may be complex. */
    static Matrix byParts(Matrix b, UnaryOperator<Matrix> operator) {
        return b.isReal()
                ? operator.apply(b)
                : Matrix.complex(operator.apply(b.realPart()), operator.apply(b.imaginaryPart()));
    }

    static int order(Matrix a) {
        if (!a.isSquare()) {
            throw new IllegalArgumentException("a square matrix is needed, not " + a.shape());
        }
        return a.rows();
    }

    static void requireRows(Matrix b, int rows) {
        if (b.rows() != rows) {
            throw new IllegalArgumentException("the right side must have " + rows + " rows, but is " + b.shape());
        }
    }

    /** Checks the info of a routine for which a positive value means no convergence. */
    static void check(String routine, int info) {
        if (accepted(routine, info) > 0) {
            throw new BreakdownException(routine + " did not converge (info " + info + ")");
        }
    }

    /** Returns an info that is not negative. With sound shapes, LAPACKE refuses an argument only for a NaN in it. */
    static int accepted(String routine, int info) {
        if (info < 0) {
            throw new BreakdownException(routine + " refused its argument " + -info + ", as it does for a NaN");
        }
        return info;
    }
}
