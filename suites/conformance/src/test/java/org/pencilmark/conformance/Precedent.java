package org.pencilmark.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Key;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.Answers;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.datasets.io.Encoder;
import org.pencilmark.datasets.io.Json;
import org.pencilmark.datasets.io.Records;

/**
 * A stored case and answer, with what the judge found. It is one line of a file in {@code precedents/}.
 *
 * @param origin the solver or the fault that gave the answer
 * @param ruling absent from a line that is new
 */
record Precedent(
        String origin,
        @Key("case") JsonNode given,
        JsonNode answer,
        @Nullable Ruling ruling) {

    static Precedent parse(String line) {
        return Records.read(Json.parse("a precedent", line), Precedent.class, "a precedent");
    }

    String format() {
        return Json.compact(Encoder.AS_STORED.write(this));
    }

    /** This precedent, with today's ruling if that differs. */
    Precedent renewed() {
        Ruling today = retry();
        return today.agreesWith(ruling) ? this : new Precedent(origin, given, answer, today);
    }

    Ruling retry() {
        return retry(CaseFiles.parse(origin, Json.compact(given)));
    }

    private <P extends Problem> Ruling retry(Case<P> parsed) {
        return retry(Suites.of(parsed.kind()), parsed);
    }

    private <P extends Problem, S> Ruling retry(Suite<P, S> suite, Case<P> parsed) {
        return Ruling.of(suite.judge(parsed, Answers.read(answer, suite.kind()).answer(), true));
    }
}
