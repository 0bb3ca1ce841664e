package org.pencilmark.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.run.Examiner;
import org.pencilmark.conformance.run.Outcome;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.Verdict;

/**
 * Times one solver, in a worker that no other solver has warmed or polluted.
 *
 * <p>Every problem is first solved once and judged, which also warms the solver on all of them. Those that pass are then
 * timed, and the last timed answer is judged again, so that a solver cannot be right once and fast thereafter.
 */
final class Timing<P extends Problem, S> {
    private static final String JMH = "jmh";

    private final Examiner<P, S> examiner;
    private final Effort effort;
    private final boolean onJvm;
    private boolean warm;

    Timing(Examiner<P, S> examiner, Effort effort, boolean onJvm) {
        this.examiner = examiner;
        this.effort = effort;
        this.onJvm = onJvm;
    }

    /** Gives each problem's outcome as it becomes final, and reports each of the two steps that a problem has. */
    void run(List<Case<P>> problems, Consumer<Outcome<P>> finished, Runnable step) {
        List<Outcome<P>> passed = new ArrayList<>();
        boolean loaded = false;
        for (Case<P> problem : problems) {
            Outcome<P> outcome = examiner.ask(problem, 1, Map.of());
            if (!loaded && outcome.verdict() == Verdict.PASS) { // that time included the loading of its libraries
                outcome = examiner.ask(problem, 1, Map.of());
            }
            loaded = outcome.reply().isPresent() || (loaded && outcome.verdict() == Verdict.SKIPPED);
            step.run();
            if (outcome.verdict() == Verdict.PASS
                    && !effort.isTooSlowToRepeat(seconds(outcome), onJvm && passed.isEmpty())) {
                passed.add(outcome);
            } else {
                finished.accept(outcome);
                step.run();
            }
        }
        for (Outcome<P> first : passed) {
            finished.accept(onJvm ? byJmh(first) : byRepeating(first));
            step.run();
        }
    }

    private Outcome<P> byJmh(Outcome<P> first) {
        Outcome<P> timed = patient(50)
                .ask(
                        first.witness(),
                        1,
                        Map.of(
                                JmhWorker.EFFORT,
                                effort.name(),
                                JmhWorker.ESTIMATE,
                                Double.toString(seconds(first)),
                                JmhWorker.WARM_UP,
                                Boolean.toString(!warm)));
        warm = timed.reply().isPresent();
        return timed.reply().map(reply -> timed.timedBy(JMH, reply.seconds())).orElse(timed);
    }

    private Outcome<P> byRepeating(Outcome<P> first) {
        int repeats = effort.repeats(seconds(first));
        if (first.reply().orElseThrow().clock().equals(Trial.ROUND_TRIP)) {
            return byRoundTrips(first, repeats);
        }
        int warmUps = Math.max(effort.warmUps(seconds(first)), repeats / 4);
        Outcome<P> timed = patient(warmUps + repeats).ask(first.witness(), warmUps + repeats, Map.of());
        return timed.reply()
                .filter(reply -> reply.seconds().length > warmUps)
                .map(reply -> timed.timedBy(
                        reply.clock(), Arrays.copyOfRange(reply.seconds(), warmUps, reply.seconds().length)))
                .orElse(timed);
    }

    private Outcome<P> byRoundTrips(Outcome<P> first, int repeats) {
        double[] samples = new double[repeats];
        Outcome<P> last = first;
        for (int k = 0; k < repeats; k++) {
            last = examiner.ask(first.witness(), 1, Map.of());
            if (last.verdict() != Verdict.PASS) {
                return last;
            }
            samples[k] = seconds(last);
        }
        return last.timedBy(Trial.ROUND_TRIP, samples);
    }

    /** The time limit is for one solve. A timing is allowed some more, and time to start JVMs. */
    private Examiner<P, S> patient(int solves) {
        Duration limit = examiner.timeout().multipliedBy(Math.min(solves, 10)).plusSeconds(10);
        return new Examiner<>(examiner.suite(), examiner.solver(), examiner.endpoint(), limit);
    }

    private static double seconds(Outcome<?> outcome) {
        return outcome.reply().orElseThrow().seconds()[0];
    }
}
