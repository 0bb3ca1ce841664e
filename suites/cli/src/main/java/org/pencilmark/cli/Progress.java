package org.pencilmark.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.pencilmark.reports.Text;

/** A progress bar with the time spent and the time left, shown only on a terminal. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final int LABEL = 14;

    private final PrintWriter err;
    private @Nullable ProgressBar bar;
    private boolean closed;

    Progress(PrintWriter err) {
        this.err = err;
    }

    /** The launcher knows whether standard error is a terminal; the JVM can tell only for the other streams. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17
    private static boolean onTerminal() {
        String told = System.getProperty("pencilmark.terminal");
        return told != null ? Boolean.parseBoolean(told) : System.console() != null;
    }

    void begin(long steps) {
        if (onTerminal() && steps > 0) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(steps)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .continuousUpdate()
                    .setMaxRenderedLength(WIDTH)
                    .setConsumer(new DelegatingProgressBarConsumer(line -> show(line + "\r"), WIDTH))
                    .build();
        }
    }

    void step(String label) {
        if (bar != null) {
            bar.step().setExtraMessage((Text.oneLine(label) + " ".repeat(LABEL)).substring(0, LABEL));
        }
    }

    /** Shows a solver's own report, which comes on another thread. The bar begins with the first. */
    synchronized void reach(long done, long total) {
        if (bar == null && !closed) {
            begin(total);
        }
        if (bar != null && !closed) {
            bar.maxHint(total).stepTo(done);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (bar != null) {
            bar.close();
            show(" ".repeat(WIDTH) + "\r");
        }
    }

    private void show(String text) {
        err.print(text);
        err.flush();
    }
}
