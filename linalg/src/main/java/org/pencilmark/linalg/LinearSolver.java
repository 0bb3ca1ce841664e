package org.pencilmark.linalg;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;

/** A factored square matrix A, real or complex, with which to solve linear systems. Safe to share between threads. */
public sealed interface LinearSolver permits Lu, SparseLu, BandLu {

    /** Factors a sparse matrix by {@link SparseLu}, and a dense one by {@link Lu}. */
    static LinearSolver of(Matrix a) {
        return a.isSparse() ? SparseLu.of(a) : Lu.of(a);
    }

    /** Whether a pivot is exactly zero. Solving then throws {@link BreakdownException}. */
    boolean isSingular();

    /** How many entries the factors hold. */
    long storedEntries();

    /** A logarithm of the determinant, which itself may overflow. The imaginary part is not reduced modulo 2 pi. */
    Complex logDeterminant();

    /** A^-1 B, which is dense. */
    Matrix solve(Matrix b);

    /** A^-1 b, for a real matrix. */
    default double[] solve(double[] b) {
        return solve(Matrix.columnOf(b)).toColumnMajor();
    }

    /** A^-* B, with A* the conjugate transpose. */
    Matrix solveAdjoint(Matrix b);
}
