package org.pencilmark.conformance;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.run.CaseProperty;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Datasets;
import org.pencilmark.datasets.Level;

/**
 * The suite's generators as jqwik arbitraries, for properties of your own. Their cases shrink in size, scale and
 * digits, and keep their tags and known answers true as they do.
 */
public final class CaseArbitraries {
    private CaseArbitraries() {}

    /** The cases of all a kind's generators, up to a level. */
    public static <P extends Problem> Arbitrary<Case<P>> cases(Kind<P, ?> kind, Level level) {
        return Arbitraries.oneOf(Datasets.of(kind).generators().stream()
                .filter(generator -> level.includes(generator.level()))
                .map(generator -> CaseProperty.of(kind, generator).arbitrary())
                .toList());
    }

    /** The cases of one generator, such as {@code degenerate}. {@code pencilmark list generators} names them. */
    public static <P extends Problem> Arbitrary<Case<P>> cases(Kind<P, ?> kind, String generator) {
        return CaseProperty.of(kind, Datasets.of(kind).generator(generator)).arbitrary();
    }
}
