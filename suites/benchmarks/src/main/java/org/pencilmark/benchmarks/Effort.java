package org.pencilmark.benchmarks;

import java.time.Duration;
import java.util.Locale;

/** How much time to spend on each timing. */
public enum Effort {
    /** JMH inside one fresh worker for each solver. */
    QUICK(Duration.ofMillis(10), 3, 7, 1, 0),
    /** JMH in real forks, for each solver and problem. */
    THOROUGH(Duration.ofMillis(100), 8, 5, 3, 2);

    private final Duration iteration;
    private final int warmUps;
    private final int samples;
    private final int fewestSamples;
    private final int forks;

    Effort(Duration iteration, int warmUps, int samples, int fewestSamples, int forks) {
        this.iteration = iteration;
        this.warmUps = warmUps;
        this.samples = samples;
        this.fewestSamples = fewestSamples;
        this.forks = forks;
    }

    /** The length of one of JMH's iterations, each of which gives a sample. */
    Duration iteration() {
        return iteration;
    }

    int forks() {
        return forks;
    }

    /** The iterations of warm-up, for a solve of about so many seconds. A long solve warms itself. */
    int warmUps(double estimate) {
        return Math.max(forks > 0 ? 1 : 0, affordable(warmUps, estimate));
    }

    int samples(double estimate) {
        return Math.max(fewestSamples, affordable(samples, estimate));
    }

    /** The solves for a provider that times itself: as many as fill the same time, within reason. */
    int repeats(double estimate) {
        double seconds = (double) samples * Math.max(1, forks) * iteration.toNanos() / 1e9;
        return (int) Math.max(samples(estimate), Math.min(50, seconds / estimate));
    }

    /**
     * Whether a solve is so slow that the one which was judged must also serve as its timing.
     *
     * @param cold whether the solver may not be compiled yet, which can make it ten times as slow
     */
    boolean isTooSlowToRepeat(double estimate, boolean cold) {
        return this == QUICK && estimate > (cold ? 3 : 0.5);
    }

    /** How many of some iterations fit in three times their planned time. */
    private int affordable(int planned, double estimate) {
        return (int) Math.min(planned, 3.0 * planned * iteration.toNanos() / 1e9 / estimate);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
