package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;

/** A record as files see it: its fields, by their names there. */
final class RecordType {
    private static final ClassValue<RecordType> KNOWN = new ClassValue<>() {
        @Override
        protected RecordType computeValue(Class<?> type) {
            return new RecordType(type);
        }
    };

    private final List<Field> fields;
    private final Constructor<?> constructor;

    /** One component. {@code fallback} is its value where a file leaves it out. */
    record Field(
            String key,
            Type type,
            boolean nullable,
            @Nullable JsonNode fallback,
            Method accessor) {
        static Field of(RecordComponent component) {
            Key key = component.getAnnotation(Key.class);
            Default fallback = component.getAnnotation(Default.class);
            AnnotatedType type = component.getAnnotatedType();
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return new Field(
                    key == null ? component.getName() : key.value(),
                    component.getGenericType(),
                    type.isAnnotationPresent(Nullable.class),
                    fallback == null
                            ? null
                            : component.getType().isEnum()
                                    ? TextNode.valueOf(fallback.value())
                                    : Json.parse("@Default", fallback.value()),
                    accessor);
        }

        boolean required() {
            return !nullable && fallback == null;
        }

        @Nullable
        Object valueIn(Object record) {
            try {
                return accessor.invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot read " + key, e);
            }
        }
    }

    private RecordType(Class<?> type) {
        if (!type.isRecord()) {
            throw new IllegalStateException(
                    type.getName() + " is not a record, nor any other type that files can hold");
        }
        RecordComponent[] components = type.getRecordComponents();
        fields = Arrays.stream(components).map(Field::of).toList();
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        constructor.setAccessible(true);
    }

    static RecordType of(Class<?> type) {
        return KNOWN.get(type);
    }

    List<Field> fields() {
        return fields;
    }

    List<String> keys() {
        return fields.stream().map(Field::key).toList();
    }

    /** Makes a record from the value of each field. What its constructor throws passes through. */
    Object construct(Function<Field, @Nullable Object> values) {
        try {
            return constructor.newInstance(fields.stream().map(values).toArray());
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
    }

    /** The name of an enum constant in files. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a type is written as text: it has a static {@code parse(String)}, the inverse of its {@code toString}. */
    static Optional<Method> parser(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals("parse")
                        && Arrays.equals(method.getParameterTypes(), new Class<?>[] {String.class}))
                .findFirst();
    }
}
