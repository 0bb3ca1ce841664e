package org.pencilmark.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.run.Contestant;
import org.pencilmark.conformance.run.Exam;
import org.pencilmark.conformance.run.Examiner;
import org.pencilmark.conformance.run.ExampleFiles;
import org.pencilmark.conformance.run.Journal;
import org.pencilmark.conformance.run.Selection;
import org.pencilmark.conformance.worker.Endpoint;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.Baseline;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Trial;

/**
 * Times the chosen solvers on a benchmark set, one after another so that none disturbs another.
 *
 * @param set the name of the benchmark set
 */
public record BenchRun(
        Selection selection, String set, Effort effort, Duration timeout, Baseline baseline, ExampleFiles examples) {

    /**
     * Runs the benchmarks.
     *
     * @param onJvm tells the contestants whose workers are {@link JmhWorker}s
     */
    public void run(List<Contestant> contestants, Predicate<Contestant> onJvm, Journal journal) {
        journal.begin(Suites.all().stream()
                .mapToLong(suite -> 2L
                        * problems(suite).size()
                        * contestants.stream()
                                .mapToLong(contestant ->
                                        contestant.solversOf(suite.kind()).size())
                                .sum())
                .sum());
        for (Suite<?, ?> suite : Suites.all()) {
            if (contestants.stream()
                    .anyMatch(contestant -> !contestant.solversOf(suite.kind()).isEmpty())) {
                run(suite, contestants, onJvm, journal);
            }
        }
    }

    private <P extends Problem, S> void run(
            Suite<P, S> suite, List<Contestant> contestants, Predicate<Contestant> onJvm, Journal journal) {
        List<Case<P>> all = problems(suite).stream().map(Supplier::get).toList();
        for (Contestant contestant : contestants) {
            for (SolverInfo solver : contestant.solversOf(suite.kind())) {
                SolverName name = contestant.info().nameOf(solver);
                List<Case<P>> open = all.stream()
                        .filter(selection::admits)
                        .filter(problem -> journal.finished(new Trial.Key(name, problem.id()))
                                .isEmpty())
                        .toList();
                IntStream.range(0, 2 * (all.size() - open.size())).forEach(k -> journal.step(name));
                try (Endpoint endpoint = contestant.endpoints().get()) {
                    Examiner<P, S> examiner = new Examiner<>(suite, solver, endpoint, timeout);
                    Exam<P> exam = new Exam<>(name, examiner, baseline, examples);
                    new Timing<>(examiner, effort, onJvm.test(contestant))
                            .run(open, outcome -> journal.record(exam.conclude(outcome)), () -> journal.step(name));
                }
            }
        }
    }

    private <P extends Problem> List<Supplier<Case<P>>> problems(Suite<P, ?> suite) {
        List<Supplier<Case<P>>> all = selection.ownCases().isPresent()
                ? selection.ownCases(suite.kind()).stream()
                        .<Supplier<Case<P>>>map(given -> () -> given)
                        .toList()
                : suite.dataset().benchmarks().stream()
                        .filter(problem -> problem.set().equals(set))
                        .<Supplier<Case<P>>>map(problem -> problem::build)
                        .toList();
        return IntStream.range(0, all.size())
                .filter(selection.shard()::holds)
                .mapToObj(all::get)
                .toList();
    }
}
