package org.pencilmark.datasets.textbook;

import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.datasets.Expected;

/** Nothing but a status can be expected, since factors are not unique. */
public record FactorizationExpected() implements Expected<Factorization> {
    @Override
    public void requireFits(Factorization problem) {
        // There is no field that could fail to fit.
    }
}
