package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.linalg.Vectors;

/** Reads scalars, vectors and matrices from JSON, in each form that the formats allow. */
final class NumberReader {
    private static final Set<String> SPARSE_FIELDS = Set.of("rows", "cols", "i", "j", "v");

    private final @Nullable Path folder;
    private final boolean flatIsRow;
    private boolean guessed;

    /**
     * Makes a reader.
     *
     * @param folder against which file names are resolved, or null where a value may not name a file
     * @param flatIsRow whether a flat array given for a matrix is one row, rather than one column
     */
    NumberReader(@Nullable Path folder, boolean flatIsRow) {
        this.folder = folder;
        this.flatIsRow = flatIsRow;
    }

    /** Whether a flat array of several entries was read as a matrix. */
    boolean guessed() {
        return guessed;
    }

    static double real(JsonNode node, Place place) {
        return real(unwrapped(node), () -> place);
    }

    static int integer(JsonNode node, Place place) {
        return whole(real(node, place), () -> place);
    }

    Complex complex(JsonNode node, Place place) {
        ComplexVector entries = complexVector(node, place);
        if (entries.size() != 1) {
            throw place.fault("expected one number, but found " + entries.size());
        }
        return entries.get(0);
    }

    double[] vector(JsonNode node, Place place) {
        if (isFlat(node)) {
            return row(node, place);
        }
        ComplexVector entries = complexVector(node, place);
        return place.blame(() -> {
            Require.that(entries.isReal(), "must be real, but has a complex entry");
            return entries.re();
        });
    }

    int[] integers(JsonNode node, Place place) {
        double[] entries = vector(node, place);
        return IntStream.range(0, entries.length)
                .map(i -> whole(entries[i], () -> place.index(i)))
                .toArray();
    }

    ComplexVector complexVector(JsonNode node, Place place) {
        Matrix entries = new NumberReader(folder, false).matrix(node, place);
        if (entries.rows() > 1 && entries.cols() > 1) {
            throw place.fault("expected a vector, but found a " + entries.shape() + " matrix"
                    + (entries.cols() == 2 && node.isPojo()
                            ? "; if its commas are decimal marks, start the file with the line sep=;"
                            : ""));
        }
        return entries.toVector();
    }

    Matrix matrix(JsonNode given, Place place) {
        JsonNode node = resolved(given, place);
        if (node instanceof POJONode held && held.getPojo() instanceof Matrix matrix) {
            return matrix;
        }
        if (!node.isObject()) {
            return dense(node, place);
        }
        if (node.has("re") || node.has("im")) {
            requireFields(node, place, Set.of("re", "im"));
            Matrix re = dense(node.get("re"), place.field("re"));
            Matrix im = dense(node.get("im"), place.field("im"));
            return place.blame(() -> Matrix.complex(re, im));
        }
        return sparse(node, place);
    }

    private Matrix dense(JsonNode node, Place place) {
        if (!node.isArray()) {
            return Matrix.columnOf(real(node, place));
        }
        if (node.isEmpty()) {
            return Matrices.zeros(0, 0);
        }
        if (isFlat(node)) {
            guessed |= node.size() > 1;
            return flatIsRow ? Matrix.ofRows(row(node, place)) : Matrix.columnOf(row(node, place));
        }
        double[][] rows = new double[node.size()][];
        for (int i = 0; i < rows.length; i++) {
            if (!node.get(i).isArray()) {
                throw place.index(i).fault("expected a row of numbers, but found " + describe(node.get(i)));
            }
            rows[i] = row(node.get(i), place.index(i));
            if (rows[i].length != rows[0].length) {
                throw place.index(i)
                        .fault("the matrix is ragged: this row has length " + rows[i].length
                                + ", but the first has length " + rows[0].length);
            }
        }
        return Matrix.ofRows(rows);
    }

    private Matrix sparse(JsonNode node, Place place) {
        requireFields(node, place, SPARSE_FIELDS);
        int rows = integer(node.get("rows"), place.field("rows"));
        int cols = integer(node.get("cols"), place.field("cols"));
        int[] i = integers(node.get("i"), place.field("i"));
        int[] j = integers(node.get("j"), place.field("j"));
        ComplexVector v = complexVector(node.get("v"), place.field("v"));
        return place.blame(() -> {
            Limits.requireMatrix(rows, cols, v.size());
            Require.that(
                    i.length == v.size() && j.length == v.size(),
                    "i, j and v must be equally long, but have " + i.length + ", " + j.length + " and " + v.size()
                            + " entries");
            ComplexBuilder entries = new ComplexBuilder(rows, cols);
            for (int k = 0; k < v.size(); k++) {
                entries.add(i[k], j[k], v.get(k));
            }
            return entries.build();
        });
    }

    /** The value itself, or what the file holds that it names. Of several variables, it is the one with the field's name. */
    JsonNode resolved(JsonNode node, Place place) {
        if (!node.has("file")) {
            return node;
        }
        requireFields(node, place, node.has("variable") ? Set.of("file", "variable") : Set.of("file"));
        if (folder == null) {
            throw place.fault("a file cannot be named here");
        }
        Path base = folder;
        Path file = place.blame(() -> base.resolve(node.get("file").asText()));
        String key = place.path().replaceAll(".*\\.", "");
        return node.has("variable")
                ? MatrixFiles.variables(file).named(node.get("variable").asText())
                : MatrixFiles.variables(file).onlyOr(key);
    }

    private static void requireFields(JsonNode node, Place place, Set<String> fields) {
        List<String> sorted = fields.stream().sorted().toList();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (!fields.contains(field.getKey())) {
                throw place.field(field.getKey()).fault(Names.unknown("field", field.getKey(), sorted));
            }
        }
        for (String field : sorted) {
            if (!node.has(field)) {
                throw place.fault("the field '" + field + "' is missing");
            }
        }
    }

    private static boolean isFlat(JsonNode node) {
        return node.isArray() && (node.isEmpty() || !node.get(0).isArray());
    }

    private static double[] row(JsonNode array, Place place) {
        return Vectors.of(
                array.size(),
                i -> array.get(i).isNumber() ? array.get(i).doubleValue() : real(array.get(i), () -> place.index(i)));
    }

    /** MATLAB has no scalars apart from 1 x 1 matrices. */
    static JsonNode unwrapped(JsonNode node) {
        return node.isArray() && node.size() == 1 ? unwrapped(node.get(0)) : node;
    }

    private static double real(JsonNode node, Supplier<Place> place) {
        if (node.isNumber()) {
            return node.doubleValue();
        }
        return switch (node.isTextual() || node.isNull() ? node.asText().toLowerCase(Locale.ROOT) : "") {
            case "nan", "null" -> Double.NaN;
            case "infinity", "inf" -> Double.POSITIVE_INFINITY;
            case "-infinity", "-inf" -> Double.NEGATIVE_INFINITY;
            default -> throw place.get().fault("expected a number, but found " + describe(node));
        };
    }

    private static int whole(double value, Supplier<Place> place) {
        if (value != Math.rint(value)) {
            throw place.get().fault("expected a whole number, but found " + value);
        }
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw place.get().fault(value + " is beyond the limit of " + Integer.MAX_VALUE + " for a whole number");
        }
        return (int) value;
    }

    static String describe(JsonNode node) {
        if (node.isPojo()) {
            return "a matrix";
        }
        return node.isArray()
                ? "an array"
                : node.isObject()
                        ? "an object"
                        : node.isTextual() ? "the text " + Names.quote(node.asText()) : node.asText();
    }
}
