package org.pencilmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pencilmark.datasets.Gallery;

/** A solver's progress crosses from its worker to the bar of {@code solve}. */
class SolveProgressTest {
    @Test
    void anEnumerationDrawsABarAndTheAnswerStaysClean() {
        String a = Arrays.deepToString(Gallery.hilbert(13).toRows());
        System.setProperty("pencilmark.terminal", "true");
        try {
            Cli run = Cli.run("solve", "--kind", "pareto-spectrum", "A=" + a).exits(0);
            assertThat(run.err()).contains("/8192");
            assertThat(run.out()).startsWith("{").doesNotContain("progress");
        } finally {
            System.clearProperty("pencilmark.terminal");
        }
    }
}
