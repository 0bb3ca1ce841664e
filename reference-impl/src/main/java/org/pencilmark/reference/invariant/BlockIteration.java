package org.pencilmark.reference.invariant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Require;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.Tall;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Block inverse iteration and the block Newton method of Demyanko and Nechepurenko (2018). Both factor T once, at the
 * target, so they suit the largest problems. They need X to have full rank and T to be nearly linear.
 *
 * <p>An answer's evaluations are the columns to which the factors were applied.
 */
public final class BlockIteration extends ReferenceSolver<InvariantPair, InvariantPair.Solution> {
    /** After so many steps in which the least residual has not halved, the iteration has failed. */
    private static final int PATIENCE = 30;

    /** Beyond this bend the iteration may settle on eigenvalues that are not the nearest. */
    private static final double SAFE_BEND = 0.1;

    /** Up to this order, counting the eigenvalues is cheap enough to do always. */
    private static final int ALWAYS_COUNTED = 30;

    private final Method method;
    private final Options options;

    /** The variants. Those with an incomplete factorization solve with T by GMRES. */
    public enum Method {
        BLOCK_INVERSE_ITERATION(false, false),
        BLOCK_NEWTON(true, false),
        BLOCK_INVERSE_ITERATION_ILU(false, true),
        BLOCK_NEWTON_ILU(true, true);

        private final boolean newton;
        private final boolean incomplete;

        Method(boolean newton, boolean incomplete) {
            this.newton = newton;
            this.incomplete = incomplete;
        }
    }

    /**
     * The budgets, and when Newton's method takes over.
     *
     * @param warmUp the least number of inverse steps before that
     * @param switchBelow the residual must also be below this. The paper has no such test, and so may find a wrong set
     * @param dropTolerance of an incomplete factorization
     * @param seed of the random start
     */
    public record Options(
            int maxInverseSteps, int maxNewtonSteps, int warmUp, double switchBelow, double dropTolerance, long seed) {
        public static final Options DEFAULT = new Options(500, 50, 10, 0.01, 1e-4, 0);

        public Options {
            Require.positive("maxInverseSteps", maxInverseSteps);
            Require.positive("maxNewtonSteps", maxNewtonSteps);
            Require.positive("dropTolerance", dropTolerance);
        }

        /** The paper's schedule: ten inverse steps and five of Newton's. */
        public static Options published(long seed) {
            return new Options(10, 5, 10, Double.POSITIVE_INFINITY, DEFAULT.dropTolerance, seed);
        }
    }

    /**
     * How an iteration went.
     *
     * @param last the last iterate, which T(target) makes orthonormal up to a factor
     * @param residuals the 2-norm of R after each step
     * @param rounds how many rounds the small equation took in each step
     */
    public record Course(
            InvariantPair.Solution last, boolean converged, List<Double> residuals, List<Integer> rounds, int solves) {}

    public BlockIteration(Method method) {
        this(method, Options.DEFAULT);
    }

    public BlockIteration(Method method, Options options) {
        super(InvariantPair.KIND, InvariantSolvers.idOf(method), "all", "index-one & separated & weakly-nonlinear");
        this.method = method;
        this.options = options;
    }

    @Override
    protected Answer<InvariantPair.Solution> attempt(InvariantPair problem) {
        if (problem.count() > problem.size()) {
            return Answer.gaveUp("X cannot have full rank, since count exceeds n");
        }
        StoppingTest test = StoppingTest.of(problem);
        BlockSteps steps = stepsOf(test);
        Course course = iterate(steps, test, problem.count());
        if (!course.converged) {
            return Answer.gaveUp("no convergence in " + course.residuals.size() + " steps");
        }
        Pair pair = new Pair(course.last.x(), course.last.lambda());
        double radius = pair.eigenvalues()
                .map(z -> z.minus(problem.target()))
                .asColumn()
                .maxAbs();
        if ((problem.size() <= ALWAYS_COUNTED || !(steps.bendAt(radius) <= SAFE_BEND)) && test.findsOneMissed(pair)) {
            return Answer.gaveUp("converges to eigenvalues that are not the nearest");
        }
        return Answer.solved(course.last).after(course.residuals.size()).withEvaluations(course.solves);
    }

    /** Iterates, and reports whatever comes of it. It needs count &le; n, and may throw {@link BreakdownException}. */
    public Course trace(InvariantPair problem) {
        StoppingTest test = StoppingTest.of(problem);
        return iterate(stepsOf(test), test, problem.count());
    }

    private BlockSteps stepsOf(StoppingTest test) {
        return new BlockSteps(test.form(), test.target(), method.incomplete ? options.dropTolerance() : 0);
    }

    private Course iterate(BlockSteps steps, StoppingTest test, int p) {
        BlockSteps.State state = steps.start(p, options.seed());
        List<Double> residuals = new ArrayList<>();
        List<Integer> rounds = new ArrayList<>();
        double residual = 1;
        int newtonSteps = 0;
        boolean converged = false;
        while (!converged && !hasStalled(residuals)) {
            int done = residuals.size();
            boolean newton = method.newton
                    && (newtonSteps > 0 || (done >= options.warmUp() && residual <= options.switchBelow()));
            if (newton ? newtonSteps++ == options.maxNewtonSteps() : done == options.maxInverseSteps()) {
                break;
            }
            state = newton ? steps.newtonStep(state) : steps.inverseStep(state);
            residual = Norms.two(state.residual());
            residuals.add(residual);
            rounds.add(state.rounds());
            // The whole test costs more than a step, so it waits until it has a chance.
            converged = residual <= 100 * test.tolerance() * test.form().weight(test.target()) * Tall.norm(state.x())
                    && test.passes(steps.unshifted(state));
        }
        Pair last = steps.unshifted(state);
        return new Course(
                new InvariantPair.Solution(last.x(), last.lambda()), converged, residuals, rounds, steps.solves());
    }

    private static boolean hasStalled(List<Double> residuals) {
        int earlier = residuals.size() - PATIENCE;
        return earlier > 0 && !(Collections.min(residuals) < Collections.min(residuals.subList(0, earlier)) / 2);
    }
}
