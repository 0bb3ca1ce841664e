package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.File;
import java.lang.reflect.Type;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.Case;

/** A problem given field by field, as on a command line: {@code M=m.mtx q=[-1,2] tolerance=1e-8}. A file without a field gives those of its variables that have the names of fields. */
public final class Assignments {
    private static final String ORIGIN = "the command line";

    private Assignments() {}

    /** Builds the case. A value is JSON if it starts with a bracket or is a number, else a word or a file, as its field needs. */
    public static <P extends Problem> Case<P> read(Kind<P, ?> kind, List<String> assignments) {
        RecordType type = RecordType.of(kind.problemType());
        ObjectNode fields = Json.object();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 0 || new File(assignment).isFile()) {
                if (fields.replace("file", TextNode.valueOf(assignment)) != null) {
                    throw new InputException(ORIGIN + ": expected FIELD=FILE, but found " + Names.quote(assignment)
                            + "; the fields of " + kind + " are " + String.join(", ", type.keys()));
                }
                continue;
            }
            String key = assignment.substring(0, equals);
            RecordType.Field field = type.fields().stream()
                    .filter(candidate -> candidate.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new InputException(ORIGIN + ": " + Names.unknown("field", key, type.keys())));
            if (fields.replace(key, value(field.type(), key, assignment.substring(equals + 1))) != null) {
                throw new InputException(ORIGIN + ": the field '" + key + "' is given twice");
            }
        }
        return CaseFiles.fromFields(kind, fields, String.join(" ", assignments));
    }

    private static JsonNode value(Type type, String key, String text) {
        if (text.startsWith("[") || text.startsWith("{") || text.equals("true") || text.equals("false")) {
            return Json.parse("the value of " + key, text);
        }
        OptionalDouble number = Numerals.real(text);
        if (number.isPresent()) {
            return JsonNodeFactory.instance.numberNode(number.getAsDouble());
        }
        return switch (ValueType.of(type)) {
            case MATRIX, VECTOR, INTEGERS, COMPLEX_VECTOR, COMPLEX ->
                Json.object().put("file", text);
            case LIST ->
                Json.array()
                        .addAll(Pattern.compile(",")
                                .splitAsStream(text)
                                .map(part -> value(ValueType.elementOf(type), key, part))
                                .toList());
            default -> TextNode.valueOf(text);
        };
    }
}
