package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Binds JSON to records. What is wrong is thrown as a {@link Place.Fault}. */
final class Decoder {
    private final NumberReader numbers;

    Decoder(NumberReader numbers) {
        this.numbers = numbers;
    }

    <T> T read(JsonNode node, Class<T> type, Place place) {
        return type.cast(value(node, type, place));
    }

    private Object value(JsonNode given, Type type, Place place) {
        ValueType valueType = ValueType.of(type);
        JsonNode node = valueType == ValueType.FREE ? given : numbers.resolved(given, place);
        return switch (valueType) {
            case REAL -> NumberReader.real(node, place);
            case INTEGER -> NumberReader.integer(node, place);
            case BOOLEAN -> bool(NumberReader.unwrapped(node), place);
            case TEXT -> text(node, place);
            case COMPLEX -> numbers.complex(node, place);
            case VECTOR -> numbers.vector(node, place);
            case INTEGERS -> numbers.integers(node, place);
            case COMPLEX_VECTOR -> numbers.complexVector(node, place);
            case MATRIX -> numbers.matrix(node, place);
            case FREE -> node;
            case LIST -> list(node, ValueType.elementOf(type), place);
            case WORD -> word(node, type, place);
            case EXPRESSION -> expression(node, ValueType.raw(type), place);
            case CHOICE -> value(node, ValueType.alternative(type, node.isTextual()), place);
            case RECORD -> record(node, RecordType.of(ValueType.raw(type)), place);
        };
    }

    private Object record(JsonNode node, RecordType type, Place place) {
        requireObject(node, place);
        List<String> keys = type.keys();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (!keys.contains(field.getKey())) {
                throw new Place(place.path(), place.field(field.getKey()).pointer())
                        .fault(Names.unknown("field", field.getKey(), keys));
            }
        }
        return place.blame(() -> type.construct(field -> component(node, field, place)));
    }

    private @Nullable Object component(JsonNode owner, RecordType.Field field, Place place) {
        JsonNode given = owner.get(field.key());
        JsonNode node = given == null || (given.isNull() && !field.required()) ? field.fallback() : given;
        if (node == null && field.required()) {
            throw place.fault("the field '" + field.key() + "' is missing");
        }
        return node == null ? null : value(node, field.type(), place.field(field.key()));
    }

    /** MATLAB writes a list of one element as that element. */
    private List<Object> list(JsonNode node, Type element, Place place) {
        return node.isArray()
                ? IntStream.range(0, node.size())
                        .mapToObj(i -> value(node.get(i), element, place.index(i)))
                        .toList()
                : List.of(value(node, element, place));
    }

    private static Object word(JsonNode node, Type type, Place place) {
        String word = text(node, place);
        List<String> words = ValueType.words(type);
        int index = words.indexOf(word.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw place.fault(Names.unknown("value", word, words));
        }
        return ValueType.raw(type).getEnumConstants()[index];
    }

    private static Object expression(JsonNode node, Class<?> type, Place place) {
        String source = node.isNumber() ? node.asText() : text(node, place);
        try {
            return RecordType.parser(type).orElseThrow().invoke(null, source);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof IllegalArgumentException refusal) {
                return place.blame(() -> {
                    throw refusal;
                });
            }
            throw new IllegalStateException(e);
        }
    }

    private static boolean bool(JsonNode node, Place place) {
        if (!node.isBoolean() && !(node.isNumber() && (node.doubleValue() == 0 || node.doubleValue() == 1))) {
            throw place.fault("expected true or false, but found " + NumberReader.describe(node));
        }
        return node.isBoolean() ? node.booleanValue() : node.doubleValue() == 1;
    }

    private static String text(JsonNode node, Place place) {
        if (!node.isTextual()) {
            throw place.fault("expected text in quotes, but found " + NumberReader.describe(node));
        }
        return node.textValue();
    }

    static ObjectNode requireObject(JsonNode node, Place place) {
        if (node instanceof ObjectNode object) {
            return object;
        }
        if (node.isArray() && node.isEmpty()) {
            return Json.object(); // as MATLAB writes a struct with nothing in it
        }
        throw place.fault("expected an object in braces, but found " + NumberReader.describe(node));
    }
}
