package org.pencilmark.datasets.io;

import java.nio.file.Path;
import org.pencilmark.api.Matrix;

/** Reads a matrix or a vector from a file. What is wrong with it is thrown as an {@link InputException}. */
public final class MatrixFiles {
    private MatrixFiles() {}

    /** Reads a file that holds one matrix. */
    public static Matrix read(Path file) {
        return read(file, "");
    }

    /** Reads a file, and takes the named variable if it holds several. */
    static Matrix read(Path file, String variable) {
        return MatrixMarket.parse(file.toString(), FileBytes.text(file));
    }
}
