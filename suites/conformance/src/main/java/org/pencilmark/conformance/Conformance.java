package org.pencilmark.conformance;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Tags;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.run.Exam;
import org.pencilmark.conformance.run.Examiner;
import org.pencilmark.conformance.run.ExampleFiles;
import org.pencilmark.conformance.run.Selection;
import org.pencilmark.conformance.run.Source;
import org.pencilmark.conformance.worker.Endpoint;
import org.pencilmark.conformance.worker.LocalEndpoint;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.datasets.io.Json;
import org.pencilmark.reports.Baseline;
import org.pencilmark.reports.FailureGroup;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.Shard;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Tally;
import org.pencilmark.reports.Trial;

/**
 * The suite as JUnit tests: one for each solver and curated case, and one for each solver and property.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicNode> conforms() {
 *     return Conformance.of(new MyProvider()).tests();
 * }
 * }</pre>
 *
 * <p>The solvers run in the JVM of the tests. Each failure is shrunk, and saved under {@code target/pencilmark}.
 */
public final class Conformance {
    private final Provider provider;
    private final List<Baseline.Entry> known = new ArrayList<>();
    private Predicate<SolverInfo> solvers = solver -> true;
    private Tags tags = Tags.ALL;
    private Level level = Level.HARD;
    private long seed = Selection.DEFAULT_SEED;
    private int tries = 100;
    private Duration timeout = Duration.ofSeconds(10);
    private Optional<List<Case<?>>> ownCases = Optional.empty();
    private Path out = Path.of("target", "pencilmark");

    private Conformance(Provider provider) {
        this.provider = provider;
    }

    public static Conformance of(Provider provider) {
        return new Conformance(provider);
    }

    /** Tests only the solvers of these kinds. */
    public Conformance kinds(Kind<?, ?>... kinds) {
        solvers = solvers.and(
                solver -> Arrays.stream(kinds).anyMatch(kind -> kind.id().equals(solver.kind())));
        return this;
    }

    /** Tests only the solvers with these ids. */
    public Conformance solvers(String... ids) {
        solvers = solvers.and(solver -> List.of(ids).contains(solver.id()));
        return this;
    }

    /** Uses only the cases that match a {@linkplain Tags tag expression}. */
    public Conformance tags(String expression) {
        tags = Tags.parse(expression);
        return this;
    }

    /** Uses the cases up to a level; by default {@code HARD}. */
    public Conformance level(Level hardest) {
        level = hardest;
        return this;
    }

    public Conformance seed(long value) {
        seed = value;
        return this;
    }

    /** Draws so many cases from each generator; by default 100. */
    public Conformance tries(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("tries cannot be negative");
        }
        tries = count;
        return this;
    }

    /** Allows a trial so long; by default 10 seconds. */
    public Conformance timeout(Duration limit) {
        timeout = limit;
        return this;
    }

    /** Uses a case file, or a folder of them, in place of the built-in cases and properties. */
    public Conformance cases(String path) {
        ownCases = Optional.of(List.copyOf(CaseFiles.readAll(Path.of(path)).values()));
        return this;
    }

    /** Takes the known failures from a baseline file. A test that has only those is skipped, not failed. */
    public Conformance baseline(Path file) {
        known.addAll(Baseline.read(file).entries());
        return this;
    }

    /**
     * Adds a known failure.
     *
     * @param source the id of a case or a generator, such as {@code lcp/degenerate}
     * @param cause the id of a check, such as {@code lcp.residual}, or {@code unsolved}, {@code crash} or {@code timeout}
     */
    public Conformance knownFailure(String solver, String source, String cause) {
        known.add(new Baseline.Entry(
                new SolverName(provider.name(), solver, source.replaceFirst("/.*", "")), source, cause));
        return this;
    }

    /** Saves the examples of failures below another folder. */
    public Conformance out(Path folder) {
        out = folder;
        return this;
    }

    /** The tests. The last of them fails if no trial at all was judged. */
    public Stream<DynamicNode> tests() {
        Sitting sitting = new Sitting(
                new LocalEndpoint(provider),
                new Selection(tags, level, seed, tries, Shard.WHOLE, ownCases),
                timeout,
                new Baseline(known),
                out);
        return Stream.concat(
                        sitting.endpoint.info().solvers().stream()
                                .filter(solvers)
                                .map(solver -> sitting.container(Suites.named(solver.kind()), solver)),
                        Stream.<DynamicNode>of(
                                DynamicTest.dynamicTest("some trial was judged", sitting::requireJudged)))
                .onClose(sitting.endpoint::close);
    }

    /** One call of {@link #tests}. */
    private static final class Sitting {
        private final Endpoint endpoint;
        private final Selection selection;
        private final Duration timeout;
        private final Baseline baseline;
        private final ExampleFiles examples;
        private long judged;

        Sitting(Endpoint endpoint, Selection selection, Duration timeout, Baseline baseline, Path out) {
            this.endpoint = endpoint;
            this.selection = selection;
            this.timeout = timeout;
            this.baseline = baseline;
            examples = new ExampleFiles(
                    new OutputFolder(out),
                    (solver, file) -> "Conformance.of(provider).solvers(" + Json.compact(TextNode.valueOf(solver.id()))
                            + ").cases(" + Json.compact(TextNode.valueOf(file.toString())) + ").tests()");
            endpoint.info().doubts().forEach(doubt -> System.err.println("Pencilmark: " + doubt));
        }

        <P extends Problem, S> DynamicNode container(Suite<P, S> suite, SolverInfo solver) {
            SolverName name = endpoint.info().nameOf(solver);
            Exam<P> exam = new Exam<>(name, new Examiner<>(suite, solver, endpoint, timeout), baseline, examples);
            List<Trial> earlier = new ArrayList<>();
            return DynamicContainer.dynamicContainer(
                    name.kind() + " " + name.label(),
                    selection.sources(suite).stream()
                            .map(source -> DynamicTest.dynamicTest(source.id(), () -> test(exam, source, earlier))));
        }

        /** Synchronized, since JUnit may run tests in parallel and an endpoint serves one thread at a time. */
        private synchronized <P extends Problem> void test(Exam<P> exam, Source<P> source, List<Trial> earlier) {
            List<Trial> trials = source.specimens().stream()
                    .flatMap(specimen -> exam.run(source, specimen, selection).stream())
                    .toList();
            earlier.addAll(trials);
            Tally tally = new Tally(trials);
            judged += tally.judged();
            baseline.mendedIn(trials)
                    .forEach(entry -> System.err.println("Pencilmark: this known failure is mended: " + entry));
            if (tally.failures() > 0) {
                Set<FailureGroup.Cause> causes = trials.stream()
                        .filter(Trial::failsGate)
                        .map(FailureGroup.Cause::of)
                        .collect(Collectors.toSet());
                throw new AssertionError(source.id() + ": " + tally + ". So far for this solver:\n"
                        + FailureGroup.of(earlier).stream()
                                .filter(group -> causes.contains(group.cause()))
                                .map(FailureGroup::explanation)
                                .collect(joining("\n")));
            }
            Assumptions.assumeTrue(
                    tally.judged() > 0 && tally.known() == 0,
                    () -> trials.isEmpty() ? "no case is selected" : tally.toString());
        }

        private synchronized void requireJudged() {
            if (judged == 0) {
                throw new AssertionError(
                        "no trial was judged: the solvers accept, or solve, none of the selected cases");
            }
        }
    }
}
