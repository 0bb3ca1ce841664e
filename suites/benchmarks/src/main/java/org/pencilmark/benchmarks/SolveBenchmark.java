package org.pencilmark.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.pencilmark.api.Answer;
import org.pencilmark.conformance.worker.ProviderLoader;
import org.pencilmark.conformance.worker.SolverTable;
import org.pencilmark.datasets.io.Answers;
import org.pencilmark.datasets.io.Json;

/** The one JMH benchmark behind {@code bench}: a solver on a problem, with a fresh copy of it for each call. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class SolveBenchmark {
    static final String REQUEST = "request.json";
    static final String ANSWER = "answer.json";

    /** Hands the job over where JMH runs without a fork. */
    static final AtomicReference<@Nullable Job<?, ?>> IN_PROCESS = new AtomicReference<>();

    /** In a fork, the folder that holds the request and receives the last answer. */
    @Param("")
    public String folder;

    private Job<?, ?> job;

    @Setup(Level.Trial)
    public void findJob() throws IOException {
        if (folder.isEmpty()) {
            job = requireNonNull(IN_PROCESS.get());
        } else {
            JsonNode request = Json.parse(REQUEST, Files.readString(Path.of(folder, REQUEST)));
            SolverTable solvers =
                    new SolverTable(ProviderLoader.load(request.path("location").asText()));
            job = Job.of(
                    solvers.find(
                            request.path("kind").asText(),
                            request.path("solver").asText()),
                    request);
        }
    }

    @Setup(Level.Invocation)
    public void copyProblem() {
        job.copyProblem();
    }

    @Benchmark
    public Answer<?> solve() {
        return job.solve();
    }

    @TearDown(Level.Trial)
    public void handBackAnswer() throws IOException {
        if (!folder.isEmpty()) {
            Files.writeString(Path.of(folder, ANSWER), Json.compact(Answers.write(job.lastAnswer())));
        }
    }
}
