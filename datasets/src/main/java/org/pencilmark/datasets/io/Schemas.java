package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.reflect.Type;
import java.util.List;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Status;
import org.pencilmark.datasets.Dataset;
import org.pencilmark.datasets.Datasets;

/** JSON Schemas of cases and answers, made from the records. They describe what Pencilmark writes; its readers take more. */
public final class Schemas {
    private Schemas() {}

    public static ObjectNode ofCases() {
        ObjectNode schema = document("A Pencilmark case", CaseDocument.class);
        schema.withObject("/properties/kind")
                .set(
                        "enum",
                        words(Datasets.all().stream()
                                .map(dataset -> dataset.kind().id())
                                .toList()));
        ArrayNode kinds = schema.putArray("allOf");
        for (Dataset<?> dataset : Datasets.all()) {
            ObjectNode rule = kinds.addObject();
            rule.withObject("/if/properties/kind").put("const", dataset.kind().id());
            ObjectNode fields = rule.withObject("/then/properties");
            ObjectNode input = record(dataset.kind().problemType())
                    .put("description", dataset.kind().description());
            if (input.withObject("/properties").remove(Problems.TOLERANCE) == null) {
                fields.put(Problems.TOLERANCE, false);
            }
            input.withObject("/properties/file").put("type", "string");
            input.withArray("/anyOf")
                    .add(Json.object().set("required", input.remove("required")))
                    .add(Json.object().set("required", words(List.of("file"))));
            ObjectNode expected = record(dataset.expectedType());
            expected.remove("required");
            expected.withObject("/properties").set("status", of(Status.class));
            fields.set("input", input);
            fields.set("expected", expected);
        }
        return schema;
    }

    /** An answer does not name its kind, so its output may be that of any of the given ones. */
    public static ObjectNode ofAnswers(List<Kind<?, ?>> kinds) {
        ObjectNode schema = document("A Pencilmark answer", Answers.Document.class);
        ArrayNode outputs =
                schema.withArray("/properties/output/anyOf").add(Json.object().put("maxProperties", 0));
        for (Kind<?, ?> kind : kinds) {
            outputs.add(record(kind.solutionType()).put("title", "solution of " + kind));
            kind.certificateType().ifPresent(type -> outputs.add(record(type).put("title", "certificate of " + kind)));
        }
        return schema;
    }

    private static ObjectNode document(String title, Class<?> type) {
        ObjectNode schema = Json.object()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", title);
        schema.setAll(record(type));
        return schema.set(
                "definitions", Json.parse("values.schema.json", Resources.read(Schemas.class, "values.schema.json")));
    }

    private static ObjectNode record(Class<?> type) {
        ObjectNode schema = Json.object().put("type", "object").put("additionalProperties", false);
        List<RecordType.Field> fields = RecordType.of(type).fields();
        fields.forEach(field -> schema.withObject("/properties").set(field.key(), of(field.type())));
        return schema.set(
                "required",
                words(fields.stream()
                        .filter(RecordType.Field::required)
                        .map(RecordType.Field::key)
                        .toList()));
    }

    private static ObjectNode of(Type type) {
        ValueType valueType = ValueType.of(type);
        return switch (valueType) {
            case INTEGER -> Json.object().put("type", "integer");
            case BOOLEAN -> Json.object().put("type", "boolean");
            case TEXT -> Json.object().put("type", "string");
            case EXPRESSION -> Json.object().set("type", words(List.of("string", "number")));
            case REAL, COMPLEX, VECTOR, INTEGERS, COMPLEX_VECTOR, MATRIX ->
                Json.object().put("$ref", "#/definitions/" + RecordType.word(valueType));
            case FREE -> Json.object();
            case LIST -> Json.object().put("type", "array").set("items", of(ValueType.elementOf(type)));
            case WORD -> Json.object().set("enum", words(ValueType.words(type)));
            case CHOICE ->
                Json.object()
                        .set(
                                "anyOf",
                                Json.array()
                                        .add(of(ValueType.alternative(type, true)))
                                        .add(of(ValueType.alternative(type, false))));
            case RECORD -> record(ValueType.raw(type));
        };
    }

    private static ArrayNode words(List<String> words) {
        return Json.array().addAll(words.stream().map(TextNode::valueOf).toList());
    }
}
