package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pencilmark.api.Matrix;

/**
 * What a file holds, by name, as the values of a JSON document. Each is converted only when it is asked for, since a
 * saved workspace may hold anything.
 */
record Variables(String file, Map<String, Supplier<JsonNode>> values) {

    /** The content of a file that names nothing: one matrix, or a list of them. */
    static Variables of(String file, List<Matrix> matrices) {
        return new Variables(file, Map.of("", () -> value(matrices)));
    }

    static JsonNode value(List<Matrix> matrices) {
        return matrices.size() == 1
                ? value(matrices.get(0))
                : Json.array().addAll(matrices.stream().map(Variables::value).toList());
    }

    static JsonNode value(Matrix a) {
        return a.rows() == 1 && a.cols() == 1 && a.isReal() ? DoubleNode.valueOf(a.get(0, 0)) : new POJONode(a);
    }

    JsonNode named(String name) {
        Supplier<JsonNode> value = values.get(name);
        if (value == null) {
            throw new InputException(file + ": "
                    + (values.containsKey("")
                            ? "has no named variables, so give it as " + name + "=FILE"
                            : Names.unknown("variable", name, values.keySet())));
        }
        return value.get();
    }

    /** The only value, whatever it is called, or else the one of a name. */
    JsonNode onlyOr(String name) {
        return named(values.size() == 1 ? values.keySet().iterator().next() : name);
    }

    /** Adds the variables that are fields of a record, unless those are given already. */
    void fill(ObjectNode fields, RecordType type) {
        for (RecordType.Field field : type.fields()) {
            if (!fields.has(field.key())
                    && !field.key().equals(Problems.TOLERANCE)
                    && (field.required() || values.containsKey(field.key()))) {
                fields.set(field.key(), named(field.key()));
            }
        }
    }
}
