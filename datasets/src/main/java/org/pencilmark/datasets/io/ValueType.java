package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** The types that a component of a record may have. Reading, writing and describing all go by this one list. */
enum ValueType {
    REAL(double.class, Double.class),
    INTEGER(int.class, Integer.class),
    BOOLEAN(boolean.class, Boolean.class),
    TEXT(String.class),
    COMPLEX(Complex.class),
    VECTOR(double[].class),
    INTEGERS(int[].class),
    COMPLEX_VECTOR(ComplexVector.class),
    MATRIX(Matrix.class),
    /** Any JSON, kept as it is. */
    FREE(JsonNode.class),
    /** A list of one of these types. */
    LIST(List.class),
    /** An enum, written in lower case with hyphens. */
    WORD,
    /** A class with a static {@code parse(String)}, written as its {@code toString}. */
    EXPRESSION,
    /** A sealed interface of one enum and one record: a word or an object. */
    CHOICE,
    RECORD;

    private static final ClassValue<ValueType> KNOWN = new ClassValue<>() {
        @Override
        protected ValueType computeValue(Class<?> type) {
            for (ValueType candidate : values()) {
                if (candidate.classes.stream().anyMatch(known -> known.isAssignableFrom(type))) {
                    return candidate;
                }
            }
            if (Enum.class.isAssignableFrom(type)) {
                return WORD;
            }
            return RecordType.parser(type).isPresent() ? EXPRESSION : type.isSealed() ? CHOICE : RECORD;
        }
    };

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<Class<?>> classes;

    ValueType(Class<?>... classes) {
        this.classes = List.of(classes);
    }

    static ValueType of(Type type) {
        return KNOWN.get(raw(type));
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    static Type elementOf(Type list) {
        return ((ParameterizedType) list).getActualTypeArguments()[0];
    }

    /** The enum or the record among the subtypes of a {@link #CHOICE}. */
    static Class<?> alternative(Type choice, boolean word) {
        return Arrays.stream(raw(choice).getPermittedSubclasses())
                .filter(type -> type.isEnum() == word)
                .findFirst()
                .orElseThrow();
    }

    static List<String> words(Type type) {
        return Arrays.stream(raw(type).getEnumConstants())
                .map(constant -> RecordType.word((Enum<?>) constant))
                .toList();
    }
}
