package org.pencilmark.benchmarks;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.run.Examiner;
import org.pencilmark.conformance.worker.Endpoint;
import org.pencilmark.conformance.worker.JvmWorker;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.conformance.worker.WorkerEndpoint;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.reports.Trial;

/** What a whole trial of order 10 costs: the request to a JVM worker, its default solver, the reply and the judge. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class TrialCost {
    @Param({"lcp", "standard-eigen"})
    public String kind;

    @Param("class:org.pencilmark.reference.ReferenceProvider")
    public String provider;

    private Endpoint worker;
    private Iterator<Supplier<Trial>> trials;

    @Setup
    public void startWorker() {
        worker = new WorkerEndpoint(provider, JvmWorker.command(JvmWorker.class, provider));
        List<Supplier<Trial>> all = trials(Suites.named(kind), worker);
        trials = Stream.iterate(0, k -> (k + 1) % all.size()).map(all::get).iterator();
    }

    @Benchmark
    public Trial trial() {
        return trials.next().get();
    }

    @TearDown
    public void endWorker() {
        worker.close();
    }

    private static <P extends Problem, S> List<Supplier<Trial>> trials(Suite<P, S> suite, Endpoint worker) {
        SolverInfo solver = worker.info().solvers().stream()
                .filter(candidate -> candidate.kind().equals(suite.kind().id()))
                .findFirst()
                .orElseThrow();
        Examiner<P, S> examiner = new Examiner<>(suite, solver, worker, Duration.ofSeconds(10));
        return suite.dataset().generators().stream()
                .flatMap(generator -> LongStream.range(0, 10).mapToObj(seed -> generator.generate(Recipe.of(10, seed))))
                .<Supplier<Trial>>map(given -> () -> examiner.examine(given)
                        .toTrial(worker.info().nameOf(solver))
                        .build())
                .toList();
    }
}
