package org.pencilmark.conformance.run;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Recipe;

/** A generated case that shrinks by its recipe, so that each smaller case is again one that its generator could make. */
record RecipeShrinkable<P extends Problem>(
        Generator<P> generator, Recipe recipe, UnaryOperator<Case<P>> finish, Case<P> value)
        implements Shrinkable<Case<P>> {

    static <P extends Problem> Shrinkable<Case<P>> of(
            Generator<P> generator, long seed, UnaryOperator<Case<P>> finish) {
        Recipe recipe = generator.recipe(seed);
        return new RecipeShrinkable<>(generator, recipe, finish, finish.apply(generator.generate(recipe)));
    }

    @Override
    public Stream<Shrinkable<Case<P>>> shrink() {
        return recipe.simpler(generator.minSize())
                .flatMap(simpler -> generator.build(simpler).map(finish).stream()
                        .map(built -> new RecipeShrinkable<>(generator, simpler, finish, built)));
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.of(
                recipe.size() - (long) generator.minSize(),
                Recipe.COARSEST - (long) recipe.coarseness(),
                recipe.severity());
    }
}
