package org.pencilmark.conformance.judge;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.Problems;

/**
 * Decides, from a problem and an answer alone, whether the answer is right. It never runs or consults a solver.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
public interface Judge<P extends Problem, S> {
    /** The kind's own checks. Those that {@link Check} defines belong to every kind. */
    List<Check> checks();

    /** Judges a solution, which may be malformed in any way short of a null in a required field. */
    void judge(Case<P> given, S solution, Findings findings);

    /** Judges the claim that there is no solution. By default it is false, as it is where every problem has one. */
    default void judgeNoSolution(Case<P> given, Optional<Certificate> certificate, Findings findings) {
        findings.holds(Check.STATUS, false, () -> "every problem of this kind has a solution");
    }

    /** The damage that leaves this kind's answers right. The self-test demands that all other damage is caught. */
    default List<Freedom> freedoms() {
        return List.of();
    }

    /** About how large an error a right answer may have, relative to its largest entry. It scales the self-test's damage. */
    default double errorLimit(P problem) {
        return Math.max(30 * problem.size() * EPS, Problems.tolerance(problem).orElse(0));
    }

    /** Judges a claim of no solution that comes without proof: it stands only on what the case expects. */
    static void takeOnExpectation(Case<?> given, Findings findings) {
        if (given.status().isEmpty()) {
            findings.unverified(Check.STATUS, "no-solution comes without a proof, and the right status is not known");
        }
    }
}
