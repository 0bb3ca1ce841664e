package org.pencilmark.conformance.selftest;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.io.Records;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Verdict;

/**
 * Tests the judge of one kind both ways. It must accept every answer of a sound solver, and reject that solver once a
 * fault is seeded into it: each of the kind's own faults, and each kind of generic damage to each field.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
public final class SelfTest<P extends Problem, S> {
    private final Suite<P, S> suite;
    private final Solver<P, S> sound;
    private final List<Solved<P, S>> smallFirst;
    private final Set<String> failedChecks = new TreeSet<>();

    /** A case with the sound solver's answer. */
    record Solved<P extends Problem, S>(Case<P> given, Answer<S> answer) {}

    /** An answer of the sound solver that was rejected. */
    public record FalseAlarm(String id, Judgement judgement) {}

    /** Solves the cases, but for those that the solver does not accept and those with a relation. */
    public SelfTest(Suite<P, S> suite, Solver<P, S> sound, List<Case<P>> cases) {
        this.suite = suite;
        this.sound = sound;
        smallFirst = cases.stream()
                .filter(given -> given.relation().isEmpty() && sound.accepts().matches(given.tags()))
                .sorted(Comparator.comparingInt(given -> given.problem().size()))
                .map(given -> new Solved<>(given, sound.solve(Records.copy(given.problem()))))
                .toList();
    }

    public int trials() {
        return smallFirst.size();
    }

    /** Judges each answer twice: with what its case expects, and without. */
    public List<FalseAlarm> falseAlarms() {
        return smallFirst.stream()
                .flatMap(solved -> Stream.of(solved.given, solved.given.withoutExpected())
                        .map(view -> suite.judge(view, solved.answer, sound.preservesStructure()))
                        .filter(judgement -> judgement.verdict() == Verdict.WRONG)
                        .limit(1)
                        .map(judgement -> new FalseAlarm(solved.given.id(), judgement)))
                .toList();
    }

    /** Seeds the kind's own faults, with the checks of structure binding. Only the check meant for one can catch it. */
    public List<Catch> faults() {
        return suite.faults().stream().map(this::hunt).toList();
    }

    /** The ids of the checks that have failed in {@link #faults}. */
    public Set<String> failedChecks() {
        return Collections.unmodifiableSet(failedChecks);
    }

    /** Does each damage to each field of the answers to ordinary cases, but for what the judge declares harmless. */
    public List<Catch> damage() {
        return new DamageHunt<>(suite)
                .run(smallFirst.stream()
                        .filter(solved -> solved.given.level() == Level.ORDINARY && solved.answer.isSolved())
                        .toList());
    }

    private Catch hunt(Fault<P, S> fault) {
        String meant = fault.caughtBy().idIn(suite.kind());
        boolean caught = false;
        boolean caughtBlind = false;
        for (Iterator<Solved<P, S>> next = smallFirst.iterator(); next.hasNext() && !(caught && caughtBlind); ) {
            Solved<P, S> solved = next.next();
            Answer<S> answer = fault.answer(solved.given.problem(), sound::solve);
            for (CheckResult check : suite.judge(solved.given, answer, true).checks()) {
                if (!check.passed()) {
                    failedChecks.add(check.id());
                    caught |= check.id().equals(meant);
                }
            }
            caughtBlind = caughtBlind || withholdsPassBlind(suite, solved, answer);
        }
        return new Catch(fault.name(), caught, caughtBlind, "meant for " + meant);
    }

    /** Whether a faulty answer is refused a pass that the sound answer gets, when nothing is expected of the case. */
    static <P extends Problem, S> boolean withholdsPassBlind(Suite<P, S> suite, Solved<P, S> solved, Answer<S> faulty) {
        Case<P> blind = solved.given.withoutExpected();
        Verdict verdict = suite.judge(blind, faulty, true).verdict();
        return (verdict == Verdict.WRONG || verdict == Verdict.UNVERIFIED)
                && verdict != suite.judge(blind, solved.answer, true).verdict();
    }
}
