package org.pencilmark.reference.dynamics;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.reference.Parallel;

/** Threads that last for all the sweeps on a grid, since starting them anew would take a tenth of the time. */
final class Team implements AutoCloseable {
    static final Team ALONE = new Team(1);

    private final int threads;
    private final @Nullable ExecutorService pool;

    Team(int threads) {
        this.threads = threads;
        pool = threads > 1 ? Executors.newFixedThreadPool(threads) : null;
    }

    /** The results of tasks 0 to count - 1. Each thread takes the last that is left, since later nodes cost more. */
    <T> List<T> map(int count, IntFunction<T> task) {
        if (pool == null) {
            return IntStream.range(0, count).mapToObj(task).toList();
        }
        AtomicInteger left = new AtomicInteger(count);
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        Parallel.forEachOrdered(
                threads,
                pool,
                thread -> {
                    for (int k = left.decrementAndGet(); k >= 0; k = left.decrementAndGet()) {
                        results.set(k, task.apply(k));
                    }
                    return thread;
                },
                (finished, thread) -> {});
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
