package org.pencilmark.reference.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.SolverProgress;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.dynamics.Sampling;
import org.pencilmark.reference.ReferenceSolver;

/** A reference solver of {@code complementarity-system}: a scheme for one grid, which is run on each in turn. */
public abstract class SystemSolver extends ReferenceSolver<ComplementaritySystem, ComplementaritySystem.Solution> {
    /** The cases whose static problems have a solution that our LCP solvers find. */
    static final String WELL_POSED = "(p-matrix | semidefinite | least-element) & !infeasible";

    private final Claims claims;

    record Claims(int order, double floor, boolean nodal) {}

    /** The result on one grid, with a column for each node. */
    public record Trajectory(Matrix x, Matrix u) {
        static Trajectory of(double[][] x, double[][] u) {
            return new Trajectory(Sampling.matrix(x.length, k -> x[k]), Sampling.matrix(u.length, k -> u[k]));
        }
    }

    SystemSolver(String id, String accepts, String mustSolve, Claims claims) {
        super(ComplementaritySystem.KIND, id, accepts, mustSolve);
        this.claims = claims;
    }

    /** Why the method is not made for a problem on grids of these rising numbers of steps, if it is not. */
    abstract Optional<String> objection(ComplementaritySystem problem, int... steps);

    /** Runs the scheme. It throws {@link BreakdownException} where it cannot go on. */
    abstract Answer<Trajectory> integrate(ComplementaritySystem problem, Axis grid);

    /** Solves on one grid, whatever the problem's own grids are. */
    public final Answer<Trajectory> solveOn(ComplementaritySystem problem, int steps) {
        Require.positive("steps", steps);
        return objection(problem, steps)
                .map(Answer::<Trajectory>unsupported)
                .orElseGet(() -> guarded(problem, new Axis(0, problem.horizon(), steps)));
    }

    @Override
    protected final Answer<ComplementaritySystem.Solution> attempt(ComplementaritySystem problem) {
        Optional<String> objection = objection(problem, problem.steps());
        if (objection.isPresent()) {
            return Answer.unsupported(objection.get());
        }
        List<Matrix> x = new ArrayList<>();
        List<Matrix> u = new ArrayList<>();
        long iterations = 0;
        for (Axis grid : problem.grids()) {
            Answer<Trajectory> answer = guarded(problem, grid);
            if (!answer.isSolved()) {
                return Answer.gaveUp("with " + grid.steps() + " steps, " + answer.message());
            }
            x.add(answer.orElseThrow().x());
            u.add(answer.orElseThrow().u());
            iterations += answer.iterations().orElse(0);
            SolverProgress.report(x.size(), problem.steps().length);
        }
        return Answer.solved(new ComplementaritySystem.Solution(x, u, claims.order, claims.floor, claims.nodal))
                .after(iterations);
    }

    private Answer<Trajectory> guarded(ComplementaritySystem problem, Axis grid) {
        try {
            Answer<Trajectory> answer = integrate(problem, grid);
            boolean overflows = answer.solution()
                    .filter(found -> !found.x.isFinite() || !found.u.isFinite())
                    .isPresent();
            return overflows ? Answer.gaveUp("the solution overflows") : answer;
        } catch (BreakdownException breakdown) {
            return Answer.gaveUp(String.valueOf(breakdown.getMessage()));
        }
    }
}
