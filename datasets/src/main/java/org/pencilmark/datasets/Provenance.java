package org.pencilmark.datasets;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * Where a case comes from. Solvers and the judge see none of it.
 *
 * @param basis how the expected answer is known
 * @param printed what the source prints, also where it is wrong
 */
public record Provenance(
        @Nullable String title,
        @Nullable String source,
        @Nullable Basis basis,
        @Nullable String note,
        @Nullable JsonNode printed) {
    static final Provenance NONE = new Provenance(null, null, null, null, null);

    /** How an expected answer is known. */
    public enum Basis {
        /** In rational arithmetic or closed form. */
        EXACT,
        /** The problem was built from the answer. */
        CONSTRUCTED,
        /** Computed with 40 digits or more, then rounded. */
        HIGH_PRECISION,
        /** Two independent programs agree in double precision. */
        CROSS_CHECKED,
        /** Only the source's digits. */
        PRINTED
    }
}
