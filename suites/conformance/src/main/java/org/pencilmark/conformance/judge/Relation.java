package org.pencilmark.conformance.judge;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;

/**
 * A metamorphic relation: a change to a problem whose effect on the answer is known.
 *
 * @param transform makes the image of a case, or nothing where the relation does not apply
 * @param <P> the problem record
 * @param <S> the solution record
 */
public record Relation<P extends Problem, S>(
        String name, String description, BiFunction<Case<P>, Draw, Optional<Image<P, S>>> transform) {

    /**
     * A transformed case. A solver's answer must be right for it, and then also for the original once it is mapped back.
     *
     * @param transformed with only the tags that are still true; {@link Case#withProblem} starts one
     * @param back maps a solution back; null where the change alters the norms, so that only {@code expected} carries over
     */
    public record Image<P extends Problem, S>(
            Case<P> transformed, @Nullable UnaryOperator<S> back) {
        public static <P extends Problem, S> Image<P, S> mappedBack(Case<P> transformed, UnaryOperator<S> back) {
            return new Image<>(transformed, back);
        }

        public static <P extends Problem, S> Image<P, S> alone(Case<P> transformed) {
            return new Image<>(transformed, null);
        }
    }

    /** A relation that applies to every case. */
    public static <P extends Problem, S> Relation<P, S> of(
            String name, String description, BiFunction<Case<P>, Draw, Image<P, S>> transform) {
        return new Relation<>(name, description, transform.andThen(Optional::of));
    }

    /** This relation, on those cases only that meet a condition. */
    public Relation<P, S> where(Predicate<Case<P>> applies) {
        return new Relation<>(
                name,
                description,
                (original, draw) -> applies.test(original) ? transform.apply(original, draw) : Optional.empty());
    }

    public Optional<Image<P, S>> apply(Case<P> original, int seed) {
        return transform.apply(original, new Draw(Recipe.of(original.problem().size(), seed)));
    }
}
