package org.pencilmark.datasets.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/**
 * One numeric part of a record, seen as a matrix whatever its type, with the way to put another in its place.
 *
 * @param path its name in files. The middle element of a list stands for all, as {@code name[]}
 * @param replacing gives the whole record with this part replaced. It throws {@link IllegalArgumentException} if the
 *     part's type cannot hold the matrix
 * @param <R> the record
 */
public record NumericField<R>(String path, Content content, Matrix value, Function<Matrix, R> replacing) {
    /** What the entries of the matrix are. */
    public enum Content {
        NUMBERS,
        INTEGERS,
        /** The positions of a list's elements, so that the list can be rearranged. */
        POSITIONS
    }

    /** The numeric parts of a record, and of the records within it. */
    public static <R> List<NumericField<R>> of(R record, Class<R> type) {
        return partsOf("", record)
                .filter(field -> !field.value.isEmpty())
                .map(field -> field.inside(type::cast))
                .toList();
    }

    private <T> NumericField<T> inside(Function<R, T> whole) {
        return new NumericField<>(path, content, value, replacing.andThen(whole));
    }

    private static Stream<NumericField<Object>> partsOf(String path, @Nullable Object part) {
        if (part instanceof Matrix matrix) {
            return leaf(path, Content.NUMBERS, matrix, other -> other);
        } else if (part instanceof ComplexVector vector) {
            return leaf(
                    path,
                    Content.NUMBERS,
                    vector.asColumn(),
                    other -> column(other).toVector());
        } else if (part instanceof double[] vector) {
            return leaf(
                    path,
                    Content.NUMBERS,
                    Matrix.columnOf(vector),
                    other -> column(other).toColumnMajor());
        } else if (part instanceof int[] vector) {
            return leaf(
                    path, Content.INTEGERS, Matrix.of(vector.length, 1, (i, j) -> vector[i]), NumericField::integers);
        } else if (part instanceof Complex z) {
            return leaf(
                    path,
                    Content.NUMBERS,
                    Matrix.ofComplex(1, 1, (i, j) -> z),
                    other -> scalar(other).at(0, 0));
        } else if (part instanceof Double x) {
            return leaf(
                    path,
                    Content.NUMBERS,
                    Matrix.columnOf(x),
                    other -> scalar(other).get(0, 0));
        } else if (part instanceof Integer k) {
            return leaf(path, Content.INTEGERS, Matrix.columnOf(k), other -> integers(scalar(other))[0]);
        } else if (part instanceof List<?> list && !list.isEmpty()) {
            return partsOfList(path, list);
        }
        return part instanceof Record record ? partsOfRecord(path, record) : Stream.empty();
    }

    private static Stream<NumericField<Object>> partsOfList(String path, List<?> list) {
        int middle = list.size() / 2;
        return Stream.concat(
                leaf(
                        path,
                        Content.POSITIONS,
                        Matrix.of(list.size(), 1, (i, j) -> i),
                        other -> Arrays.stream(integers(other))
                                .mapToObj(list::get)
                                .toList()),
                partsOf(path + "[]", list.get(middle))
                        .map(field -> field.inside(element -> {
                            List<Object> changed = new ArrayList<>(list);
                            changed.set(middle, element);
                            return changed;
                        })));
    }

    private static Stream<NumericField<Object>> partsOfRecord(String path, Record record) {
        RecordType type = RecordType.of(record.getClass());
        return type.fields().stream()
                .flatMap(component -> partsOf(
                                (path.isEmpty() ? "" : path + ".") + component.key(), component.valueIn(record))
                        .map(field -> field.inside(part ->
                                type.construct(other -> other.equals(component) ? part : other.valueIn(record)))));
    }

    private static Stream<NumericField<Object>> leaf(
            String path, Content content, Matrix value, Function<Matrix, Object> back) {
        return Stream.of(new NumericField<>(path, content, value, back));
    }

    private static int[] integers(Matrix a) {
        return Arrays.stream(column(a).toColumnMajor())
                .mapToInt(entry -> (int) entry)
                .toArray();
    }

    private static Matrix column(Matrix a) {
        Require.that(a.cols() == 1, "the field holds a vector");
        return a;
    }

    private static Matrix scalar(Matrix a) {
        Require.that(column(a).rows() == 1, "the field holds one number");
        return a;
    }
}
