package org.pencilmark.conformance.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** One life of a worker: lines go in, and marked lines come out, within a time limit. */
final class ChildProcess implements AutoCloseable {
    static final String MARK = "@@ ";

    /** After the mark, starts a line that is no reply but says how far a solve has come. */
    static final String PROGRESS = "progress ";

    private static final Map<Integer, String> SIGNALS = Map.of(
            4,
            "SIGILL",
            6,
            "SIGABRT",
            8,
            "SIGFPE",
            9,
            "SIGKILL, as on running out of memory",
            11,
            "SIGSEGV",
            15,
            "SIGTERM");

    private final ProcessTree tree;
    private final Transcript transcript = new Transcript();
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> daemon("pencilmark-input", task));
    private final Thread errors;

    /** Why there is no reply. */
    static final class Silence extends Exception {
        private static final long serialVersionUID = 1L;

        private final boolean timeout;

        Silence(boolean timeout, String message) {
            super(message);
            this.timeout = timeout;
        }

        boolean isTimeout() {
            return timeout;
        }
    }

    ChildProcess(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        Machine.THREAD_VARIABLES.forEach(name -> builder.environment().putIfAbsent(name, "1"));
        tree = ProcessTree.start(builder);
        Process process = tree.root();
        Thread output = daemon("pencilmark-output", () -> transcript.readOutput(process.getInputStream()));
        errors = daemon("pencilmark-errors", () -> transcript.readErrors(process.getErrorStream()));
        output.start();
        errors.start();
        // A surviving child of the worker can hold its output open, so its death is watched for too.
        daemon("pencilmark-watch", () -> {
                    process.onExit().join();
                    await(output);
                    transcript.events().add(new Transcript.End());
                })
                .start();
    }

    static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    static CancellationException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        CancellationException cancelled = new CancellationException("interrupted");
        cancelled.initCause(cause);
        return cancelled;
    }

    /** Whether it has died or spoken since its last reply, so that it cannot be trusted with another request. */
    boolean isOutOfStep() {
        return !transcript.events().isEmpty();
    }

    /** Sends a line, and returns the reply to it. After a {@link Silence}, the process has been ended. */
    String exchange(String request, int solves, Duration timeout) throws Silence {
        transcript.restart(solves);
        byte[] bytes = (request + "\n").getBytes(UTF_8);
        writer.execute(() -> send(bytes));
        Transcript.Event event;
        try {
            event = transcript.events().poll(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
        if (event instanceof Transcript.Line line) {
            return line.text();
        }
        String what = event == null
                ? "it hangs"
                : event instanceof Transcript.Flood flood ? "flood of output: " + flood.what() : ending();
        tree.end();
        await(errors);
        ProcessTree.holdIfShuttingDown();
        String log = transcript.lastWords();
        throw new Silence(
                event == null,
                what + (log.isEmpty() || event instanceof Transcript.Flood ? "" : "; its last words: " + log));
    }

    /** Closes its input, gives it a moment to end by itself, and then ends it and its children. */
    @Override
    public void close() {
        writer.execute(() -> {
            try {
                tree.root().getOutputStream().close();
            } catch (IOException alreadyGone) {
                // It is ended below in any case.
            }
        });
        writer.shutdown();
        exits(Duration.ofMillis(500));
        tree.end();
    }

    private void send(byte[] bytes) {
        try {
            tree.root().getOutputStream().write(bytes);
            tree.root().getOutputStream().flush();
        } catch (IOException brokenPipe) {
            // The worker has died or closed its input, which the wait for its reply reports.
        }
    }

    private String ending() {
        if (!exits(Duration.ofSeconds(1))) {
            return "it closed its output";
        }
        int code = tree.root().exitValue();
        if (code == 128 + 2 || code == 128 + 15 || code == 128 + 1) {
            // Ctrl-C reaches the worker and us at once; let our own shutdown begin before this counts as a crash.
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
        }
        return "it died with exit code " + code
                + (SIGNALS.containsKey(code - 128) ? " (" + SIGNALS.get(code - 128) + ")" : "");
    }

    private boolean exits(Duration within) {
        return !tree.root()
                .onExit()
                .completeOnTimeout(tree.root(), within.toMillis(), TimeUnit.MILLISECONDS)
                .join()
                .isAlive();
    }

    private static void await(Thread reader) {
        try {
            reader.join(500);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
