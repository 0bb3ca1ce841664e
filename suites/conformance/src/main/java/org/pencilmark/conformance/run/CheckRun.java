package org.pencilmark.conformance.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.worker.Endpoint;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.reports.Baseline;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Trial;

/** Runs the chosen cases and properties on the chosen solvers. Solvers run side by side, and each takes its cases in order. */
public record CheckRun(Selection selection, Duration timeout, int jobs, Baseline baseline, ExampleFiles examples) {

    /** One solver's exam. */
    private record Task(Contestant contestant, long steps, Consumer<Endpoint> work) {}

    public void run(List<Contestant> contestants, Journal journal) {
        Queue<Task> tasks = new ConcurrentLinkedDeque<>();
        Suites.all().forEach(suite -> tasks.addAll(tasks(suite, contestants, journal)));
        journal.begin(tasks.stream().mapToLong(Task::steps).sum());
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try {
            CompletionService<Boolean> done = new ExecutorCompletionService<>(threads);
            List<Future<Boolean>> running = Stream.generate(() -> done.submit(() -> work(tasks), true))
                    .limit(jobs)
                    .toList();
            for (int k = 0; k < running.size(); k++) {
                done.take().get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            tasks.clear();
            threads.shutdownNow();
        }
    }

    /** One job, which keeps a worker of each provider that it meets. */
    private static void work(Queue<Task> tasks) {
        Map<String, Endpoint> endpoints = new HashMap<>();
        try {
            for (Task task = tasks.poll(); task != null; task = tasks.poll()) {
                Contestant contestant = task.contestant;
                task.work.accept(endpoints.computeIfAbsent(
                        contestant.info().name(), name -> contestant.endpoints().get()));
            }
        } finally {
            endpoints.values().forEach(Endpoint::close);
        }
    }

    private <P extends Problem, S> List<Task> tasks(Suite<P, S> suite, List<Contestant> contestants, Journal journal) {
        if (contestants.stream()
                .allMatch(contestant -> contestant.solversOf(suite.kind()).isEmpty())) {
            return List.of();
        }
        List<Source<P>> sources = selection.sources(suite);
        long steps =
                sources.stream().mapToLong(source -> source.specimens().size()).sum();
        List<Task> tasks = new ArrayList<>();
        for (Contestant contestant : contestants) {
            for (SolverInfo solver : contestant.solversOf(suite.kind())) {
                SolverName name = contestant.info().nameOf(solver);
                tasks.add(new Task(
                        contestant,
                        steps,
                        endpoint -> sit(
                                name,
                                new Exam<>(name, new Examiner<>(suite, solver, endpoint, timeout), baseline, examples),
                                sources,
                                journal)));
            }
        }
        return tasks;
    }

    private <P extends Problem> void sit(SolverName name, Exam<P> exam, List<Source<P>> sources, Journal journal) {
        for (Source<P> source : sources) {
            for (Source.Specimen<P> specimen : source.specimens()) {
                journal.finished(new Trial.Key(name, specimen.id()))
                        .ifPresentOrElse(
                                exam::recall,
                                () -> exam.run(source, specimen, selection).ifPresent(journal::record));
                journal.step(name);
            }
        }
    }
}
