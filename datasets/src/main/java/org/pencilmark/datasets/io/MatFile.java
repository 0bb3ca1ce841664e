package org.pencilmark.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Matrix;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB's {@code .mat} format, versions 5 to 7. A cell array, or the pages of a three-dimensional array, is a list. */
final class MatFile {
    private static final byte[] HDF5 = {(byte) 0x89, 'H', 'D', 'F'};

    private MatFile() {}

    static boolean recognizes(byte[] bytes) {
        return startsWith(bytes, "MATLAB 5.0") || startsWith(bytes, "MATLAB 7.3") || FileBytes.startsWith(bytes, HDF5);
    }

    static Variables parse(String name, byte[] bytes) {
        if (!startsWith(bytes, "MATLAB 5.0")) {
            throw new InputException(name
                    + ": this is a version 7.3 (HDF5) file, which cannot be read; save it again with save('-v7', ...)");
        }
        Map<String, Supplier<JsonNode>> values = new LinkedHashMap<>();
        guarded(name, () -> Mat5.newReader(Sources.wrap(bytes)).readMat())
                .getEntries()
                .forEach(entry -> values.put(
                        entry.getName(),
                        () -> guarded(name + ", variable " + entry.getName(), () -> value(entry.getValue()))));
        return new Variables(name, values);
    }

    /** The library allocates what a header claims, and reports damage by whatever exception that leads to. */
    private static <T> T guarded(String place, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InvalidProblemException e) {
            throw new InputException(place + ": " + e.getMessage());
        } catch (Exception | OutOfMemoryError | StackOverflowError | AssertionError e) {
            throw new InputException(
                    place + ": the file is damaged, cut off or too large ("
                            + requireNonNullElse(e.getMessage(), "it ends too soon") + ")",
                    e);
        }
    }

    private static JsonNode value(Array array) {
        if (array instanceof Char text) {
            return TextNode.valueOf(text.getString());
        }
        if (array instanceof Cell cell) {
            return Json.array()
                    .addAll(IntStream.range(0, cell.getNumElements())
                            .mapToObj(k -> value(cell.get(k)))
                            .toList());
        }
        if (array instanceof Struct struct && struct.getNumElements() == 1) {
            ObjectNode fields = Json.object();
            struct.getFieldNames().forEach(field -> fields.set(field, value(struct.get(field))));
            return fields;
        }
        Limits.requireMatrix(array.getNumRows(), array.getNumCols(), 0);
        if (array instanceof Sparse sparse) {
            ComplexBuilder entries = new ComplexBuilder(sparse.getNumRows(), sparse.getNumCols());
            sparse.forEach((i, j, re, im) -> entries.add(i, j, new Complex(re, im)));
            return Variables.value(entries.build());
        }
        if (array instanceof us.hebi.matlab.mat.types.Matrix dense && dense.getNumDimensions() <= 3) {
            return Variables.value(pages(dense));
        }
        throw new InvalidProblemException(
                "only numbers of up to three dimensions, text, cell arrays and single structs can be read");
    }

    private static List<Matrix> pages(us.hebi.matlab.mat.types.Matrix dense) {
        int rows = dense.getNumRows();
        int cols = dense.getNumCols();
        int count = dense.getNumDimensions() == 3 ? dense.getDimensions()[2] : 1;
        Limits.requireMatrix(count, 1, count * Math.max(100, (long) rows * cols));
        return IntStream.range(0, count)
                .mapToObj(page -> Matrix.ofComplex(rows, cols, (i, j) -> {
                    int k = i + rows * (j + cols * page);
                    return new Complex(dense.getDouble(k), dense.isComplex() ? dense.getImaginaryDouble(k) : 0);
                }))
                .toList();
    }

    private static boolean startsWith(byte[] bytes, String start) {
        return FileBytes.startsWith(bytes, start.getBytes(UTF_8));
    }
}
