package org.pencilmark.datasets.io;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;

/** JSON text as Pencilmark reads and writes it. Doubles are written so that they read back the same. */
public final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .build())
            .build());

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static ArrayNode array() {
        return MAPPER.createArrayNode();
    }

    /** Parses one document. The name is that of its file, for messages. */
    public static JsonNode parse(String name, String text) {
        try (JsonParser parser = MAPPER.createParser(text)) {
            try {
                JsonNode root = MAPPER.readTree(parser);
                if (root == null) {
                    throw new InputException(name + ": is empty");
                }
                if (parser.nextToken() != null) {
                    throw malformed(name, parser.currentTokenLocation(), "there is more text after the document");
                }
                return root;
            } catch (JsonProcessingException e) {
                throw malformed(
                        name,
                        requireNonNullElse(e.getLocation(), parser.currentLocation()),
                        plain(e.getOriginalMessage()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One line of text. */
    public static String compact(JsonNode node) {
        try {
            return MAPPER.writeValueAsString(node);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Text with a line for each field of the two outer levels, and so for each matrix. */
    public static String pretty(JsonNode node) {
        return pretty(node, "") + "\n";
    }

    private static String pretty(JsonNode node, String indent) {
        if (!node.isObject() || node.isEmpty() || indent.length() > 2) {
            return compact(node);
        }
        String inner = indent + "  ";
        return node.properties().stream()
                .map(field ->
                        inner + compact(TextNode.valueOf(field.getKey())) + ": " + pretty(field.getValue(), inner))
                .collect(joining(",\n", "{\n", "\n" + indent + "}"));
    }

    /** The line on which a value starts, or else that of the nearest value around it. */
    static int lineOf(String text, Place place) {
        JsonPointer wanted = place.pointer();
        try (JsonParser parser = MAPPER.createParser(text)) {
            int line = 1;
            for (JsonPointer rest = wanted; !rest.matches() && enter(parser, rest); rest = rest.tail()) {
                line = parser.currentTokenLocation().getLineNr();
            }
            return line;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Moves from the start of a container to the child that a pointer names first. */
    private static boolean enter(JsonParser parser, JsonPointer pointer) throws IOException {
        JsonToken container = parser.hasCurrentToken() ? parser.currentToken() : parser.nextToken();
        if (!container.isStructStart()) {
            return false;
        }
        for (int index = 0; !parser.nextValue().isStructEnd(); index++) {
            if (container == JsonToken.START_ARRAY
                    ? pointer.matchesElement(index)
                    : pointer.matchesProperty(parser.currentName())) {
                return true;
            }
            parser.skipChildren();
        }
        return false;
    }

    private static InputException malformed(String name, JsonLocation location, String cause) {
        return new InputException(name + ", line " + location.getLineNr() + ", column " + location.getColumnNr()
                + ": malformed JSON: " + cause);
    }

    /** Drops what the parser says of its own settings. */
    private static String plain(String message) {
        return message.replaceAll("\\[Source: [^;]*; line: (\\d+), column: (\\d+)]", "line $1, column $2")
                .replaceAll(", from `[^`]*`|: enable `.*| \\(not recognized as one.*", "");
    }
}
