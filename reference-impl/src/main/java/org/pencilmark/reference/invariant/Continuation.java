package org.pencilmark.reference.invariant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Require;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Matching;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Pseudo-arclength continuation of an invariant pair, after Beyn and Thümmler. A collision is a turning point of the
 * curve; there the pair takes in the outsider, and goes on in the same direction. Sparse matrices stay sparse.
 *
 * <p>An answer's iterations are the steps taken, and its evaluations include those refused.
 */
public final class Continuation extends ReferenceSolver<InvariantPairPath, InvariantPairPath.Solution> {
    private static final double FIRST_STRIDE = 0.01;
    private static final double LONGEST_STRIDE = 0.05;
    private static final double SHORTEST_STEP = 1e-14;

    /** Below this step the guard yields, since the member really crosses an outsider. */
    private static final double UNGUARDED_STEP = 1e-7;

    private final Method method;
    private final Options options;

    /** How the linear systems are solved. */
    public enum Method {
        /** The paper's scheme, with borders that include the arclength condition. */
        ARCLENGTH_BARTELS_STEWART,
        /** Two sweeps with the narrower borders of a fixed s. */
        ARCLENGTH_TWO_SOLVES
    }

    /**
     * The budget and the guard.
     *
     * @param maxSteps beyond one for each station, with those refused
     * @param guarded whether to refuse a step that passes an outsider or two turning points. The paper does not
     */
    public record Options(int maxSteps, boolean guarded) {
        public static final Options DEFAULT = new Options(5000, true);

        public Options {
            Require.positive("maxSteps", maxSteps);
        }
    }

    public Continuation(Method method) {
        this(method, Options.DEFAULT);
    }

    public Continuation(Method method, Options options) {
        super(InvariantPairPath.KIND, InvariantSolvers.idOf(method), "all", "all");
        this.method = method;
        this.options = options;
    }

    @Override
    protected Answer<InvariantPairPath.Solution> attempt(InvariantPairPath problem) {
        return new Walk(problem).run();
    }

    /** A point, with the phases that the guard compares. */
    private record Foothold(Branch.Point point, double[] phases) {
        static Foothold at(Branch.Point point) {
            return new Foothold(point, Vectors.of(point.pair().rank(), point.equations()::phase));
        }

        /** How many members have passed an outsider on the way to another point: each turns its phase by about pi. */
        long flipsUntil(Foothold next) {
            int[] partner = Matching.closest(
                    point.equations().eigenvalues(), next.point.equations().eigenvalues());
            return IntStream.range(0, phases.length)
                    .filter(j -> Math.cos(next.phases[partner[j]] - phases[j]) < 0)
                    .count();
        }
    }

    private final class Walk {
        private final InvariantPairPath problem;
        private final Branch branch;
        private final List<Double> collisions = new ArrayList<>();
        private Foothold here;
        private double delta;

        Walk(InvariantPairPath problem) {
            this.problem = problem;
            branch = new Branch(
                    problem,
                    method == Method.ARCLENGTH_TWO_SOLVES
                            ? BartelsStewart::byTwoSolves
                            : BartelsStewart::byWiderBorders);
            here = Foothold.at(branch.settle(branch.scaled(new Pair(problem.x0(), problem.lambda0())), problem.s()[0]));
            delta = FIRST_STRIDE * here.point.tangent().mu();
        }

        Answer<InvariantPairPath.Solution> run() {
            List<Pair> pairs = new ArrayList<>();
            int taken = 0;
            int tried = 0;
            for (double station : problem.s()) {
                while (here.point.s() != station) {
                    try {
                        tried++;
                        stepTowards(station);
                        taken++;
                    } catch (BreakdownException refusal) {
                        delta /= 2;
                        if (!(delta > SHORTEST_STEP)) {
                            return Answer.gaveUp(refusal.getMessage() + " at s = " + here.point.s());
                        }
                    }
                    if (tried - problem.s().length > options.maxSteps()) {
                        return Answer.gaveUp("reaches only s = " + here.point.s() + " in " + tried + " steps");
                    }
                }
                Pair pair = here.point.pair();
                if (!branch.holds(pair, station)) {
                    pair = branch.settle(pair, station).pair();
                    if (!branch.holds(pair, station)) {
                        return Answer.gaveUp("the residual stays above the tolerance at s = " + station);
                    }
                }
                pairs.add(branch.unscaled(pair));
            }
            return Answer.solved(InvariantSolvers.solutionOf(
                            pairs,
                            collisions.stream().mapToDouble(Double::doubleValue).toArray()))
                    .after(taken)
                    .withEvaluations(tried);
        }

        /** Takes one step, or throws {@link BreakdownException} to refuse it. */
        private void stepTowards(double station) {
            Branch.Point from = here.point;
            delta = Math.min(delta, LONGEST_STRIDE / from.tangent().mu());
            double wanted = delta;
            double distance = branch.distance(from, station);
            boolean lands = distance <= delta;
            delta = Math.min(delta, distance);
            Foothold next = Foothold.at(lands ? branch.land(from, station) : branch.advance(from, delta));
            boolean turned = next.point.tangent().mu() < 0;
            refuseIf(isBeyond(next.point, station) || (turned && lands), "the step overshoots a station");
            if (options.guarded() && delta > UNGUARDED_STEP) {
                refuseIf(here.flipsUntil(next) != (turned ? 1 : 0), "the step jumps to another branch");
                refuseIf(!turned && maySkipTwoTurns(from, next.point), "the step may skip two turning points");
            }
            here = turned ? collide(from, station) : next;
            delta = lands ? wanted : next.point.corrections() <= 3 ? 1.5 * delta : delta;
        }

        /**
         * Near a cusp the curve is an S, and a step across both bends flips no phase. It shows in the cubic that
         * interpolates s along the step, whose slope dips well below those at the ends.
         */
        private boolean maySkipTwoTurns(Branch.Point from, Branch.Point to) {
            double first = from.tangent().mu();
            double last = to.tangent().mu();
            double bulge = 6 * ((to.s() - from.s()) / problem.span() / to.chord() - (first + last) / 2);
            return DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                    .anyMatch(t -> first + t * (last - first) + bulge * t * (1 - t) < Math.min(first, last) / 2);
        }

        /** Finds the turning point within the last step, and starts again there with the outsider taken in. */
        private Foothold collide(Branch.Point from, double station) {
            double root;
            try {
                root = new BrentSolver(1e-9 * delta)
                        .solve(
                                100,
                                t -> (t == 0 ? from : branch.advance(from, t))
                                        .tangent()
                                        .mu(),
                                0,
                                delta);
            } catch (TooManyEvaluationsException e) {
                throw new BreakdownException("the turning point cannot be located");
            }
            Branch.Point fold = branch.advance(from, root);
            refuseIf(isBeyond(fold, station), "a station lies before the collision");
            Foothold restart = Foothold.at(branch.settle(Collision.resolve(fold, problem.maxRank()), fold.s()));
            collisions.add(fold.s());
            return restart;
        }

        private boolean isBeyond(Branch.Point point, double station) {
            return (point.s() - station) / problem.span() > 0;
        }

        private void refuseIf(boolean condition, String reason) {
            if (condition) {
                throw new BreakdownException(reason);
            }
        }
    }
}
