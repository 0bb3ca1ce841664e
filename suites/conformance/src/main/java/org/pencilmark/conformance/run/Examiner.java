package org.pencilmark.conformance.run;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.worker.Endpoint;
import org.pencilmark.conformance.worker.Reply;
import org.pencilmark.conformance.worker.Request;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.Verdict;

/**
 * Puts cases to one solver, and has its answers judged.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
public record Examiner<P extends Problem, S>(
        Suite<P, S> suite, SolverInfo solver, Endpoint endpoint, Duration timeout) {

    public Outcome<P> examine(Case<P> given) {
        return given.relation().isEmpty()
                ? ask(given, 1, Map.of())
                : throughRelation(given, given.relation().get());
    }

    /** Examines a case that has no relation, solving it so many times, and with further fields in the request. */
    public Outcome<P> ask(Case<P> given, int repeat, Map<String, String> extras) {
        return call(given, repeat, extras)
                .map(reply -> assess(given, reply))
                .orElseGet(() -> Outcome.skipped(given, ""));
    }

    private Optional<Reply<S>> call(Case<P> given, int repeat, Map<String, String> extras) {
        return solver.accepts().matches(given.tags())
                ? Optional.of(endpoint.solve(new Request<>(suite.kind(), solver, given, timeout, repeat, extras)))
                : Optional.empty();
    }

    private Outcome<P> assess(Case<P> given, Reply<S> reply) {
        if (reply instanceof Reply.Failed<S> failed) {
            return failed.verdict() == Verdict.WRONG
                    ? new Outcome<>(
                            given,
                            suite.reject(Check.SHAPE, 1, 0, "the reply is malformed"),
                            failed.message(),
                            Optional.empty())
                    : new Outcome<>(given, Judgement.of(failed.verdict()), failed.message(), Optional.empty());
        }
        Reply.Answered<S> answered = (Reply.Answered<S>) reply;
        Judgement judgement = suite.judge(given, answered.answer(), solver.preservesStructure());
        boolean brokenPromise =
                judgement.verdict() == Verdict.GAVE_UP && solver.mustSolve().matches(given.tags());
        return new Outcome<>(
                given,
                brokenPromise ? Judgement.of(Verdict.UNSOLVED) : judgement,
                answered.answer().message(),
                Optional.of(answered));
    }

    private Outcome<P> throughRelation(Case<P> original, Case.Transformation transformation) {
        Relation.Image<P, S> image = suite.relation(transformation.id())
                .apply(original, transformation.seed())
                .orElse(null);
        Reply<S> reply =
                image == null ? null : call(image.transformed(), 1, Map.of()).orElse(null);
        if (image == null || reply == null) {
            return Outcome.skipped(original, "");
        }
        Outcome<P> direct = assess(image.transformed(), reply);
        UnaryOperator<S> back = image.back();
        if (direct.verdict() != Verdict.PASS
                || back == null
                || !(reply instanceof Reply.Answered<S> answered)
                || !answered.answer().isSolved()) {
            return direct;
        }
        return suite.judge(original, answered.answer().map(back), false).failures().stream()
                .findFirst()
                .map(failed -> suite.reject(
                        Check.RELATION,
                        failed.value(),
                        failed.limit(),
                        failed.id() + " fails after " + transformation.id()))
                .map(judgement -> new Outcome<>(original, judgement, "", direct.reply()))
                .orElse(direct);
    }
}
