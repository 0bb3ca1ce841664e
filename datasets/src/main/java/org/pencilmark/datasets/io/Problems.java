package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;

/** Problems as JSON: the {@code input} and {@code tolerance} of a case or of a request. */
public final class Problems {
    static final String TOLERANCE = "tolerance";

    private static final Place INPUT = Place.ROOT.field("input");

    private Problems() {}

    /** Adds {@code input}, and {@code tolerance} if the problem has one, to a document. */
    public static void writeInto(ObjectNode document, Problem problem, Encoder encoder) {
        ObjectNode input = encoder.write(problem);
        JsonNode tolerance = input.remove(TOLERANCE);
        document.set("input", input);
        if (tolerance != null) {
            document.set(TOLERANCE, tolerance);
        }
    }

    /** The tolerance of a problem, if it has one. */
    public static OptionalDouble tolerance(Problem problem) {
        return RecordType.of(problem.getClass()).fields().stream()
                .filter(field -> field.key().equals(TOLERANCE))
                .flatMapToDouble(field ->
                        field.valueIn(problem) instanceof Double value ? DoubleStream.of(value) : DoubleStream.empty())
                .findFirst();
    }

    /** Reads what {@link #writeInto} wrote. */
    public static <P extends Problem> P readFrom(JsonNode document, Kind<P, ?> kind) {
        try {
            return read(
                    kind,
                    document.path("input"),
                    document.has(TOLERANCE) ? document.get(TOLERANCE).asDouble() : null,
                    null);
        } catch (Place.Fault fault) {
            throw fault.in("the request");
        }
    }

    static <P extends Problem> P read(
            Kind<P, ?> kind, JsonNode input, @Nullable Double tolerance, @Nullable Path folder) {
        ObjectNode fields = Json.object().setAll(Decoder.requireObject(input, INPUT));
        JsonNode workspace = fields.remove("file");
        if (workspace != null && folder != null) {
            Path file = INPUT.field("file").blame(() -> folder.resolve(workspace.asText()));
            MatrixFiles.variables(file).fill(fields, RecordType.of(kind.problemType()));
        }
        if (fields.has(TOLERANCE)) {
            throw INPUT.field(TOLERANCE).fault("the tolerance belongs beside 'input', not inside it");
        }
        if (tolerance != null) {
            if (!RecordType.of(kind.problemType()).keys().contains(TOLERANCE)) {
                throw Place.ROOT.field(TOLERANCE).fault("the kind " + kind + " has no tolerance");
            }
            fields.put(TOLERANCE, tolerance);
        }
        P problem = eitherWay(kind.problemType(), fields, folder);
        if (problem.size() > kind.sizeLimit()) {
            throw INPUT.fault(
                    "the size " + problem.size() + " is beyond the limit of " + kind.sizeLimit() + " for " + kind);
        }
        return problem;
    }

    /** MATLAB writes a row and a column alike, as a flat array. Takes the reading that makes the problem valid. */
    private static <P> P eitherWay(Class<P> type, JsonNode fields, @Nullable Path folder) {
        NumberReader columns = new NumberReader(folder, false);
        P withColumns;
        try {
            withColumns = new Decoder(columns).read(fields, type, INPUT);
        } catch (Place.Fault fault) {
            return (columns.guessed() ? withRows(type, fields, folder) : Optional.<P>empty()).orElseThrow(() -> fault);
        }
        if (columns.guessed() && withRows(type, fields, folder).isPresent()) {
            throw INPUT.fault("a flat array here could be a row or a column; write [[1, 2]] or [[1], [2]]");
        }
        return withColumns;
    }

    private static <P> Optional<P> withRows(Class<P> type, JsonNode fields, @Nullable Path folder) {
        try {
            return Optional.of(new Decoder(new NumberReader(folder, true)).read(fields, type, INPUT));
        } catch (Place.Fault fault) {
            return Optional.empty();
        }
    }
}
