package org.pencilmark.datasets.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pencilmark.api.Matrix;

/** Reads matrices and vectors from files, whose format it tells by their content. What is wrong is thrown as an {@link InputException}. */
public final class MatrixFiles {
    private MatrixFiles() {}

    /** Reads a file that holds one matrix. */
    public static Matrix read(Path file) {
        try {
            return new NumberReader(null, false).matrix(variables(file).onlyOr(""), Place.ROOT);
        } catch (Place.Fault fault) {
            throw fault.in(file.toString());
        }
    }

    static Variables variables(Path file) {
        String name = file.toString();
        byte[] bytes = FileBytes.read(file);
        if (NpyFile.recognizes(bytes)) {
            return Variables.of(name, NpyFile.parse(name, bytes));
        }
        if (MatFile.recognizes(bytes)) {
            return MatFile.parse(name, bytes);
        }
        if (Mat4File.recognizes(bytes)) {
            return Mat4File.parse(name, bytes);
        }
        if (FileBytes.startsWith(bytes, (byte) 'P', (byte) 'K', (byte) 3, (byte) 4)) {
            throw new InputException(
                    name + ": this is a zip archive, such as .npz or .xlsx; save the matrix as .npy or .csv");
        }
        if (FileBytes.startsWith(bytes, "Octave-1-".getBytes(US_ASCII))) {
            throw new InputException(name + ": this is Octave's own binary format; save it again with -v7");
        }
        String text = FileBytes.decode(bytes);
        if (MatrixMarket.recognizes(text) || name.toLowerCase(Locale.ROOT).matches("(?s).*\\.mtx(\\.gz)?")) {
            return Variables.of(name, List.of(MatrixMarket.parse(name, text)));
        }
        return OctaveText.recognizes(text)
                ? OctaveText.parse(name, text)
                : Variables.of(name, List.of(TextMatrix.parse(name, text, 1)));
    }
}
