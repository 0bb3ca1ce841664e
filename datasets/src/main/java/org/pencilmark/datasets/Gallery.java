package org.pencilmark.datasets;

import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;

/** Classical test matrices that several families use. */
public final class Gallery {
    private Gallery() {}

    /** The sparse Toeplitz matrix with the given subdiagonal, diagonal and superdiagonal. */
    public static Matrix tridiagonal(int n, double below, double on, double above) {
        SparseBuilder builder = new SparseBuilder(n, n);
        for (int i = 0; i < n; i++) {
            builder.add(i, i, on);
            if (i > 0) {
                builder.add(i, i - 1, below);
                builder.add(i - 1, i, above);
            }
        }
        return builder.build();
    }

    /** The sparse five-point matrix of minus the Laplacian on a square grid with so many inner points a side. */
    public static Matrix fivePoint(int side) {
        SparseBuilder builder = new SparseBuilder(side * side, side * side);
        tridiagonal(side, -1, 2, -1).forEachNonzero((i, j, value) -> {
            for (int k = 0; k < side; k++) {
                builder.add(k * side + i, k * side + j, value);
                builder.add(i * side + k, j * side + k, value);
            }
        });
        return builder.build();
    }

    public static Matrix jordanBlock(int n, double eigenvalue) {
        return tridiagonal(n, 0, eigenvalue, 1).toDense();
    }

    public static Matrix frank(int n) {
        return Matrix.of(n, n, (i, j) -> i <= j + 1 ? n - Math.max(i, j) : 0);
    }

    public static Matrix grcar(int n) {
        return Matrix.of(n, n, (i, j) -> i == j + 1 ? -1 : j >= i && j <= i + 3 ? 1 : 0);
    }

    public static Matrix hilbert(int n) {
        return Matrix.of(n, n, (i, j) -> 1.0 / (i + j + 1));
    }
}
