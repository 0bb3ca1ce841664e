package org.pencilmark.conformance.selftest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Damage;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.selftest.SelfTest.Solved;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.NumericField;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.Verdict;

/** Does each {@link Damage} to each field of right answers, and sees whether the judge objects. */
final class DamageHunt<P extends Problem, S> {
    /** So many answers take each damage, and the others only while it is not caught. */
    private static final int SAMPLE = 20;

    private final Suite<P, S> suite;
    private final Random random = new Random(1);

    private record Target<P extends Problem, S>(Solved<P, S> solved, NumericField<S> field) {}

    DamageHunt(Suite<P, S> suite) {
        this.suite = suite;
    }

    List<Catch> run(List<Solved<P, S>> answers) {
        Map<String, List<Target<P, S>>> byField = new LinkedHashMap<>();
        for (Solved<P, S> solved : answers) {
            // An answer that lacks the structure would be rejected whatever the damage.
            if (suite.judge(solved.given(), solved.answer(), true).verdict() == Verdict.PASS) {
                for (NumericField<S> field : NumericField.of(
                        solved.answer().orElseThrow(), suite.kind().solutionType())) {
                    byField.computeIfAbsent(field.path(), path -> new ArrayList<>())
                            .add(new Target<>(solved, field));
                }
            }
        }
        List<Catch> catches = new ArrayList<>();
        byField.forEach((path, targets) -> {
            Collections.shuffle(targets, random);
            for (Damage damage : Damage.values()) {
                if (!isHarmless(path, damage)) {
                    hunt(path, damage, targets).ifPresent(catches::add);
                }
            }
        });
        return catches;
    }

    private boolean isHarmless(String path, Damage damage) {
        return suite.judge().freedoms().stream()
                .anyMatch(freedom ->
                        freedom.field().equals(path) && freedom.damage().contains(damage));
    }

    /** There is no catch if the damage changes no answer. */
    private Optional<Catch> hunt(String path, Damage damage, List<Target<P, S>> targets) {
        int damaged = 0;
        int rejected = 0;
        boolean caughtBlind = false;
        for (Iterator<Target<P, S>> next = targets.iterator();
                next.hasNext() && (damaged < SAMPLE || rejected == 0 || !caughtBlind); ) {
            Target<P, S> target = next.next();
            Case<P> given = target.solved.given();
            Optional<Answer<S>> answer = damage.apply(
                            target.field, suite.judge().errorLimit(given.problem()), random)
                    .map(Answer::solved);
            if (answer.isPresent()) {
                damaged++;
                rejected += suite.judge(given, answer.get(), true).verdict() == Verdict.WRONG ? 1 : 0;
                caughtBlind = caughtBlind || SelfTest.withholdsPassBlind(suite, target.solved, answer.get());
            }
        }
        return damaged == 0
                ? Optional.empty()
                : Optional.of(new Catch(
                        path + ": " + damage,
                        rejected > 0,
                        caughtBlind,
                        "rejected " + rejected + " of " + Text.count(damaged, "answer")));
    }
}
