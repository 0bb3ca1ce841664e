package org.pencilmark.benchmarks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.conformance.worker.JvmWorker;
import org.pencilmark.conformance.worker.Stopwatch;
import org.pencilmark.datasets.io.Answers;
import org.pencilmark.datasets.io.Json;

/** A worker for a JVM provider that times with JMH when a request names an effort, and returns the last timed answer. */
public final class JmhWorker implements Stopwatch {
    static final String EFFORT = "effort";
    static final String ESTIMATE = "estimate";
    static final String WARM_UP = "warmUp";

    private static final Duration WARM_UP_ROUND = Duration.ofMillis(500);
    private static final int MOST_ROUNDS = 8;

    /** A round that takes this share of the last one's time, or more, shows that the compiler has done its work. */
    private static final double SETTLED = 0.9;

    private final String location;

    private JmhWorker(String location) {
        this.location = location;
    }

    public static void main(String[] args) throws IOException {
        System.setProperty("jmh.ignoreLock", "true"); // the shards of a run may share a machine
        JvmWorker.serve(args[0], new JmhWorker(args[0]));
    }

    @Override
    public <P extends Problem, S> Answers.Timed<S> time(
            Solver<P, S> solver, P problem, Set<String> tags, JsonNode request) {
        if (!request.has(EFFORT)) {
            return Stopwatch.PLAIN.time(solver, problem, tags, request);
        }
        if (effort(request).forks() > 0) {
            return inForks(solver.kind(), request);
        }
        Job<P, S> job = new Job<>(solver, problem, tags);
        SolveBenchmark.IN_PROCESS.set(job);
        double estimate = request.path(WARM_UP).asBoolean()
                ? warmUp()
                : request.path(ESTIMATE).asDouble();
        double[] samples = measure(effort(request), estimate, "");
        return new Answers.Timed<>(job.lastAnswer(), samples);
    }

    private <S> Answers.Timed<S> inForks(Kind<?, S> kind, JsonNode request) {
        try {
            Path folder = Files.createTempDirectory("pencilmark-fork");
            try {
                Files.writeString(
                        folder.resolve(SolveBenchmark.REQUEST),
                        Json.compact(request.<ObjectNode>deepCopy().put("location", location)));
                double[] samples =
                        measure(effort(request), request.path(ESTIMATE).asDouble(), folder.toString());
                return new Answers.Timed<>(Answers.read(folder.resolve(SolveBenchmark.ANSWER), kind), samples);
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs the job in this JVM until its time stops falling, and returns that time. */
    private static double warmUp() {
        double last = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double seconds =
                    run(options("", 0, WARM_UP_ROUND).warmupIterations(0).measurementIterations(1))[0];
            if (seconds >= SETTLED * last) {
                return Math.min(seconds, last);
            }
            last = seconds;
        }
        return last;
    }

    private static double[] measure(Effort effort, double estimate, String folder) {
        return run(options(folder, effort.forks(), effort.iteration())
                .warmupIterations(effort.warmUps(estimate))
                .measurementIterations(effort.samples(estimate)));
    }

    private static ChainedOptionsBuilder options(String folder, int forks, Duration iteration) {
        TimeValue time = TimeValue.milliseconds(iteration.toMillis());
        return new OptionsBuilder()
                .include(Pattern.quote(SolveBenchmark.class.getName()))
                .param("folder", folder)
                .forks(forks)
                .warmupTime(time)
                .measurementTime(time)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static double[] run(ChainedOptionsBuilder options) {
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return result.getBenchmarkResults().stream()
                    .flatMap(fork -> fork.getIterationResults().stream())
                    .mapToDouble(sample -> sample.getPrimaryResult().getScore())
                    .toArray();
        } catch (RunnerException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new IllegalStateException(
                    "while it was timed: "
                            + Stopwatch.describe(cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause),
                    e);
        }
    }

    private static Effort effort(JsonNode request) {
        return Effort.valueOf(request.path(EFFORT).asText());
    }
}
