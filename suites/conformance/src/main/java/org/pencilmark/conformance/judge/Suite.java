package org.pencilmark.conformance.judge;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Status;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Dataset;
import org.pencilmark.datasets.Datasets;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.reports.Verdict;

/**
 * All that examines the solvers of one kind.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
public record Suite<P extends Problem, S>(
        Kind<P, S> kind, Judge<P, S> judge, List<Relation<P, S>> relations, List<Fault<P, S>> faults) {

    public Dataset<P> dataset() {
        return Datasets.of(kind);
    }

    /** The checks of every kind, and then this kind's own. */
    public List<Check> checks() {
        return Stream.of(
                        List.of(Check.STATUS, Check.SHAPE, Check.FINITE),
                        judge.checks(),
                        relations.isEmpty() ? List.<Check>of() : List.of(Check.RELATION))
                .flatMap(List::stream)
                .toList();
    }

    /** The relation of a name, or an {@link IllegalArgumentException} that lists the names. */
    public Relation<P, S> relation(String name) {
        return relations.stream()
                .filter(relation -> relation.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Names.unknown(
                        "relation", name, relations.stream().map(Relation::name).toList())));
    }

    /** Judges an answer. One that gives up gets {@link Verdict#GAVE_UP}, whatever its solver has promised. */
    public Judgement judge(Case<P> given, Answer<S> answer, boolean structureBinds) {
        Status status = answer.status();
        if (status == Status.GAVE_UP || status == Status.UNSUPPORTED) {
            return Judgement.of(status == Status.GAVE_UP ? Verdict.GAVE_UP : Verdict.SKIPPED);
        }
        Findings findings = new Findings();
        Status right = given.status().orElse(status == Status.INVALID_INPUT ? Status.SOLVED : status);
        boolean mayBeTrue = findings.holds(
                Check.STATUS,
                status == right,
                () -> "it says " + status + ", but "
                        + (status == Status.INVALID_INPUT ? "the input is valid" : "the right status is " + right));
        try {
            if (answer.isSolved()) {
                judge.judge(given, answer.orElseThrow(), findings);
            } else if (mayBeTrue) {
                judge.judgeNoSolution(given, answer.certificate(), findings);
            }
        } catch (BreakdownException breakdown) {
            findings.holds(
                    Check.FINITE, false, () -> "arithmetic on the answer breaks down: " + breakdown.getMessage());
        }
        return findings.conclude(kind, structureBinds);
    }

    /** The judgement that one of the checks of every kind fails, for a reason that lies outside the judge. */
    public Judgement reject(Check check, double value, double limit, String why) {
        Findings findings = new Findings();
        findings.atMost(check, value, limit, () -> why);
        return findings.conclude(kind, false);
    }
}
