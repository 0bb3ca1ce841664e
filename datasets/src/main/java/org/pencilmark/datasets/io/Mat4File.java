package org.pencilmark.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/** MATLAB's {@code .mat} format of version 4: for each variable, five integers, its name, and its entries by columns. */
final class Mat4File {
    private static final int HEADER = 20;
    private static final String TYPES = "ffiiuu";
    private static final int[] WIDTHS = {8, 4, 4, 2, 2, 1};
    private static final int TEXT = 1;
    private static final int SPARSE = 2;

    private Mat4File() {}

    /** Its first integer is small, where any text would make a large one. */
    static boolean recognizes(byte[] bytes) {
        return bytes.length > HEADER
                && isType(ordered(bytes).getInt(0))
                && ordered(bytes).getInt(12) >>> 1 == 0;
    }

    static Variables parse(String name, byte[] bytes) {
        ByteBuffer buffer = ordered(bytes);
        Map<String, Supplier<JsonNode>> values = new LinkedHashMap<>();
        while (buffer.hasRemaining()) {
            int start = buffer.position();
            try {
                readVariable(buffer, values);
            } catch (IllegalArgumentException e) {
                throw new InputException(name + ", byte " + start + ": " + e.getMessage());
            }
        }
        return new Variables(name, values);
    }

    private static void readVariable(ByteBuffer buffer, Map<String, Supplier<JsonNode>> values) {
        Require.that(buffer.remaining() >= HEADER, "the file ends within a header");
        int type = buffer.getInt();
        int rows = buffer.getInt();
        int cols = buffer.getInt();
        boolean complex = buffer.getInt() != 0;
        int nameLength = buffer.getInt();
        Require.that(isType(type) && nameLength > 0, "the header of a variable is damaged");
        Limits.requireMatrix(rows, cols, (long) rows * cols);
        int precision = type / 10 % 10;
        int size = rows * cols * WIDTHS[precision];
        Require.that(nameLength + (complex ? 2L : 1L) * size <= buffer.remaining(), "the file ends within a variable");
        String name =
                UTF_8.decode(buffer.slice(buffer.position(), nameLength - 1)).toString();
        int start = buffer.position() + nameLength;
        IntFunction<Matrix> part = from -> Matrix.of(
                rows,
                cols,
                (i, j) -> NpyFile.number(
                        buffer, from + (i + j * rows) * WIDTHS[precision], TYPES.charAt(precision), WIDTHS[precision]));
        Matrix entries = complex ? Matrix.complex(part.apply(start), part.apply(start + size)) : part.apply(start);
        JsonNode value =
                switch (type % 10) {
                    case TEXT ->
                        TextNode.valueOf(Arrays.stream(entries.realPart().toColumnMajor())
                                .mapToObj(code -> String.valueOf((char) code))
                                .collect(joining()));
                    case SPARSE -> Variables.value(sparse(entries.realPart()));
                    default -> Variables.value(entries);
                };
        values.put(name, () -> value);
        buffer.position(start + (complex ? 2 : 1) * size);
    }

    /** A row for each entry, counted from 1, and a last one that gives the shape. */
    private static Matrix sparse(Matrix table) {
        int last = table.rows() - 1;
        Require.that(last >= 0 && (table.cols() == 3 || table.cols() == 4), "a sparse variable is damaged");
        Limits.requireMatrix((long) table.get(last, 0), (long) table.get(last, 1), last);
        ComplexBuilder entries = new ComplexBuilder((int) table.get(last, 0), (int) table.get(last, 1));
        for (int k = 0; k < last; k++) {
            entries.add(
                    (int) table.get(k, 0) - 1,
                    (int) table.get(k, 1) - 1,
                    new Complex(table.get(k, 2), table.cols() == 4 ? table.get(k, 3) : 0));
        }
        return entries.build();
    }

    private static boolean isType(int type) {
        return type >= 0 && type < 1100 && type % 1000 < 10 * WIDTHS.length && type % 10 <= SPARSE;
    }

    private static ByteBuffer ordered(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        return buffer.getInt(0) / 1000 == 1 ? buffer : buffer.order(ByteOrder.LITTLE_ENDIAN);
    }
}
