package org.pencilmark.adapters.pencil;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;

/** Eigenvectors as EISPACK's descendants store them: a real V with A V = V D, where D has a 2 x 2 block for each complex pair. */
final class RealStorage {
    private RealStorage() {}

    /** With the block [a b; -b a] in columns j and j + 1, v_j + i v_(j+1) belongs to a + i b, and its conjugate to a - i b. */
    static Matrix unpack(double[][] v, double[] imaginaryParts) {
        int n = imaginaryParts.length;
        Matrix.ComplexEntries[] columns = new Matrix.ComplexEntries[n];
        for (int first = 0; first < n; first++) {
            if (imaginaryParts[first] == 0 || first == n - 1) {
                columns[first] = (i, j) -> Complex.of(v[i][j]);
            } else {
                columns[first] = (i, j) -> new Complex(v[i][j], v[i][j + 1]);
                columns[++first] = (i, j) -> new Complex(v[i][j - 1], -v[i][j]);
            }
        }
        return Matrix.ofComplex(v.length, n, (i, j) -> columns[j].at(i, j));
    }
}
