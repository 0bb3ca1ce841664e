package org.pencilmark.api;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Hears how far a long solve has come. A solver calls {@link #report}, as often as it likes, on the thread that called
 * it. That costs next to nothing if no one listens.
 */
public final class SolverProgress {
    private static final ThreadLocal<Listener> LISTENER = new ThreadLocal<>();

    /** Receives reports, in units of the solver's choice. */
    @FunctionalInterface
    public interface Listener {
        void reached(long done, long total);
    }

    private SolverProgress() {}

    public static void report(long done, long total) {
        listener().ifPresent(listener -> listener.reached(done, total));
    }

    /** Does some work, and passes what it reports on this thread to a listener. */
    public static <T> T observing(Listener listener, Supplier<T> work) {
        Optional<Listener> outer = listener();
        LISTENER.set(listener);
        try {
            return work.get();
        } finally {
            outer.ifPresentOrElse(LISTENER::set, LISTENER::remove);
        }
    }

    /** Who listens to this thread. */
    public static Optional<Listener> listener() {
        return Optional.ofNullable(LISTENER.get());
    }
}
