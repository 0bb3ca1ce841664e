package org.pencilmark.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.run.Examiner;
import org.pencilmark.conformance.run.Outcome;
import org.pencilmark.conformance.worker.Endpoint;
import org.pencilmark.conformance.worker.LocalEndpoint;
import org.pencilmark.conformance.worker.ShellWords;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.complementarity.LcpProblems;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.complementarity.LcpAuto;
import org.pencilmark.reference.complementarity.Lemke;
import org.pencilmark.reference.pencil.LapackQr;

class KitTest {
    private static final Solver<Lcp, Lcp.Solution> SINGLE = Solver.of(
            Lcp.KIND,
            "single",
            problem -> new LcpAuto()
                    .solve(problem)
                    .map(solution -> new Lcp.Solution(Vectors.map(solution.x(), entry -> (float) entry))));

    @TempDir
    Path folder;

    /** What each test throws, by its name. */
    private Map<String, Throwable> run(Conformance suite) {
        Map<String, Throwable> thrown = new LinkedHashMap<>();
        suite.out(folder)
                .tries(2)
                .tests()
                .flatMap(node -> node instanceof DynamicContainer container ? container.getChildren() : Stream.of(node))
                .forEach(test -> {
                    try {
                        ((DynamicTest) test).getExecutable().execute();
                    } catch (Throwable e) {
                        thrown.put(test.getDisplayName(), e);
                    }
                });
        return thrown;
    }

    @Test
    void aBrokenSolverFailsReadablyUnlessItIsKnownTo() {
        Conformance suite = Conformance.of(Provider.of("mine", SINGLE));
        assertThat(run(suite).get("lcp/tied-ratios-3"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("WRONG  mine/single", "lcp.residual", "limit 1e-10", "replay: Conformance.of");
        suite.knownFailure("single", "lcp/tied-ratios-3", "lcp.residual")
                .knownFailure("single", "lcp/tied-ratios-3", "lcp.forward");
        assertThat(run(suite).get("lcp/tied-ratios-3")).isInstanceOf(TestAbortedException.class);
    }

    @Test
    void aSelectionOfNothingFails() {
        assertThat(run(Conformance.of(Provider.of("mine", SINGLE)).kinds(StandardEigen.KIND)))
                .containsOnlyKeys("some trial was judged");
    }

    @Test
    void aSolverThatAlwaysHangsIsCutShort() {
        AtomicInteger calls = new AtomicInteger();
        Solver<Lcp, Lcp.Solution> hanging = Solver.of(Lcp.KIND, "hangs", problem -> {
            calls.incrementAndGet();
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            return Answer.gaveUp("interrupted");
        });
        assertThat(run(Conformance.of(Provider.of("mine", hanging))
                                .tags("badly-scaled | degenerate")
                                .timeout(Duration.ofMillis(20)))
                        .values())
                .anySatisfy(e -> assertThat(e).hasMessageContaining("TIMEOUT"));
        assertThat(calls.get()).isLessThanOrEqualTo(8);
    }

    @Test
    void aFailureThatOnlyARelationShowsIsReplayedThroughIt() {
        Suite<Lcp, Lcp.Solution> real = Suites.of(Lcp.KIND);
        Relation<Lcp, Lcp.Solution> untrue = Relation.of(
                "untrue",
                "",
                (original, draw) -> Relation.Image.mappedBack(
                        original, solution -> new Lcp.Solution(Vectors.times(solution.x(), 2))));
        try (Endpoint endpoint = new LocalEndpoint(Provider.of("mine", new Lemke()))) {
            Examiner<Lcp, Lcp.Solution> examiner = new Examiner<>(
                    new Suite<>(Lcp.KIND, real.judge(), List.of(untrue), List.of()),
                    endpoint.info().solvers().get(0),
                    endpoint,
                    Duration.ofMinutes(1));
            Outcome<Lcp> outcome = examiner.examine(LcpProblems.murty(2).through(new Case.Transformation("untrue", 1)));
            assertThat(outcome.failedCheck().orElseThrow().id()).isEqualTo("lcp.relation");
            assertThat(examiner.examine(CaseFiles.parse("saved", CaseFiles.format(outcome.witness()))
                                    .as(Lcp.KIND)
                                    .orElseThrow())
                            .failsLike(outcome))
                    .isTrue();
        }
    }

    @Provide
    Arbitrary<Case<StandardEigen>> matrices() {
        return CaseArbitraries.cases(StandardEigen.KIND, Level.EXTREME);
    }

    @Property(seed = "1")
    void theArbitrariesServeAPropertyOfOnesOwn(@ForAll("matrices") Case<StandardEigen> given) {
        assertThatAnswer(StandardEigen.KIND, new LapackQr().solve(given.problem()))
                .solves(given);
    }

    @Test
    void anAssertionExplainsItself() {
        Answer<Lcp.Solution> zero = Answer.solved(new Lcp.Solution(new double[2]));
        assertThatThrownBy(() -> assertThatAnswer(Lcp.KIND, zero).solves(LcpProblems.murty(2)))
                .hasMessageContainingAll("M = [1 0; 2 1]", "lcp.residual", "measured 1, limit 1e-10");
        assertThatThrownBy(() -> assertThatAnswer(Lcp.KIND, zero).failsCheck(LcpProblems.murty(2), "lcp.size"))
                .hasMessageContaining("Expected lcp.size to fail");
    }

    @Test
    void commandsAreSplitAndQuotedAsAShellWould() {
        List<String> words = List.of("a b", "it's", "$HOME;`x`", "", "\"\\");
        assertThat(ShellWords.split(ShellWords.join(words))).isEqualTo(words);
        assertThat(ShellWords.split("a\\ b  \"c \\\"d\\e\"f")).containsExactly("a b", "c \"d\\ef");
    }
}
