package org.pencilmark.reference.complementarity;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The default for {@code lcp}: takes the first verified answer of block pivoting, Lemke's method, a search for a Farkas
 * certificate, Lemke's method with other covering vectors, and enumeration.
 *
 * <p>No single method will do: Lemke's needs 2^n pivots on Murty's problem, and block pivoting fails on a singular M.
 */
public final class LcpAuto extends ReferenceSolver<Lcp, Lcp.Solution> {
    private static final List<Function<Lcp, Answer<Lcp.Solution>>> STAGES = stages();

    public LcpAuto() {
        super(
                Lcp.KIND,
                "lcp-auto",
                "all",
                "p-matrix | positive-semidefinite | strictly-copositive | infeasible | small");
    }

    @Override
    protected Answer<Lcp.Solution> attempt(Lcp problem) {
        long iterations = 0;
        for (Function<Lcp, Answer<Lcp.Solution>> stage : STAGES) {
            Answer<Lcp.Solution> answer = stage.apply(problem);
            iterations += answer.iterations().orElse(0);
            if (answer.isSolved() || answer.status() == Status.NO_SOLUTION) {
                return answer.after(iterations);
            }
        }
        return Answer.gaveUp("none of its methods found a solution or a certificate");
    }

    private static List<Function<Lcp, Answer<Lcp.Solution>>> stages() {
        List<Function<Lcp, Answer<Lcp.Solution>>> stages = new ArrayList<>();
        stages.add(new BlockPivot(new BlockPivot.Options(3, n -> n + 50))::solve);
        stages.add(new Lemke()::solve);
        stages.add(problem -> FarkasSearch.certificate(problem)
                .map(Answer::<Lcp.Solution>noSolution)
                .orElseGet(() -> Answer.gaveUp("finds no certificate")));
        for (long seed : new long[] {1, 2, 3, 4, 5}) {
            stages.add(new Lemke(new Lemke.Options(
                    true, n -> new SplittableRandom(seed).doubles(n, 0.1, 1).toArray()))::solve);
        }
        stages.add(new Enumeration()::solve);
        return List.copyOf(stages);
    }
}
