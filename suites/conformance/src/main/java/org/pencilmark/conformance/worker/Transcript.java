package org.pencilmark.conformance.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pencilmark.api.SolverProgress;

/** Sorts what a worker prints into replies and a log, of which the end is kept. Its memory is bounded. */
final class Transcript {
    /** The bytes of log that one solve may print. */
    static final long LOG_LIMIT = 64L << 20;

    private static final int REPLY_LIMIT =
            (int) Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 16);
    private static final int TAIL = 2000;
    private static final int MOST_PENDING = 4;
    private static final Pattern PROGRESS = Pattern.compile(ChildProcess.PROGRESS + "(\\d{1,18}) (\\d{1,18})\\s*");
    private static final byte[] MARK = ChildProcess.MARK.getBytes(UTF_8);

    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private final byte[] tail = new byte[TAIL];
    private volatile SolverProgress.Listener listener = (done, total) -> {};
    private long logged;
    private long allowed = LOG_LIMIT;

    /** What the reader of a worker waits for. */
    sealed interface Event {}

    /** A line that bore the mark, without it. */
    record Line(String text) implements Event {}

    /** More output than is allowed. */
    record Flood(String what) implements Event {}

    /** The end of the worker or of its standard output. */
    record End() implements Event {}

    BlockingQueue<Event> events() {
        return events;
    }

    /** Forgets the log so far, ahead of a request for so many solves, whose progress goes to this thread's listener. */
    synchronized void restart(int solves) {
        listener = SolverProgress.listener().orElse((done, total) -> {});
        logged = 0;
        allowed = LOG_LIMIT * solves;
    }

    /** The last lines of the log. */
    synchronized String lastWords() {
        byte[] text = new byte[(int) Math.min(logged, TAIL)];
        for (int k = 0; k < text.length; k++) {
            text[k] = tail[(int) ((logged - text.length + k) % TAIL)];
        }
        List<String> lines = new String(text, UTF_8)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        return String.join(" | ", lines.subList(Math.max(0, lines.size() - 6), lines.size()));
    }

    void readErrors(InputStream in) {
        byte[] buffer = new byte[1 << 14];
        int count = read(in, buffer);
        while (count >= 0 && log(buffer, 0, count)) {
            count = read(in, buffer);
        }
    }

    void readOutput(InputStream in) {
        byte[] buffer = new byte[1 << 16];
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int matched = 0; // how much of the mark this line has shown, or -1 once it is known to be log
        for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
            for (int from = 0; from < count; ) {
                if (matched >= 0 && matched < MARK.length) {
                    if (buffer[from] == MARK[matched]) {
                        matched++;
                        from++;
                    } else {
                        log(MARK, 0, matched);
                        matched = -1;
                    }
                    continue;
                }
                int to = endOfLine(buffer, from, count);
                boolean complete = buffer[to - 1] == '\n';
                if (matched < 0 ? !log(buffer, from, to) : !collect(line, buffer, from, to)) {
                    return;
                }
                if (complete && matched > 0) {
                    deliver(line.toString(UTF_8));
                    line = new ByteArrayOutputStream();
                }
                matched = complete ? 0 : matched;
                from = to;
            }
        }
        events.add(new End());
    }

    private void deliver(String marked) {
        Matcher progress = PROGRESS.matcher(marked);
        if (progress.matches()) {
            listener.reached(Long.parseLong(progress.group(1)), Long.parseLong(progress.group(2)));
        } else {
            events.add(new Line(marked));
        }
    }

    private boolean collect(ByteArrayOutputStream line, byte[] bytes, int from, int to) {
        if (line.size() > REPLY_LIMIT || events.size() > MOST_PENDING) {
            events.add(new Flood(
                    line.size() > REPLY_LIMIT
                            ? "its reply is longer than " + (REPLY_LIMIT >> 20) + " MB"
                            : "it replies unasked"));
            return false;
        }
        line.write(bytes, from, to - from);
        return true;
    }

    private synchronized boolean log(byte[] bytes, int from, int to) {
        for (int k = Math.max(from, to - TAIL); k < to; k++) {
            tail[(int) ((logged + k - from) % TAIL)] = bytes[k];
        }
        logged += to - from;
        if (logged > allowed) {
            events.add(new Flood("it printed more than " + (allowed >> 20) + " MB"));
        }
        return logged <= allowed;
    }

    private static int endOfLine(byte[] buffer, int from, int count) {
        int k = from;
        while (k < count - 1 && buffer[k] != '\n') {
            k++;
        }
        return k + 1;
    }

    private static int read(InputStream in, byte[] buffer) {
        try {
            return in.read(buffer);
        } catch (IOException closed) {
            return -1;
        }
    }
}
