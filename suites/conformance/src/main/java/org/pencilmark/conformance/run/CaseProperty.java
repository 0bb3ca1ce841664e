package org.pencilmark.conformance.run;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;

/**
 * A source of generated cases that shrink, in jqwik's terms: a generator, or a relation over the generators.
 *
 * @param id such as {@code lcp/degenerate}
 * @param cost how many of a run's tries one case uses up
 * @param bySeed the case of a seed
 * @param <P> the problem record
 */
public record CaseProperty<P extends Problem>(
        String id, Level level, int cost, LongFunction<Shrinkable<Case<P>>> bySeed) {
    private static final int ATTEMPTS = 50;

    /** The generators of a kind, and then its relations. */
    public static <P extends Problem> List<CaseProperty<P>> of(Suite<P, ?> suite) {
        return Stream.concat(
                        suite.dataset().generators().stream().map(generator -> of(suite.kind(), generator)),
                        suite.relations().stream().map(relation -> of(suite, relation)))
                .toList();
    }

    public static <P extends Problem> CaseProperty<P> of(Kind<P, ?> kind, Generator<P> generator) {
        return new CaseProperty<>(
                kind + "/" + generator.name(),
                generator.level(),
                generator.cost(),
                seed -> RecipeShrinkable.of(generator, seed, UnaryOperator.identity()));
    }

    /** Relations start from the ordinary generators, whose answers survive a change of scale or basis. */
    private static <P extends Problem> CaseProperty<P> of(Suite<P, ?> suite, Relation<P, ?> relation) {
        List<Generator<P>> bases = suite.dataset().generators().stream()
                .filter(generator -> generator.level() == Level.ORDINARY)
                .toList();
        int cost = 2 * bases.stream().mapToInt(Generator::cost).min().orElseThrow();
        return new CaseProperty<>(suite.kind() + "/relation/" + relation.name(), Level.ORDINARY, cost, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Case.Transformation transformation = new Case.Transformation(relation.name(), random.nextInt());
            Shrinkable<Case<P>> candidate;
            int attempt = 0;
            do {
                candidate = RecipeShrinkable.of(
                        bases.get(random.nextInt(bases.size())),
                        random.nextLong(),
                        built -> built.through(transformation));
            } while (++attempt < ATTEMPTS
                    && relation.apply(candidate.value(), transformation.seed()).isEmpty());
            return candidate;
        });
    }

    /** How many cases a run of so many tries draws. */
    public int count(int tries) {
        return (tries + cost - 1) / cost;
    }

    /** One of a run's cases. It depends on nothing but the run's seed, this property's id and its number. */
    public Shrinkable<Case<P>> draw(long runSeed, int number) {
        long seed = new SplittableRandom(runSeed).nextLong() ^ new SplittableRandom(id.hashCode()).nextLong();
        return bySeed.apply(new SplittableRandom(seed + number).nextLong());
    }

    public Arbitrary<Case<P>> arbitrary() {
        return Arbitraries.fromGenerator(random -> bySeed.apply(random.nextLong()));
    }
}
