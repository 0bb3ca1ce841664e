package org.pencilmark.datasets.io;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pencilmark.api.Complex;

/** Numbers as C, Fortran, MATLAB, NumPy and spreadsheets write them. */
final class Numerals {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?+\\d++)?+");

    private static final Pattern SPACED_SIGN = Pattern.compile(" ?([+-]) ?");

    private Numerals() {}

    /** A real number, or a complex one such as {@code 1+2i}, {@code 1 - 2j}, {@code (1+2j)} or {@code (1,2)}. */
    static Optional<Complex> complex(String word) {
        OptionalDouble real = real(word);
        if (real.isPresent()) {
            return Optional.of(Complex.of(real.getAsDouble()));
        }
        boolean bracketed = word.startsWith("(") && word.endsWith(")");
        String inner = SPACED_SIGN
                .matcher(bracketed ? word.substring(1, word.length() - 1) : word)
                .replaceAll("$1")
                .replace("+-", "-")
                .strip();
        int comma = inner.indexOf(',');
        if (bracketed && comma >= 0) {
            return both(
                    inner.substring(0, comma).strip(),
                    inner.substring(comma + 1).strip());
        }
        if (inner.length() < 2 || "ijIJ".indexOf(inner.charAt(inner.length() - 1)) < 0) {
            return Optional.empty();
        }
        int sign = inner.length() - 2;
        while (sign > 0 && ("+-".indexOf(inner.charAt(sign)) < 0 || "eEdD".indexOf(inner.charAt(sign - 1)) >= 0)) {
            sign--;
        }
        String im = inner.substring(sign, inner.length() - 1);
        return both(sign == 0 ? "0" : inner.substring(0, sign), im.equals("+") || im.equals("-") ? im + "1" : im);
    }

    private static Optional<Complex> both(String re, String im) {
        OptionalDouble x = real(re);
        OptionalDouble y = real(im);
        return x.isPresent() && y.isPresent()
                ? Optional.of(new Complex(x.getAsDouble(), y.getAsDouble()))
                : Optional.empty();
    }

    static OptionalDouble real(String word) {
        String plain = word.replace('\u2212', '-');
        if (DECIMAL.matcher(plain).matches()) {
            return OptionalDouble.of(Double.parseDouble(plain.replace('d', 'e').replace('D', 'e')));
        }
        return switch (plain.toLowerCase(Locale.ROOT)) {
            case "nan", "+nan", "-nan" -> OptionalDouble.of(Double.NaN);
            case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }
}
