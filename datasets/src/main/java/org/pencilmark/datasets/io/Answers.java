package org.pencilmark.datasets.io;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Status;

/** Reads and writes answer documents. What is wrong with one is thrown as an {@link InputException}. */
public final class Answers {
    private static final Place OUTPUT = Place.ROOT.field("output");

    /** The outer fields of an answer. */
    record Document(
            @Key("$schema") @Nullable String schema,
            @Nullable Integer format,
            Status status,
            @Nullable JsonNode output,
            @Nullable Double iterations,
            @Nullable Double evaluations,
            @Nullable String message,
            double @Nullable [] seconds) {}

    /** An answer with the times that its provider took, of which there may be none. */
    public record Timed<S>(Answer<S> answer, double[] seconds) {}

    private Answers() {}

    public static <S> Answer<S> read(Path file, Kind<?, S> kind) {
        String text = FileBytes.text(file);
        try {
            return bind(Json.parse(file.toString(), text), kind, file.resolveSibling(""))
                    .answer();
        } catch (Place.Fault fault) {
            throw fault.in(file.toString(), text);
        }
    }

    /** Reads a provider's reply, which may not name files. */
    public static <S> Timed<S> read(JsonNode reply, Kind<?, S> kind) {
        try {
            return bind(reply, kind, null);
        } catch (Place.Fault fault) {
            throw fault.in("the reply");
        }
    }

    /** The document of an answer. Throws {@link IllegalArgumentException} if a required field is null. */
    public static ObjectNode write(Answer<?> answer) {
        ObjectNode node = Json.object().put("status", answer.status().toString());
        answer.solution().ifPresent(solution -> node.set("output", Encoder.AS_STORED.write(solution)));
        answer.certificate().ifPresent(proof -> node.set("output", Encoder.AS_STORED.write(proof)));
        answer.iterations().ifPresent(count -> node.put("iterations", count));
        answer.evaluations().ifPresent(count -> node.put("evaluations", count));
        return answer.message().isEmpty() ? node : node.put("message", answer.message());
    }

    private static <S> Timed<S> bind(JsonNode root, Kind<?, S> kind, @Nullable Path folder) {
        CaseDocument.requireKnownFormat(root);
        Decoder decoder = new Decoder(new NumberReader(folder, false));
        Document document = decoder.read(root, Document.class, Place.ROOT);
        Answer<S> answer = claim(document, kind, decoder).withMessage(requireNonNullElse(document.message(), ""));
        if (document.iterations() != null) {
            answer = answer.after(count(document.iterations(), "iterations"));
        }
        if (document.evaluations() != null) {
            answer = answer.withEvaluations(count(document.evaluations(), "evaluations"));
        }
        double[] seconds = requireNonNullElse(document.seconds(), new double[0]);
        if (!Arrays.stream(seconds).allMatch(time -> time >= 0 && Double.isFinite(time))) {
            throw Place.ROOT.field("seconds").fault("a time must be finite and not negative");
        }
        return new Timed<>(answer, seconds);
    }

    private static <S> Answer<S> claim(Document document, Kind<?, S> kind, Decoder decoder) {
        JsonNode output = document.output();
        return switch (document.status()) {
            case SOLVED -> {
                if (output == null) {
                    throw Place.ROOT.fault("the status is solved, but the field 'output' is missing");
                }
                yield Answer.solved(decoder.read(output, kind.solutionType(), OUTPUT));
            }
            case NO_SOLUTION ->
                output == null || output.isEmpty() || kind.certificateType().isEmpty()
                        ? Answer.noSolution()
                        : Answer.noSolution(
                                decoder.read(output, kind.certificateType().get(), OUTPUT));
            case GAVE_UP -> Answer.gaveUp("");
            case UNSUPPORTED -> Answer.unsupported("");
            case INVALID_INPUT -> Answer.invalidInput("");
        };
    }

    private static long count(double value, String field) {
        if (!(value >= 0 && value < 0x1p63) || value != Math.rint(value)) {
            throw Place.ROOT.field(field).fault("expected a count, but found " + value);
        }
        return (long) value;
    }
}
