package org.pencilmark.conformance.judge;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.OptionalDouble;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Figure;
import org.pencilmark.reports.Verdict;

/**
 * The judge's word on one answer.
 *
 * @param error the kind's measure of the answer's accuracy
 */
public record Judgement(Verdict verdict, List<CheckResult> checks, OptionalDouble error, List<Figure> figures) {

    /** A verdict that rests on no check. */
    public static Judgement of(Verdict verdict) {
        return new Judgement(verdict, List.of(), OptionalDouble.empty(), List.of());
    }

    /** The checks that make the answer wrong. */
    public List<CheckResult> failures() {
        return checks.stream().filter(CheckResult::fails).toList();
    }

    /** The verdict, and a line for each check that did not pass. */
    @Override
    public String toString() {
        return verdict
                + checks.stream()
                        .filter(check -> check.fails() || check.inconclusive())
                        .map(check -> "\n  " + check.id() + "   " + check.demand() + "\n  "
                                + (check.inconclusive() ? "inconclusive: " + check.detail() : check.measurement()))
                        .collect(joining());
    }
}
