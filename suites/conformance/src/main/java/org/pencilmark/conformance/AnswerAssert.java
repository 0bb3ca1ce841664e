package org.pencilmark.conformance;

import org.assertj.core.api.AbstractAssert;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.Verdict;

/**
 * AssertJ assertions that put one answer to the judge.
 *
 * <pre>{@code
 * assertThatAnswer(Lcp.KIND, answer).solves(problem);
 * }</pre>
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
public final class AnswerAssert<P extends Problem, S> extends AbstractAssert<AnswerAssert<P, S>, Answer<S>> {
    private final Kind<P, S> kind;
    private boolean structureBinds;

    private AnswerAssert(Kind<P, S> kind, Answer<S> answer) {
        super(answer, AnswerAssert.class);
        this.kind = kind;
    }

    public static <P extends Problem, S> AnswerAssert<P, S> assertThatAnswer(Kind<P, S> kind, Answer<S> answer) {
        return new AnswerAssert<>(kind, answer);
    }

    /** Makes the checks of structure bind in the assertions that follow. */
    public AnswerAssert<P, S> withStructure() {
        structureBinds = true;
        return this;
    }

    /** Asserts that the judge passes the answer: a solution, or a proof that there is none. */
    public AnswerAssert<P, S> solves(P problem) {
        return solves(Case.of(kind, problem));
    }

    /** As {@link #solves(Problem)}, with what a case knows of the answer. */
    public AnswerAssert<P, S> solves(Case<P> given) {
        Judgement judgement = judge(given);
        if (judgement.verdict() != Verdict.PASS) {
            throw failure("Expected a right answer to%n  %s%nbut the answer (%s) is %s", given, actual, judgement);
        }
        return this;
    }

    /** Asserts that the answer is wrong, and that a check such as {@code lcp.residual} is among those that fail. */
    public AnswerAssert<P, S> failsCheck(P problem, String checkId) {
        return failsCheck(Case.of(kind, problem), checkId);
    }

    public AnswerAssert<P, S> failsCheck(Case<P> given, String checkId) {
        Judgement judgement = judge(given);
        if (judgement.failures().stream().noneMatch(check -> check.id().equals(checkId))) {
            throw failure("Expected %s to fail on%n  %s%nbut the verdict is %s", checkId, given, judgement);
        }
        return this;
    }

    private Judgement judge(Case<P> given) {
        isNotNull();
        return Suites.of(kind).judge(given, actual, structureBinds);
    }
}
