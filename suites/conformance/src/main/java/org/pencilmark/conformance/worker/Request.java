package org.pencilmark.conformance.worker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Map;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.SolverProgress;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.Encoder;
import org.pencilmark.datasets.io.Json;
import org.pencilmark.datasets.io.Problems;

/**
 * One call of a solver.
 *
 * @param repeat how often to solve
 * @param extras further fields, which only a worker of our own understands
 * @param <P> the problem record
 * @param <S> the solution record
 */
public record Request<P extends Problem, S>(
        Kind<P, S> kind, SolverInfo solver, Case<P> given, Duration timeout, int repeat, Map<String, String> extras) {

    public static <P extends Problem, S> Request<P, S> once(
            Kind<P, S> kind, SolverInfo solver, Case<P> given, Duration timeout) {
        return new Request<>(kind, solver, given, timeout, 1, Map.of());
    }

    /** The request as the protocol has it. A solver sees nothing of what is expected. */
    ObjectNode toJson(boolean withTypes) {
        ObjectNode json =
                Json.object().put("op", "solve").put("solver", solver.id()).put("kind", solver.kind());
        Problems.writeInto(json, given.problem(), solver.sparse() ? Encoder.AS_STORED : Encoder.DENSE);
        given.tags().forEach(json.putArray("tags")::add);
        json.put("repeat", repeat);
        extras.forEach(json::put);
        if (SolverProgress.listener().isPresent()) {
            json.put("progress", true);
        }
        return withTypes ? json.set("types", Encoder.describe(kind.problemType())) : json;
    }
}
