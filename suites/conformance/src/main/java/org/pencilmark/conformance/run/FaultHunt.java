package org.pencilmark.conformance.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;

/** Tests the judge: puts each seeded fault of a kind to it, on the kind's cases. */
public final class FaultHunt {
    private FaultHunt() {}

    /**
     * What the judge made of one fault.
     *
     * @param failedChecks the names of the checks that failed on some case
     */
    public record Catch(String fault, Check meantFor, SortedSet<String> failedChecks) {
        public boolean caught() {
            return failedChecks.contains(meantFor.name());
        }
    }

    /** Seeds each fault into a sound solver, and judges its answers, with the checks of structure binding, until it is caught. */
    public static <P extends Problem, S> List<Catch> run(Suite<P, S> suite, Solver<P, S> sound, List<Case<P>> cases) {
        List<Case<P>> smallFirst = cases.stream()
                .filter(given -> given.relation().isEmpty() && sound.accepts().matches(given.tags()))
                .sorted(Comparator.comparingInt(given -> given.problem().size()))
                .toList();
        List<Catch> catches = new ArrayList<>();
        for (Fault<P, S> fault : suite.faults()) {
            Catch found = new Catch(fault.name(), fault.caughtBy(), new TreeSet<>());
            for (Iterator<Case<P>> next = smallFirst.iterator(); next.hasNext() && !found.caught(); ) {
                Case<P> given = next.next();
                suite.judge(given, fault.answer(given.problem(), sound::solve), true).checks().stream()
                        .filter(check -> !check.passed())
                        .forEach(check -> found.failedChecks.add(
                                check.id().substring(suite.kind().id().length() + 1)));
            }
            catches.add(found);
        }
        return catches;
    }
}
