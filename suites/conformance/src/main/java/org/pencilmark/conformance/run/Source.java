package org.pencilmark.conformance.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Shrinkable;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.Case;

/**
 * Cases that are reported together: one curated case, or those of one property.
 *
 * @param <P> the problem record
 */
public record Source<P extends Problem>(String id, List<Specimen<P>> specimens) {

    /**
     * A case, which is built when it is first needed and then shared by all solvers.
     *
     * @param generated whether it can shrink
     */
    public record Specimen<P extends Problem>(String id, boolean generated, Supplier<Shrinkable<Case<P>>> builder) {
        Case<P> value() {
            return builder.get().value().named(id);
        }
    }

    static <P extends Problem> Source<P> of(Case<P> given) {
        return new Source<>(
                given.id(), List.of(new Specimen<>(given.id(), false, () -> Shrinkable.unshrinkable(given))));
    }

    static <P extends Problem> Source<P> of(CaseProperty<P> property, long seed, int tries) {
        Map<Integer, Shrinkable<Case<P>>> drawn = new ConcurrentHashMap<>();
        return new Source<>(
                property.id(),
                IntStream.range(0, property.count(tries))
                        .mapToObj(number -> new Specimen<P>(
                                property.id() + "#" + number,
                                true,
                                () -> drawn.computeIfAbsent(number, k -> property.draw(seed, k))))
                        .toList());
    }
}
