package org.pencilmark.conformance.judge;

import java.util.EnumSet;
import java.util.Set;

/**
 * Damage to one field that leaves an answer right, and so is no fault.
 *
 * @param field the path of a {@link org.pencilmark.datasets.io.NumericField}
 */
public record Freedom(String field, Set<Damage> damage, String reason) {
    public static Freedom of(String field, String reason, Damage first, Damage... others) {
        return new Freedom(field, EnumSet.of(first, others), reason);
    }
}
