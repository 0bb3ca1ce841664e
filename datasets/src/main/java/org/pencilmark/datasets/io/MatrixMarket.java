package org.pencilmark.datasets.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;

/** The Matrix Market exchange format. A coordinate file gives a sparse matrix, and an array file a dense one. */
final class MatrixMarket {
    private enum Layout {
        ARRAY,
        COORDINATE
    }

    private enum Field {
        REAL,
        DOUBLE,
        INTEGER,
        COMPLEX,
        PATTERN
    }

    private enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW_SYMMETRIC,
        HERMITIAN;

        Complex mirror(Complex z) {
            return this == SKEW_SYMMETRIC ? z.negate() : this == HERMITIAN ? z.conjugate() : z;
        }
    }

    private static final Pattern BANNER = Pattern.compile("(?i)\\s*+%%?\\s*+MatrixMarket([^\\n]*)");

    private final Words words;
    private final Field field;
    private final Symmetry symmetry;
    private final int rows;
    private final int cols;
    private final long count;
    private final Layout layout;

    private MatrixMarket(String name, String text, String banner) {
        Words header = new Words(name, banner, "");
        if (!header.next("the word 'matrix'").equalsIgnoreCase("matrix")) {
            throw header.fault("the header must name a matrix, as in '%%MatrixMarket matrix array real general'");
        }
        layout = choice(header, Layout.class, "format");
        field = choice(header, Field.class, "field");
        symmetry = choice(header, Symmetry.class, "symmetry");
        if (layout == Layout.ARRAY && field == Field.PATTERN) {
            throw header.fault("a pattern needs the coordinate format");
        }
        words = new Words(name, text, "%");
        long m = words.whole("the number of rows");
        long n = words.whole("the number of columns");
        words.requireWithinLimits(m, n, 0);
        count = layout == Layout.ARRAY ? m * n : words.whole("the number of entries");
        words.requireWithinLimits(m, n, count);
        if (!words.endsLine()) {
            throw words.fault("the size line of the " + RecordType.word(layout) + " format has "
                    + (layout == Layout.ARRAY ? 2 : 3) + " numbers");
        }
        if (symmetry != Symmetry.GENERAL && m != n) {
            throw words.fault("a " + RecordType.word(symmetry) + " matrix must be square, not " + m + " x " + n);
        }
        rows = (int) m;
        cols = (int) n;
    }

    static boolean recognizes(String text) {
        return BANNER.matcher(text).lookingAt();
    }

    static Matrix parse(String name, String text) {
        Matcher banner = BANNER.matcher(text);
        if (!banner.lookingAt()) {
            throw InputException.at(name, 1, "a Matrix Market file must start with a %%MatrixMarket header");
        }
        MatrixMarket file = new MatrixMarket(name, text, banner.group(1));
        Matrix matrix = file.layout == Layout.ARRAY ? file.array() : file.coordinates();
        if (file.words.hasNext()) {
            throw file.words.fault(
                    "found " + Names.quote(file.words.next("")) + " after the last entry that the size line announces");
        }
        return matrix;
    }

    private Matrix array() {
        if (symmetry == Symmetry.GENERAL) {
            double[] parts = words.reals(field == Field.COMPLEX ? 2 * count : count, "an entry");
            return field == Field.COMPLEX
                    ? Matrix.ofComplex(
                            rows, cols, (i, j) -> new Complex(parts[2 * (i + j * rows)], parts[2 * (i + j * rows) + 1]))
                    : Matrix.ofColumnMajor(rows, cols, parts);
        }
        ComplexBuilder entries = new ComplexBuilder(rows, cols);
        for (int j = 0; j < cols; j++) {
            for (int i = symmetry == Symmetry.SKEW_SYMMETRIC ? j + 1 : j; i < rows; i++) {
                add(entries, i, j, value());
            }
        }
        return entries.build().toDense();
    }

    private Matrix coordinates() {
        ComplexBuilder entries = new ComplexBuilder(rows, cols);
        int side = 0;
        for (long k = 0; k < count; k++) {
            if (!words.hasNext()) {
                throw words.fault("the file ends after " + k + " of its " + count + " entries");
            }
            int i = index("row", rows);
            requireMoreOnLine();
            int j = index("column", cols);
            if (field != Field.PATTERN) {
                requireMoreOnLine();
            }
            add(entries, i, j, value());
            if (!words.endsLine()) {
                throw words.fault("this line has too many words for a " + RecordType.word(field) + " entry");
            }
            if (symmetry != Symmetry.GENERAL && side * Integer.signum(i - j) < 0) {
                throw words.fault(
                        "a " + RecordType.word(symmetry) + " file may list only one triangle, but this one lists both");
            }
            side = i == j ? side : Integer.signum(i - j);
        }
        return entries.build();
    }

    private void requireMoreOnLine() {
        if (words.endsLine()) {
            throw words.fault("this line has too few numbers for a " + RecordType.word(field) + " entry");
        }
    }

    private int index(String what, int extent) {
        long index = words.whole("a " + what + " index");
        if (index < 1 || index > extent) {
            throw words.fault("the " + what + " index " + index + " is outside 1 to " + extent);
        }
        return (int) index - 1;
    }

    private Complex value() {
        return switch (field) {
            case PATTERN -> Complex.ONE;
            case COMPLEX -> new Complex(words.real("a real part"), words.real("an imaginary part"));
            case REAL, DOUBLE, INTEGER -> Complex.of(words.real("an entry"));
        };
    }

    private void add(ComplexBuilder entries, int i, int j, Complex value) {
        entries.add(i, j, value);
        if (i == j && value.minus(symmetry.mirror(value)).abs() > 0) {
            throw words.fault("a " + RecordType.word(symmetry) + " matrix cannot have " + value + " on its diagonal");
        }
        if (i != j && symmetry != Symmetry.GENERAL) {
            entries.add(j, i, symmetry.mirror(value));
        }
    }

    private static <E extends Enum<E>> E choice(Words header, Class<E> type, String what) {
        String word = header.next("the " + what);
        int index = ValueType.words(type).indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw header.fault(Names.unknown(what, word, ValueType.words(type)));
        }
        return type.getEnumConstants()[index];
    }
}
