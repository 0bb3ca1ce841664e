package org.pencilmark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.run.CaseProperty;
import org.pencilmark.conformance.selftest.Catch;
import org.pencilmark.conformance.selftest.SelfTest;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Datasets;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.datasets.io.Records;

/** What each kind must provide. A new kind is tested here without a line of its own. */
class EveryKindTest {
    static Stream<Named<Suite<?, ?>>> suites() {
        return Kinds.suites().map(suite -> Named.of(suite.kind().id(), suite));
    }

    /** Without its entry in a family's list of suites, a kind would escape every other test here. */
    @Test
    void everyDatasetHasASuite() {
        assertThat(Suites.all().stream().map(suite -> suite.kind().id()))
                .containsExactlyInAnyOrderElementsOf(Datasets.all().stream()
                        .map(dataset -> dataset.kind().id())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("suites")
    <P extends Problem, S> void everyFaultIsCaughtAndEveryCheckCanFail(Suite<P, S> suite) {
        SelfTest<P, S> test = new SelfTest<>(suite, Kinds.defaultSolver(suite.kind()), Kinds.cases(suite, 25));
        assertThat(test.faults())
                .as("faults, each caught by the check meant for it")
                .allMatch(Catch::caught);
        assertThat(test.damage()).as("generic damage").isNotEmpty().allMatch(Catch::caught);
        assertThat(test.falseAlarms()).isEmpty();
        assertThat(suite.judge().checks().stream()
                        .filter(check -> check.role() != Check.Role.INFORMATION)
                        .map(check -> check.idIn(suite.kind())))
                .as("checks, each of which some fault must fail")
                .isSubsetOf(test.failedChecks());
        assertThat(test.failedChecks())
                .as("checks that failed, each of which must be listed")
                .isSubsetOf(suite.checks().stream()
                        .map(check -> check.idIn(suite.kind()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("suites")
    <P extends Problem> void curatedCasesSayWhereTheyComeFrom(Suite<P, ?> suite) {
        assertThat(suite.dataset().curated()).isNotEmpty().allSatisfy(given -> {
            assertThat(given.id()).matches(suite.kind().id() + "/[a-z0-9-]+");
            assertThat(given.provenance().title()).as("title").isNotBlank();
            assertThat(given.provenance().source()).as("source").isNotBlank();
            assertThat(given.provenance().basis() != null)
                    .as("a basis, just if something is expected")
                    .isEqualTo(given.status().isPresent());
        });
    }

    @ParameterizedTest
    @MethodSource("suites")
    <P extends Problem> void casesHaveKnownTagsAndSurviveTheirFiles(Suite<P, ?> suite) {
        for (Case<P> given : Kinds.cases(suite, 3)) {
            assertThat(given.tags())
                    .as(given.id())
                    .isSubsetOf(suite.kind().tags().keySet());
            String text = CaseFiles.format(given);
            assertThat(CaseFiles.format(CaseFiles.parse(given.id(), text))).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @MethodSource("suites")
    <P extends Problem> void generatorsRepeatThemselvesAndShrink(Suite<P, ?> suite) {
        for (CaseProperty<P> property : CaseProperty.of(suite)) {
            Shrinkable<Case<P>> drawn = property.draw(7, 0);
            assertThat(CaseFiles.format(property.draw(7, 0).value())).isEqualTo(CaseFiles.format(drawn.value()));
            for (int step = 0; step < 8; step++) {
                Shrinkable<Case<P>> simpler = drawn.shrink().findFirst().orElse(drawn);
                assertThat(simpler.distance()).as(property.id()).isLessThanOrEqualTo(drawn.distance());
                drawn = simpler;
            }
            if (drawn.value().relation().isEmpty()) {
                assertNotWrong(suite, drawn.value());
            }
        }
    }

    /** A shrunk case must keep its tags and known answer true, or a failure would shrink into a false alarm. */
    private static <P extends Problem, S> void assertNotWrong(Suite<P, S> suite, Case<P> shrunk) {
        Judgement judgement =
                suite.judge(shrunk, Kinds.defaultSolver(suite.kind()).solve(Records.copy(shrunk.problem())), false);
        assertThat(judgement.failures()).as("%s", shrunk).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("suites")
    <P extends Problem> void aToleranceCanBeChangedAlone(Suite<P, ?> suite) throws ReflectiveOperationException {
        Class<P> type = suite.kind().problemType();
        if (Stream.of(type.getRecordComponents())
                .noneMatch(field -> field.getName().equals("tolerance"))) {
            return;
        }
        P problem = suite.dataset().curated().get(0).problem();
        Object changed = type.getMethod("withTolerance", double.class).invoke(problem, 0.125);
        for (RecordComponent field : type.getRecordComponents()) {
            assertThat(field.getAccessor().invoke(changed))
                    .as(field.getName())
                    .isEqualTo(
                            field.getName().equals("tolerance")
                                    ? 0.125
                                    : field.getAccessor().invoke(problem));
        }
    }

    @ParameterizedTest
    @MethodSource("suites")
    void namesAreUnique(Suite<?, ?> suite) {
        assertThat(suite.checks().stream().map(Check::name)).doesNotHaveDuplicates();
        assertThat(suite.dataset().generators().stream().map(Generator::name)).doesNotHaveDuplicates();
        assertThat(suite.dataset().benchmarks().stream().map(problem -> problem.set() + " " + problem.name()))
                .doesNotHaveDuplicates();
    }
}
