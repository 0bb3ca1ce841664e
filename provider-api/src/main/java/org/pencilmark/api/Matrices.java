package org.pencilmark.api;

import java.util.List;
import java.util.function.ToIntFunction;

/** Assembles matrices. One that is put together from blocks is sparse if all its blocks are. */
public final class Matrices {
    private Matrices() {}

    public static Matrix zeros(int rows, int cols) {
        return new Matrix(DenseStorage.zeros(rows, cols), null);
    }

    public static Matrix identity(int n) {
        return sparseIdentity(n).toDense();
    }

    public static Matrix sparseIdentity(int n) {
        SparseBuilder identity = new SparseBuilder(n, n);
        for (int i = 0; i < n; i++) {
            identity.add(i, i, 1);
        }
        return identity.build();
    }

    public static Matrix diagonal(double... entries) {
        return diagonal(ComplexVector.real(entries));
    }

    public static Matrix diagonal(ComplexVector entries) {
        Matrix identity = sparseIdentity(entries.size());
        return Matrix.complex(identity.scaleRows(entries.re()), identity.scaleRows(entries.im()))
                .toDense();
    }

    /** [a b ...], of at least one block. */
    public static Matrix sideBySide(Matrix... blocks) {
        return sideBySide(List.of(blocks));
    }

    public static Matrix sideBySide(List<Matrix> blocks) {
        requireEqual(blocks, Matrix::rows, "rows");
        return assemble(blocks, false, true);
    }

    /** [a; b; ...], of at least one block. */
    public static Matrix stacked(Matrix... blocks) {
        return stacked(List.of(blocks));
    }

    public static Matrix stacked(List<Matrix> blocks) {
        requireEqual(blocks, Matrix::cols, "columns");
        return assemble(blocks, true, false);
    }

    /** [a b; c d]. */
    public static Matrix blocks(Matrix a, Matrix b, Matrix c, Matrix d) {
        return stacked(sideBySide(a, b), sideBySide(c, d));
    }

    /** The direct sum. The blocks need not be square. */
    public static Matrix blockDiagonal(Matrix... blocks) {
        return blockDiagonal(List.of(blocks));
    }

    public static Matrix blockDiagonal(List<Matrix> blocks) {
        return assemble(blocks, true, true);
    }

    private static void requireEqual(List<Matrix> blocks, ToIntFunction<Matrix> extent, String name) {
        if (blocks.stream().mapToInt(extent).distinct().count() != 1) {
            throw new IllegalArgumentException("the blocks must have equally many " + name + ", but are "
                    + blocks.stream().map(Matrix::shape).toList());
        }
    }

    private static Matrix assemble(List<Matrix> blocks, boolean down, boolean right) {
        if (!blocks.stream().allMatch(Matrix::isReal)) {
            return Matrix.complex(
                    assemble(blocks.stream().map(Matrix::realPart).toList(), down, right),
                    assemble(blocks.stream().map(Matrix::imaginaryPart).toList(), down, right));
        }
        int rows = down
                ? blocks.stream().mapToInt(Matrix::rows).sum()
                : blocks.get(0).rows();
        int cols = right
                ? blocks.stream().mapToInt(Matrix::cols).sum()
                : blocks.get(0).cols();
        if (blocks.stream().allMatch(Matrix::isSparse)) {
            SparseBuilder result = new SparseBuilder(rows, cols);
            place(blocks, down, right, result::add);
            return result.build();
        }
        DenseStorage result = DenseStorage.zeros(rows, cols);
        place(blocks, down, right, (i, j, value) -> result.values()[i + j * rows] = value);
        return new Matrix(result, null);
    }

    private static void place(List<Matrix> blocks, boolean down, boolean right, Matrix.EntryVisitor target) {
        int row = 0;
        int col = 0;
        for (Matrix block : blocks) {
            int top = row;
            int left = col;
            block.forEachNonzero((i, j, value) -> target.visit(top + i, left + j, value));
            row += down ? block.rows() : 0;
            col += right ? block.cols() : 0;
        }
    }
}
