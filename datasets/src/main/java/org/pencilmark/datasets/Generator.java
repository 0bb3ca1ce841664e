package org.pencilmark.datasets;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.pencilmark.api.Problem;

/**
 * A seeded source of cases that share one kind of trouble.
 *
 * @param name unique within the kind
 * @param description what the problems are, and what they are there to catch
 * @param cost how many of a run's tries one case uses up: above 1 for cases that are slow to solve or judge
 * @param <P> the problem record
 */
public record Generator<P extends Problem>(
        String name,
        Level level,
        String description,
        int minSize,
        int maxSize,
        int cost,
        Function<Draw, Case<P>> builder) {
    private static final int ATTEMPTS = 1000;

    /** A generator of sizes 1 to 12. */
    public static <P extends Problem> Generator<P> of(
            String name, Level level, String description, Function<Draw, Case<P>> builder) {
        return new Generator<>(name, level, description, 1, 12, 1, builder);
    }

    public Generator<P> sizes(int smallest, int largest) {
        return new Generator<>(name, level, description, smallest, largest, cost, builder);
    }

    public Generator<P> costing(int tries) {
        return new Generator<>(name, level, description, minSize, maxSize, tries, builder);
    }

    /** A random recipe. Small sizes are the likelier, since most faults show there and they cost least. */
    public Recipe recipe(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double share = random.nextDouble();
        int size = minSize + (int) ((maxSize - minSize + 1) * share * Math.sqrt(share));
        return new Recipe(size, random.nextInt(Recipe.HARSHEST + 1), 0, random.nextLong());
    }

    /** Builds the case of a recipe. Empty if no attempt meets the assumptions, as may happen to a shrunk recipe. */
    public Optional<Case<P>> build(Recipe recipe) {
        Draw draw = new Draw(recipe);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                Case<P> built = builder.apply(draw);
                return Optional.of(built.named(built.kind().id() + "/" + name).at(level));
            } catch (Draw.Rejected rejected) {
                // The draw has moved on, so the next attempt differs.
            }
        }
        return Optional.empty();
    }

    /** The case of a recipe that is known to have one. */
    public Case<P> generate(Recipe recipe) {
        return build(recipe)
                .orElseThrow(() -> new IllegalStateException("the generator " + name + " has no case for " + recipe));
    }

    /** Benchmark problems of the given sizes, which are the same in every run. */
    public List<Benchmark<P>> benchmarks(int... sizes) {
        return Benchmark.series(name, n -> generate(Recipe.of(n, name.hashCode() + 1000L * n)), sizes);
    }
}
