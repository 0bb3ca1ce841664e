package org.pencilmark.reference;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Runs numbered tasks on several threads. What comes of them does not depend on how many threads there are. */
public final class Parallel {
    private Parallel() {}

    /** One for each processor that this JVM may use. */
    public static int defaultThreads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Runs tasks 0 to count - 1, and hands over their results in that order, on the calling thread. */
    public static <T> void forEachOrdered(int count, int threads, IntFunction<T> task, ObjIntConsumer<T> receiver) {
        if (threads <= 1 || count <= 1) {
            for (int k = 0; k < count; k++) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("interrupted");
                }
                receiver.accept(task.apply(k), k);
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count));
        try {
            forEachOrdered(count, pool, task, receiver);
        } finally {
            pool.shutdownNow();
        }
    }

    /** The same on a pool that the caller owns. */
    public static <T> void forEachOrdered(
            int count, ExecutorService pool, IntFunction<T> task, ObjIntConsumer<T> receiver) {
        List<Future<T>> results = IntStream.range(0, count)
                .mapToObj(k -> pool.submit(() -> task.apply(k)))
                .toList();
        for (int k = 0; k < count; k++) {
            receiver.accept(await(results.get(k)), k);
        }
    }

    private static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
