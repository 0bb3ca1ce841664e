package org.pencilmark.conformance.run;

import java.util.Optional;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.worker.Reply;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.Verdict;

/**
 * How a solver fared on a case.
 *
 * @param witness the case that shows it: the one that was given, or its image under a relation
 * @param reply the answer and its times, if there was one
 * @param <P> the problem record
 */
public record Outcome<P extends Problem>(
        Case<P> witness, Judgement judgement, String message, Optional<Reply.Answered<?>> reply) {
    private static final int LONGEST_MESSAGE = 1000;

    public Outcome {
        message = message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message;
    }

    public static <P extends Problem> Outcome<P> skipped(Case<P> given, String why) {
        return new Outcome<>(given, Judgement.of(Verdict.SKIPPED), why, Optional.empty());
    }

    public Verdict verdict() {
        return judgement.verdict();
    }

    /** The first check that fails, if one does. */
    public Optional<CheckResult> failedCheck() {
        return judgement.failures().stream().findFirst();
    }

    /** Whether another outcome has the same verdict, and the same check fails first. */
    public boolean failsLike(Outcome<?> other) {
        return verdict() == other.verdict()
                && failedCheck().map(CheckResult::id).equals(other.failedCheck().map(CheckResult::id));
    }

    /** This outcome, which has an answer, with other times. */
    public Outcome<P> timedBy(String clock, double[] seconds) {
        return new Outcome<>(
                witness,
                judgement,
                message,
                Optional.of(new Reply.Answered<>(reply.orElseThrow().answer(), clock, seconds)));
    }

    public Trial.Builder toTrial(SolverName solver) {
        Trial.Builder trial = Trial.of(solver, witness.id(), verdict())
                .about(witness.level().toString(), witness.problem().size(), witness.tags())
                .checks(judgement.checks())
                .message(message);
        judgement.error().ifPresent(trial::error);
        reply.ifPresent(answered -> {
            trial.timed(answered.clock(), answered.seconds());
            answered.answer().iterations().ifPresent(trial::iterations);
            answered.answer().evaluations().ifPresent(trial::evaluations);
        });
        return trial;
    }
}
