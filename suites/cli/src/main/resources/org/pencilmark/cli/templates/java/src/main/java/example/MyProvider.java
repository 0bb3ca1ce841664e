package example;

import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;
import org.pencilmark.api.complementarity.Lcp;

/** A provider to start from. Replace projected Gauss-Seidel with your own method. */
public final class MyProvider implements Provider {
    @Override
    public String name() {
        return "mine";
    }

    @Override
    public List<Solver<?, ?>> solvers() {
        return List.of(Solver.of(Lcp.KIND, "gauss-seidel", MyProvider::solve).accepts("m-matrix"));
    }

    private static Answer<Lcp.Solution> solve(Lcp problem) {
        double[] x = new double[problem.size()];
        for (int sweep = 1; sweep <= 100_000; sweep++) {
            boolean grew = false; // from 0, the iterates of an M-matrix only grow
            for (int i = 0; i < x.length; i++) {
                double next = x[i] - problem.slack(x)[i] / problem.m().get(i, i);
                grew |= next > x[i] * (1 + 1e-15);
                x[i] = Math.max(x[i], next);
            }
            if (!grew) {
                return Answer.solved(new Lcp.Solution(x)).after(sweep);
            }
        }
        return Answer.gaveUp("no convergence");
    }
}
