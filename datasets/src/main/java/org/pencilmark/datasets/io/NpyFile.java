package org.pencilmark.datasets.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;

/** NumPy's {@code .npy} format, in either order. A three-dimensional array is a list of matrices, along its first axis. */
final class NpyFile {
    private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])([fciub])(\\d{1,2})'");
    private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\d, L]{0,100})\\)");
    private static final Set<String> READABLE =
            Set.of("f4", "f8", "c8", "c16", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "b1");

    private NpyFile() {}

    static boolean recognizes(byte[] bytes) {
        return FileBytes.startsWith(bytes, "\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1));
    }

    static List<Matrix> parse(String name, byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long start = bytes.length < 12
                ? Long.MAX_VALUE
                : bytes[6] == 1 ? 10L + buffer.getChar(8) : 12 + Integer.toUnsignedLong(buffer.getInt(8));
        if (start > bytes.length) {
            throw new InputException(name + ": the file ends within its header");
        }
        String header = new String(bytes, 0, (int) start, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!order.find() || !shape.find()) {
            throw new InputException(name + ": the header gives no shape or no order");
        }
        if (!type.find() || !READABLE.contains(type.group(2) + type.group(3))) {
            throw new InputException(
                    name + ": the array is not of a plain numeric type; save it with astype(float) or astype(complex)");
        }
        int[] extents = extents(name, shape.group(1));
        int width = Integer.parseInt(type.group(3));
        long expected = (long) extents[0] * extents[1] * extents[2] * width;
        if (bytes.length - start != expected) {
            throw new InputException(name + ": the shape (" + shape.group(1) + ") needs " + expected
                    + " bytes of data, but the file has " + (bytes.length - start));
        }
        ByteBuffer data = buffer.position((int) start)
                .slice()
                .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return matrices(
                data, type.group(2).charAt(0), width, extents, order.group(1).equals("True"));
    }

    private static List<Matrix> matrices(ByteBuffer data, char type, int width, int[] extents, boolean byColumns) {
        int count = extents[0];
        int rows = extents[1];
        int cols = extents[2];
        return IntStream.range(0, count)
                .mapToObj(k -> Matrix.ofComplex(rows, cols, (i, j) -> {
                    int place = width * (byColumns ? k + count * (i + rows * j) : j + cols * (i + rows * k));
                    return type == 'c'
                            ? new Complex(
                                    number(data, place, 'f', width / 2),
                                    number(data, place + width / 2, 'f', width / 2))
                            : Complex.of(number(data, place, type, width));
                }))
                .toList();
    }

    /** The number of matrices, and their rows and columns. */
    private static int[] extents(String name, String shape) {
        long[] given = Pattern.compile("\\d+")
                .matcher(shape)
                .results()
                .mapToLong(digits -> (long) Double.parseDouble(digits.group()))
                .toArray();
        if (given.length > 3) {
            throw new InputException(
                    name + ": the array has " + given.length + " dimensions, but at most 3 can be read");
        }
        long[] all = given.length == 3
                ? given
                : new long[] {1, given.length > 0 ? given[0] : 1, given.length > 1 ? given[1] : 1};
        try {
            Limits.requireMatrix(all[1], all[2], 0);
            Limits.requireMatrix(all[0], 1, all[1] * all[2]);
            Limits.requireMatrix(0, 0, all[0] * Math.max(100, all[1] * all[2]));
        } catch (IllegalArgumentException e) {
            throw new InputException(name + ": " + e.getMessage());
        }
        return Arrays.stream(all).mapToInt(extent -> (int) extent).toArray();
    }

    /** A floating-point (f), signed (i) or unsigned number of so many bytes. */
    static double number(ByteBuffer data, int place, char type, int width) {
        if (type == 'f') {
            return width == 4 ? data.getFloat(place) : data.getDouble(place);
        }
        long signed =
                switch (width) {
                    case 1 -> data.get(place);
                    case 2 -> data.getShort(place);
                    case 4 -> data.getInt(place);
                    default -> data.getLong(place);
                };
        return (double) (type == 'i' ? signed : signed & ((1L << (8 * width)) - 1));
    }
}
