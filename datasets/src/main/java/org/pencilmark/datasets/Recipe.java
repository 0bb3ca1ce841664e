package org.pencilmark.datasets;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The choices from which a generator builds a case. Shrinking simplifies these and builds again, so that tags and known
 * answers stay true.
 *
 * @param severity from 0 to {@link #HARSHEST}: how far the generator pushes its scaling or conditioning
 * @param coarseness from 0 to {@link #COARSEST}: random entries have all their digits, one decimal, or none
 */
public record Recipe(int size, int severity, int coarseness, long seed) {
    static final int HARSHEST = 100;
    public static final int COARSEST = 2;

    private static final int OTHER_SEEDS = 12;

    /** A recipe with full-precision entries, at a given size and the generator's harshest. */
    public static Recipe of(int size, long seed) {
        return new Recipe(size, HARSHEST, 0, seed);
    }

    /**
     * The recipes that are one step simpler, the boldest first. Other sizes and entries make another problem, which may
     * pass by luck, so those steps come with several seeds.
     */
    public Stream<Recipe> simpler(int smallestSize) {
        Stream<Recipe> smaller = IntStream.of(smallestSize, smallestSize + 1, smallestSize + 2, size / 2, size - 1)
                .filter(n -> n >= smallestSize && n < size)
                .sorted()
                .distinct()
                .boxed()
                .flatMap(n -> seeds().map(other -> new Recipe(n, severity, coarseness, other)));
        Stream<Recipe> rounder = IntStream.iterate(COARSEST, c -> c > coarseness, c -> c - 1)
                .boxed()
                .flatMap(c -> seeds().map(other -> new Recipe(size, severity, c, other)));
        Stream<Recipe> milder = IntStream.of(0, severity / 2, severity * 3 / 4, severity - 4)
                .filter(s -> s >= 0 && s < severity)
                .distinct()
                .mapToObj(s -> new Recipe(size, s, coarseness, seed));
        return Stream.of(smaller, rounder, milder).flatMap(Function.identity());
    }

    private Stream<Long> seeds() {
        return LongStream.rangeClosed(0, OTHER_SEEDS).mapToObj(step -> seed + step);
    }
}
