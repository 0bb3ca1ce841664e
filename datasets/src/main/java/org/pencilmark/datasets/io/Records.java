package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Generic operations on problem and solution records. */
public final class Records {
    private Records() {}

    /**
     * A copy that shares no array or list with the original. Matrices are immutable, so they are shared.
     *
     * @throws IllegalArgumentException if a required component is null
     */
    @SuppressWarnings("unchecked") // the copy has the class of the original
    public static <T> T copy(T record) {
        return (T) copyValue(record);
    }

    /** Binds JSON to a record, or throws an {@link InputException} that starts with the origin. */
    public static <T> T read(JsonNode node, Class<T> type, String origin) {
        try {
            return new Decoder(new NumberReader(null, false)).read(node, type, Place.ROOT);
        } catch (Place.Fault fault) {
            throw fault.in(origin);
        }
    }

    /** The names of a record's fields in files. */
    public static List<String> fieldNames(Class<?> type) {
        return RecordType.of(type).keys();
    }

    private static Object copyValue(Object value) {
        if (value instanceof double[] array) {
            return array.clone();
        }
        if (value instanceof int[] array) {
            return array.clone();
        }
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(element -> copyValue(present(element, "an element of a list")))
                    .toList();
        }
        if (value instanceof Record) {
            return RecordType.of(value.getClass()).construct(field -> {
                Object component = field.valueIn(value);
                return component == null && field.nullable() ? null : copyValue(present(component, field.key()));
            });
        }
        return value;
    }

    static Object present(@Nullable Object value, String name) {
        if (value == null) {
            throw new IllegalArgumentException(name + " is null");
        }
        return value;
    }
}
