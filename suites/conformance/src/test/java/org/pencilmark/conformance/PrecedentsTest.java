package org.pencilmark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Suites;

/**
 * Each judge rules on stored answers as it has before: the same verdict, measures, limits and explanations. That guards
 * against a change by accident. Whether a ruling is right is the matter of the other tests.
 *
 * <p>After a change that is meant, {@code -Dregenerate} rewrites the rulings, and the diff shows what it does. The cases
 * and answers themselves stay, so they also show that files of format 1 can still be read.
 */
class PrecedentsTest {
    private static final Path FOLDER = Path.of(System.getProperty("basedir", "."), "src/test/precedents");

    static Stream<String> kinds() {
        return Kinds.suites().map(suite -> suite.kind().id()).filter(kind -> Files.exists(fileOf(kind)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theJudgeRulesAsBefore(String kind) throws IOException {
        List<Precedent> precedents =
                Files.readAllLines(fileOf(kind)).stream().map(Precedent::parse).toList();
        if (Boolean.getBoolean("regenerate")) {
            precedents = precedents.stream().map(Precedent::renewed).toList();
            Files.write(fileOf(kind), precedents.stream().map(Precedent::format).toList());
        }

        List<String> listed =
                Suites.named(kind).checks().stream().map(Check::name).toList();
        assertThat(precedents).isNotEmpty();
        for (int line = 1; line <= precedents.size(); line++) {
            Precedent precedent = precedents.get(line - 1);
            Ruling today = precedent.retry();
            assertThat(today.checks()).isSubsetOf(listed);
            assertThat(today.agreesWith(precedent.ruling()))
                    .as(
                            "%s, line %d: the ruling was%n%s%nand is now%n%s",
                            fileOf(kind), line, precedent.ruling(), today)
                    .isTrue();
        }
    }

    private static Path fileOf(String kind) {
        return FOLDER.resolve(kind + ".jsonl");
    }
}
