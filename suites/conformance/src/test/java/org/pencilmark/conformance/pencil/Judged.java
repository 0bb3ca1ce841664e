package org.pencilmark.conformance.pencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Verdict;

/** The judgement of one answer, with assertions on its verdict and on the check that explains it. */
public record Judged(Judgement judgement) {
    public static <P extends Problem, S> Judged of(Kind<P, S> kind, Case<P> given, Answer<S> answer) {
        return new Judged(Suites.of(kind).judge(given, answer, false));
    }

    public static <P extends Problem, S> Judged solution(Kind<P, S> kind, Case<P> given, S solution) {
        return of(kind, given, Answer.solved(solution));
    }

    /** With nothing known of the problem. */
    public static <P extends Problem, S> Judged solution(Kind<P, S> kind, P problem, S solution) {
        return solution(kind, Case.of(kind, problem), solution);
    }

    public Judged passes() {
        return has(Verdict.PASS);
    }

    public Judged isUnverified() {
        return has(Verdict.UNVERIFIED);
    }

    /** Asserts that a check has passed, and without doubt. */
    public Judged meets(String check) {
        assertThat(result(check)).matches(result -> result.passed() && !result.inconclusive());
        return this;
    }

    public Judged fails(String check) {
        assertThat(result(check)).matches(CheckResult::fails);
        return this;
    }

    public Judged fails(String check, String words) {
        assertThat(result(check).detail()).contains(words);
        return fails(check);
    }

    /** Asserts that a check could not decide, and why. */
    public Judged doubts(String check, String words) {
        assertThat(result(check)).matches(CheckResult::inconclusive);
        assertThat(result(check).detail()).contains(words);
        return this;
    }

    /** Asserts the value that a check has measured, to six digits. */
    public Judged measures(String check, double value) {
        assertThat(result(check).value()).isCloseTo(value, within(1e-6 * value));
        return this;
    }

    /** Asserts the limit of a check, to six digits. */
    public Judged allows(String check, double limit) {
        assertThat(result(check).limit()).isCloseTo(limit, within(1e-6 * limit));
        return this;
    }

    public Judged omits(String check) {
        assertThat(find(check)).isEmpty();
        return this;
    }

    private Judged has(Verdict verdict) {
        assertThat(judgement.verdict()).as("%s", judgement.checks()).isEqualTo(verdict);
        return this;
    }

    private CheckResult result(String check) {
        return find(check).orElseThrow(() -> new AssertionError(check + " is not among " + judgement.checks()));
    }

    private Optional<CheckResult> find(String check) {
        return judgement.checks().stream()
                .filter(result -> result.id().endsWith("." + check))
                .findFirst();
    }
}
