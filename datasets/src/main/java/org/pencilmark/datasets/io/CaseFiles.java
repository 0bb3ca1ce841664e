package org.pencilmark.datasets.io;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Dataset;
import org.pencilmark.datasets.Datasets;
import org.pencilmark.datasets.Expected;
import org.pencilmark.datasets.Provenance;

/** Reads and writes case files. What is wrong with one is thrown as an {@link InputException}. */
public final class CaseFiles {
    private static final Place EXPECTED = Place.ROOT.field("expected");

    private CaseFiles() {}

    /** Reads a JSON case, or an LCP in the {@code .dat} format of Siconos. */
    public static Case<?> read(Path file) {
        String text = FileBytes.text(file);
        return extension(file).equals("dat")
                ? Case.of(Lcp.KIND, SiconosFile.parse(file.toString(), text))
                        .named("lcp/" + stem(file.getFileName().toString()))
                : parse(file.toString(), text, file.resolveSibling(""));
    }

    /**
     * Reads a file, or each {@code .json} and {@code .dat} file in and below a folder. A case that expects {@code
     * invalid-input} and is indeed refused is left out, since no solver would see it.
     */
    public static Map<Path, Case<?>> readAll(Path path) {
        Map<Path, Case<?>> cases = new LinkedHashMap<>();
        for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
            unlessMeantInvalid(() -> read(file), () -> FileBytes.text(file)).ifPresent(found -> cases.put(file, found));
        }
        return cases;
    }

    /** Parses a case that names no other file. */
    public static Case<?> parse(String name, String text) {
        return parse(name, text, null);
    }

    /** As {@link #parse}, but empty for a case that expects {@code invalid-input} and is indeed refused. */
    public static Optional<Case<?>> parseUnlessMeantInvalid(String name, String text) {
        return unlessMeantInvalid(() -> parse(name, text), () -> text);
    }

    /** Builds a case from the JSON of its input's fields, with file names resolved against the working folder. */
    static <P extends Problem> Case<P> fromFields(Kind<P, ?> kind, ObjectNode fields, String origin) {
        try {
            JsonNode tolerance = fields.remove(Problems.TOLERANCE);
            Double accuracy =
                    tolerance == null ? null : NumberReader.real(tolerance, Place.ROOT.field(Problems.TOLERANCE));
            return Case.of(kind, Problems.read(kind, fields, accuracy, Path.of("")));
        } catch (Place.Fault fault) {
            throw fault.in(origin);
        }
    }

    /** The text of a case's file. */
    public static String format(Case<?> written) {
        Provenance about = written.provenance();
        ObjectNode parts = Json.object();
        Problems.writeInto(parts, written.problem(), Encoder.AS_STORED);
        ObjectNode expected = Json.object();
        written.status().ifPresent(status -> expected.put("status", status.toString()));
        written.expected().ifPresent(known -> expected.setAll(Encoder.AS_STORED.write(known)));
        return Json.pretty(Encoder.AS_STORED.write(new CaseDocument(
                null,
                CaseDocument.FORMAT,
                written.id(),
                written.kind().id(),
                about.title(),
                about.source(),
                List.copyOf(written.tags()),
                written.level(),
                parts.path("input"),
                parts.has(Problems.TOLERANCE) ? parts.get(Problems.TOLERANCE).asDouble() : null,
                expected.isEmpty() ? null : expected,
                about.basis(),
                about.printed(),
                about.note(),
                written.relation().orElse(null))));
    }

    private static Case<?> parse(String name, String text, @Nullable Path folder) {
        JsonNode root = Json.parse(name, text);
        try {
            CaseDocument.requireKnownFormat(root);
            CaseDocument document =
                    new Decoder(new NumberReader(null, false)).read(root, CaseDocument.class, Place.ROOT);
            Dataset<?> dataset = Place.ROOT
                    .field("kind")
                    .blame(() -> Datasets.named(document.kind().strip()));
            return bind(dataset, document, folder)
                    .named(requireNonNullElse(document.id(), dataset.kind() + "/" + stem(name)));
        } catch (Place.Fault fault) {
            throw fault.in(name, text);
        }
    }

    private static <P extends Problem> Case<P> bind(Dataset<P> dataset, CaseDocument document, @Nullable Path folder) {
        Case<P> plain =
                Case.of(dataset.kind(), Problems.read(dataset.kind(), document.input(), document.tolerance(), folder));
        Case<P> described = Place.ROOT
                .field("tags")
                .blame(() -> plain.tagged(document.tags()))
                .at(document.level())
                .from(new Provenance(
                        document.title(), document.source(), document.basis(), document.note(), document.printed()));
        Case<P> related = document.relation() == null ? described : described.through(document.relation());
        return document.expected() == null ? related : withExpected(related, dataset, document.expected(), folder);
    }

    private static <P extends Problem> Case<P> withExpected(
            Case<P> plain, Dataset<P> dataset, JsonNode node, @Nullable Path folder) {
        Decoder decoder = new Decoder(new NumberReader(folder, false));
        ObjectNode fields = Json.object().setAll(Decoder.requireObject(node, EXPECTED));
        if (fields.isEmpty()) {
            return plain;
        }
        JsonNode given = fields.remove("status");
        Status status = given == null ? Status.SOLVED : decoder.read(given, Status.class, EXPECTED.field("status"));
        if (status != Status.SOLVED && status != Status.NO_SOLUTION) {
            throw EXPECTED.field("status")
                    .fault("the input is valid, so the right status is solved or no-solution, not " + status);
        }
        if (fields.isEmpty()) {
            return plain.expecting(status);
        }
        Expected<P> known = decoder.read(fields, dataset.expectedType(), EXPECTED);
        return EXPECTED.blame(() -> plain.expecting(status).expecting(known));
    }

    private static Optional<Case<?>> unlessMeantInvalid(Supplier<Case<?>> reader, Supplier<String> text) {
        try {
            return Optional.of(reader.get());
        } catch (InputException refusal) {
            if (refusal.brokenRule().isPresent()
                    && text.get().stripLeading().startsWith("{")
                    && Json.parse("", text.get())
                            .at("/expected/status")
                            .asText()
                            .equals(Status.INVALID_INPUT.toString())) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> found = files.filter(Files::isRegularFile)
                    .filter(file -> Set.of("json", "dat").contains(extension(file)))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(folder + ": this folder holds no .json or .dat file");
            }
            return found;
        } catch (IOException e) {
            throw InputException.reading(folder, e);
        } catch (UncheckedIOException e) {
            throw new InputException(folder + ": cannot be listed: " + e.getMessage(), e);
        }
    }

    private static String extension(Path file) {
        return file.toString()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.gz$", "")
                .replaceFirst("(?s).*\\.", "");
    }

    private static String stem(String name) {
        return name.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    }
}
