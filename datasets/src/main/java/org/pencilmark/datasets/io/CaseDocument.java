package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.Provenance;

/**
 * The outer fields of a case file.
 *
 * @param schema where an editor finds the schema; otherwise ignored
 */
record CaseDocument(
        @Key("$schema") @Nullable String schema,
        @Default("1") int format,
        @Nullable String id,
        String kind,
        @Nullable String title,
        @Nullable String source,
        @Default("[]") List<String> tags,
        @Default("ordinary") Level level,
        JsonNode input,
        @Nullable Double tolerance,
        @Nullable JsonNode expected,
        Provenance.@Nullable Basis basis,
        @Nullable JsonNode printed,
        @Nullable String note,
        Case.@Nullable Transformation relation) {
    static final int FORMAT = 1;

    /** Refuses a later format, before any complaint about the fields that it may have added. */
    static void requireKnownFormat(JsonNode root) {
        Place place = Place.ROOT.field("format");
        if (root.has("format") && NumberReader.integer(root.get("format"), place) != FORMAT) {
            throw place.fault("this version of Pencilmark reads format " + FORMAT + ", not " + root.get("format"));
        }
    }
}
