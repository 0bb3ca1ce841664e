package org.pencilmark.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.api.AbstractAssert;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Expected;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Verdict;

/** Assertions on a judgement and on its single checks, which are named without their kind. */
public final class JudgementAssert extends AbstractAssert<JudgementAssert, Judgement> {
    private JudgementAssert(Judgement judgement) {
        super(judgement, JudgementAssert.class);
    }

    public static JudgementAssert assertThatJudgement(Judgement judgement) {
        return new JudgementAssert(judgement);
    }

    public static <P extends Problem, S> JudgementAssert judging(Kind<P, S> kind, P problem, S solution) {
        return judging(kind, Case.of(kind, problem), solution);
    }

    public static <P extends Problem, S> JudgementAssert judging(Kind<P, S> kind, Case<P> given, S solution) {
        return judgingAnswer(kind, given, Answer.solved(solution));
    }

    public static <P extends Problem, S> JudgementAssert judging(
            Kind<P, S> kind, P problem, Expected<P> known, S solution) {
        return judging(kind, Case.of(kind, problem).expecting(known), solution);
    }

    public static <P extends Problem, S> JudgementAssert judgingNoSolution(Kind<P, S> kind, P problem) {
        return judgingAnswer(kind, Case.of(kind, problem), Answer.noSolution());
    }

    public static <P extends Problem, S> JudgementAssert judgingAnswer(
            Kind<P, S> kind, Case<P> given, Answer<S> answer) {
        return new JudgementAssert(Suites.of(kind).judge(given, answer, false));
    }

    public JudgementAssert passes() {
        return hasVerdict(Verdict.PASS);
    }

    public JudgementAssert fails(String name) {
        assertThat(check(name).fails()).as("%s fails in %s", name, actual).isTrue();
        return this;
    }

    public JudgementAssert fails(String name, String words) {
        assertThat(check(name).detail()).as("%s", actual).contains(words);
        return fails(name);
    }

    /** That one check is met, whatever the verdict. */
    public JudgementAssert meets(String name) {
        assertThat(check(name)).matches(check -> check.passed() && !check.inconclusive(), "is met");
        return this;
    }

    public JudgementAssert isUnverified() {
        return hasVerdict(Verdict.UNVERIFIED);
    }

    /** That a check cannot decide, and so withholds the pass. */
    public JudgementAssert isUnverified(String name, String words) {
        return isUnverified().leavesOpen(name, words);
    }

    /** That a check cannot decide, whatever the verdict. */
    public JudgementAssert leavesOpen(String name, String words) {
        assertThat(check(name).inconclusive())
                .as("%s is open in %s", name, actual)
                .isTrue();
        assertThat(check(name).detail()).contains(words);
        return this;
    }

    public JudgementAssert omits(String name) {
        assertThat(actual.checks()).noneMatch(check -> check.id().endsWith("." + name));
        return this;
    }

    /** That a check measures a value, to four digits. */
    public JudgementAssert measures(String name, double value) {
        assertThat(check(name).value()).as(name).isCloseTo(value, withinPercentage(0.01));
        return this;
    }

    /** That a check has a limit, to four digits. */
    public JudgementAssert allows(String name, double limit) {
        assertThat(check(name).limit()).as(name).isCloseTo(limit, withinPercentage(0.01));
        return this;
    }

    private JudgementAssert hasVerdict(Verdict verdict) {
        assertThat(actual.verdict()).as("%s", actual).isEqualTo(verdict);
        return this;
    }

    private CheckResult check(String name) {
        return actual.checks().stream()
                .filter(check -> check.id().endsWith("." + name))
                .findFirst()
                .orElseThrow(() -> failure("%s is not checked in %s", name, actual));
    }
}
