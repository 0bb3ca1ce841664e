package org.pencilmark.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The quick rows of every experiment, or of those named in {@code -Dexperiments=a,b}. */
class ExperimentsTest {
    @TestFactory
    Stream<DynamicTest> quickRowsAgreeWithThePapers() {
        String chosen = System.getProperty("experiments", "");
        return Experiments.all().stream()
                .filter(experiment ->
                        chosen.isEmpty() || Arrays.asList(chosen.split(",", -1)).contains(experiment.name()))
                .map(experiment -> DynamicTest.dynamicTest(
                        experiment.name(),
                        () -> assertThat(experiment.run(Notebook.Settings.QUICK).rows())
                                .isNotEmpty()
                                .noneMatch(Notebook.Row::isRegression)));
    }
}
