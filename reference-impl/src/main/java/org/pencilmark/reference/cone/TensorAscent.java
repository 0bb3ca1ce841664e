package org.pencilmark.reference.cone;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/**
 * A method of Yu, Song, Xu and Yu, which climbs the Rayleigh quotient &lambda; of symmetric tensors on the cone to a local
 * maximum. A step costs a few passes over the distinct entries.
 */
public abstract class TensorAscent extends ReferenceSolver<TensorConeEigen, TensorConeEigen.Solution> {
    private static final double PAPER_TOLERANCE = 1e-6;

    private final boolean paper;
    private final int maxSteps;

    /** Where a climb ended, and whether its rule stopped it there. */
    record Climb(TensorModel.Point end, int steps, boolean stopped) {}

    TensorAscent(String id, boolean paper, int maxSteps) {
        super(TensorConeEigen.KIND, id, "symmetric", "none");
        this.paper = paper;
        this.maxSteps = maxSteps;
    }

    /** The first point, from a unit vector. */
    abstract TensorModel.Point first(TensorModel model, double[] x);

    /** The steps of one climb, which may remember those before. */
    abstract UnaryOperator<TensorModel.Point> steps(TensorModel model);

    @Override
    protected final Answer<TensorConeEigen.Solution> attempt(TensorConeEigen problem) {
        if (!problem.isSymmetric()) {
            return Answer.unsupported("the tensors must be given as symmetric");
        }
        TensorModel model = new TensorModel(problem, paper);
        Climb climb = climb(
                model,
                TensorModel.start(problem),
                (last, next) -> paper ? isStill(model, last, next) : model.isSolution(next.lambda(), next));
        if (climb.stopped && model.isSolution(climb.end.lambda(), climb.end)) {
            return Answer.solved(model.solution(climb.end.lambda(), climb.end)).after(climb.steps);
        }
        return Answer.<TensorConeEigen.Solution>gaveUp(
                        (climb.stopped ? "stops at a point that is no solution" : "has not converged") + " after "
                                + climb.steps + " steps")
                .after(climb.steps);
    }

    /** Climbs until a rule holds of the last point, which is empty at first, and the next. */
    final Climb climb(
            TensorModel model, double[] start, BiPredicate<Optional<TensorModel.Point>, TensorModel.Point> stop) {
        UnaryOperator<TensorModel.Point> advance = steps(model);
        Optional<TensorModel.Point> last = Optional.empty();
        TensorModel.Point point = first(model, start);
        for (int step = 0; ; step++) {
            if (point.q() <= 0) {
                throw new BreakdownException("B x^m is not positive at a point of the cone");
            }
            boolean stopped = stop.test(last, point);
            if (stopped || step >= maxSteps || !Double.isFinite(point.lambda())) {
                return new Climb(point, step, stopped);
            }
            last = Optional.of(point);
            point = advance.apply(point);
        }
    }

    /** The paper's rule: the gradient, the change of &lambda; or the step is small. */
    private static boolean isStill(TensorModel model, Optional<TensorModel.Point> last, TensorModel.Point next) {
        return Vectors.norm(model.gradient(next)) <= PAPER_TOLERANCE
                || last.filter(before -> Math.abs(next.lambda() - before.lambda()) <= PAPER_TOLERANCE
                                || Vectors.norm(Vectors.minus(next.x(), before.x())) <= PAPER_TOLERANCE)
                        .isPresent();
    }
}
