package org.pencilmark.datasets.io;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** Records as short text for people, in MATLAB's notation and to four digits. Large arrays are given by their shape. */
public final class Display {
    private static final int MOST_ENTRIES = 36;
    private static final MathContext DIGITS = new MathContext(4);

    private Display() {}

    /** The fields that differ from their defaults, such as {@code M = [1 0; 2 1], q = [-1 -1]}. */
    public static String of(Object record) {
        StringJoiner text = new StringJoiner(", ");
        for (RecordType.Field field : RecordType.of(record.getClass()).fields()) {
            Object value = field.valueIn(record);
            JsonNode fallback = field.fallback();
            if (value != null
                    && (fallback == null
                            || !value(value)
                                    .equals(fallback.isNumber() ? number(fallback.asDouble()) : fallback.asText()))) {
                text.add(field.key() + " = " + value(value));
            }
        }
        return text.toString();
    }

    /** A number to four digits, without trailing zeros. */
    public static String number(double x) {
        if (!Double.isFinite(x)) {
            return Double.toString(x);
        }
        BigDecimal rounded = new BigDecimal(x, DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 5
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    public static String number(Complex z) {
        return z.isReal() ? number(z.re()) : number(z.re()) + (z.im() < 0 ? "-" : "+") + number(Math.abs(z.im())) + "i";
    }

    private static String value(Object value) {
        return switch (ValueType.of(value.getClass())) {
            case REAL -> number((Double) value);
            case COMPLEX -> number((Complex) value);
            case VECTOR -> matrix(Matrix.ofRows((double[]) value));
            case INTEGERS ->
                matrix(Matrix.ofRows(
                        Arrays.stream((int[]) value).asDoubleStream().toArray()));
            case COMPLEX_VECTOR -> matrix(((ComplexVector) value).asColumn().transpose());
            case MATRIX -> matrix((Matrix) value);
            case LIST -> list((List<?>) value);
            case WORD -> RecordType.word((Enum<?>) value);
            case CHOICE, RECORD -> "(" + of(value) + ")";
            case INTEGER, BOOLEAN, TEXT, FREE, EXPRESSION -> value.toString();
        };
    }

    private static String list(List<?> elements) {
        return elements.size() > 6
                ? "{" + elements.size() + " elements}"
                : elements.stream().map(Display::value).collect(joining(", ", "{", "}"));
    }

    private static String matrix(Matrix a) {
        if ((long) a.rows() * a.cols() > MOST_ENTRIES) {
            return "[" + a.shape() + "]";
        }
        return IntStream.range(0, a.rows())
                .mapToObj(i -> IntStream.range(0, a.cols())
                        .mapToObj(j -> number(a.at(i, j)))
                        .collect(joining(" ")))
                .collect(joining("; ", "[", "]"));
    }
}
