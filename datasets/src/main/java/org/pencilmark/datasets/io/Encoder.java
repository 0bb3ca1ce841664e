package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** Writes records as JSON. */
public enum Encoder {
    /** Writes each matrix in the form in which it is stored. */
    AS_STORED,
    /** Writes sparse matrices in full. */
    DENSE;

    /** The fields of a record that are not null. Throws {@link IllegalArgumentException} if a required one is. */
    public ObjectNode write(Object record) {
        ObjectNode node = Json.object();
        for (RecordType.Field field : RecordType.of(record.getClass()).fields()) {
            Object value = field.valueIn(record);
            if (value != null || !field.nullable()) {
                node.set(field.key(), value(Records.present(value, field.key())));
            }
        }
        return node;
    }

    /** The type of each field of a record, by which a kit turns JSON into native arrays. */
    public static JsonNode describe(Type type) {
        ValueType valueType = ValueType.of(type);
        return switch (valueType) {
            case LIST -> Json.array().add(describe(ValueType.elementOf(type)));
            case CHOICE -> describe(ValueType.alternative(type, false));
            case RECORD -> {
                ObjectNode fields = Json.object();
                RecordType.of(ValueType.raw(type))
                        .fields()
                        .forEach(field -> fields.set(field.key(), describe(field.type())));
                yield fields;
            }
            default -> TextNode.valueOf(RecordType.word(valueType));
        };
    }

    private JsonNode value(Object value) {
        return switch (ValueType.of(value.getClass())) {
            case REAL -> DoubleNode.valueOf((Double) value);
            case INTEGER -> IntNode.valueOf((Integer) value);
            case BOOLEAN -> BooleanNode.valueOf((Boolean) value);
            case TEXT, EXPRESSION -> TextNode.valueOf(value.toString());
            case COMPLEX -> complex((Complex) value);
            case VECTOR -> vector((double[]) value);
            case INTEGERS -> array(Arrays.stream((int[]) value).mapToObj(IntNode::valueOf));
            case COMPLEX_VECTOR -> vector((ComplexVector) value);
            case MATRIX -> matrix((Matrix) value);
            case FREE -> (JsonNode) value;
            case LIST ->
                array(((List<?>) value)
                        .stream().map(element -> value(Records.present(element, "an element of a list"))));
            case WORD -> TextNode.valueOf(RecordType.word((Enum<?>) value));
            case CHOICE, RECORD -> write(value);
        };
    }

    private JsonNode matrix(Matrix a) {
        if (this == AS_STORED && a.isSparse()) {
            return sparse(a);
        }
        return a.isReal() ? rows(a) : parts(rows(a.realPart()), rows(a.imaginaryPart()));
    }

    private static JsonNode sparse(Matrix a) {
        ObjectNode node = Json.object().put("rows", a.rows()).put("cols", a.cols());
        ArrayNode rows = node.putArray("i");
        ArrayNode cols = node.putArray("j");
        List<Complex> values = new ArrayList<>();
        a.abs().forEachNonzero((i, j, size) -> {
            rows.add(i);
            cols.add(j);
            values.add(a.at(i, j));
        });
        return node.set("v", vector(ComplexVector.of(values)));
    }

    private static JsonNode rows(Matrix a) {
        return array(Arrays.stream(a.toRows()).map(Encoder::vector));
    }

    private static JsonNode complex(Complex z) {
        return z.isReal() ? DoubleNode.valueOf(z.re()) : parts(DoubleNode.valueOf(z.re()), DoubleNode.valueOf(z.im()));
    }

    private static JsonNode vector(ComplexVector x) {
        return x.isReal() ? vector(x.re()) : parts(vector(x.re()), vector(x.im()));
    }

    private static JsonNode vector(double[] x) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(x.length);
        for (double entry : x) {
            array.add(entry);
        }
        return array;
    }

    private static JsonNode parts(JsonNode re, JsonNode im) {
        return Json.object().<ObjectNode>set("re", re).set("im", im);
    }

    private static JsonNode array(Stream<? extends JsonNode> elements) {
        ArrayNode array = Json.array();
        elements.forEach(array::add);
        return array;
    }
}
