package org.pencilmark.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code results.jsonl} file: a header, and then a line for each trial, appended as it ends. */
public final class ResultsFile implements AutoCloseable {
    public static final String NAME = "results.jsonl";

    private static final int FORMAT = 1;
    private static final String STARTED = "{\"format\":1,\"finished\":false,";
    private static final String FINISHED = "{\"format\":1,\"finished\":true, ";
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .build();

    private final Path file;
    private final OutputStream out;

    private record Header(
            int format,
            @Nullable Boolean finished,
            @Nullable Run run) {}

    private ResultsFile(Path file, StandardOpenOption mode) {
        this.file = file;
        try {
            out = Files.newOutputStream(file, StandardOpenOption.CREATE, mode);
        } catch (IOException e) {
            throw new ReportException("write", file, e);
        }
    }

    public static ResultsFile create(Path file, Run run) {
        ResultsFile results = new ResultsFile(file, StandardOpenOption.TRUNCATE_EXISTING);
        results.writeLine(new Header(FORMAT, false, run));
        return results;
    }

    /** Opens a file to add to it, after mending a last line that a kill has cut off. */
    public static ResultsFile resume(Path file) {
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
            long end = content.length();
            long start = end;
            for (; start > 0; start--) {
                content.seek(start - 1);
                if (content.read() == '\n') {
                    break;
                }
            }
            byte[] last = new byte[Math.toIntExact(end - start)];
            content.seek(start);
            content.readFully(last);
            if (isWhole(new String(last, UTF_8))) {
                content.write('\n');
            } else {
                content.setLength(start);
            }
        } catch (IOException e) {
            throw new ReportException("write", file, e);
        }
        return new ResultsFile(file, StandardOpenOption.APPEND);
    }

    public void append(Trial trial) {
        writeLine(trial);
    }

    /** Marks the run as finished. The header is changed in place, so that every other line stays a trial. */
    public void finish() {
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
            byte[] start = new byte[STARTED.length()];
            content.readFully(start);
            if (new String(start, UTF_8).equals(STARTED)) {
                content.seek(0);
                content.writeBytes(FINISHED);
            }
        } catch (IOException e) {
            throw new ReportException("write", file, e);
        }
    }

    /** Reads a file. A last line that is cut off is left out, with a warning. */
    public static Results read(Path file) {
        try (BufferedReader reader = TextFiles.open(file)) {
            Header header = null;
            List<Trial> trials = new ArrayList<>();
            List<String> warnings = new ArrayList<>();
            long number = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                if (line.isBlank()) {
                    continue;
                }
                try {
                    if (header == null) {
                        header = header(file, number, line);
                    } else {
                        trials.add(requireNonNull(MAPPER.readValue(line, Trial.class)));
                    }
                } catch (JsonProcessingException | NullPointerException e) {
                    if (header == null || isWhole(line) || !reader.lines().allMatch(String::isBlank)) {
                        throw new ReportException(
                                file,
                                number,
                                (header == null ? "not the header of a results file: " : "not a trial: ") + cause(e));
                    }
                    warnings.add(file + " is cut off in line " + number + ", which was left out.");
                }
            }
            if (header == null) {
                throw new ReportException(file + ": is empty");
            }
            if (Boolean.FALSE.equals(header.finished())) {
                warnings.add(file + " is of a run that did not finish; --resume goes on with it.");
            }
            return new Results(List.of(requireNonNull(header.run())), trials, warnings, List.of(), warnings.isEmpty());
        } catch (IOException e) {
            throw new ReportException("read", file, e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw new ReportException("write", file, e);
        }
    }

    private synchronized void writeLine(Object value) {
        try {
            out.write((MAPPER.writeValueAsString(value) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new ReportException("write", file, e);
        }
    }

    private static Header header(Path file, long number, String line) throws JsonProcessingException {
        Header header = MAPPER.readValue(line, Header.class);
        if (header == null || header.run() == null) {
            throw new ReportException(file, number, "a results file must start with {\"format\": 1, \"run\": {...}}");
        }
        if (header.format() != FORMAT) {
            throw new ReportException(
                    file, number, "this version of Pencilmark reads format " + FORMAT + ", not " + header.format());
        }
        return header;
    }

    private static boolean isWhole(String line) {
        try {
            return !MAPPER.readTree(line).isMissingNode();
        } catch (JsonProcessingException e) {
            return false;
        }
    }

    private static String cause(Exception failure) {
        if (failure.getCause() instanceof RuntimeException refusal) {
            return requireNonNullElse(refusal.getMessage(), "a list holds null");
        }
        if (failure instanceof JsonMappingException misfit
                && !misfit.getPath().isEmpty()
                && !(failure.getCause() instanceof JsonParseException)) {
            return "the field '" + misfit.getPath().get(0).getFieldName() + "' has a value that it cannot have";
        }
        return "malformed JSON";
    }
}
