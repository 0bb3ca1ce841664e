package org.pencilmark.reference.textbook;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;

/**
 * How long an iteration may run.
 *
 * @param maxSteps the most steps
 * @param patience the most steps in a row that may pass without halving the error
 */
public record Budget(int maxSteps, int patience) {
    public static final Budget DEFAULT = new Budget(10_000, 500);

    public Budget {
        if (maxSteps < 1 || patience < 1) {
            throw new IllegalArgumentException(
                    "maxSteps and patience must be at least 1, but are " + maxSteps + " and " + patience);
        }
    }

    /** So many steps, whatever the error does meanwhile. */
    public static Budget of(int maxSteps) {
        return new Budget(maxSteps, maxSteps);
    }

    /**
     * Repeats a step until the error is small enough.
     *
     * @param excess the error of an iterate over the error that is allowed
     */
    <T> Answer<T> iterate(T start, UnaryOperator<T> step, ToDoubleFunction<T> excess) {
        T iterate = start;
        double goal = Double.POSITIVE_INFINITY;
        int lastHalving = 0;
        for (int steps = 0; ; steps++) {
            double error = excess.applyAsDouble(iterate);
            if (error <= 1) {
                return Answer.solved(iterate).after(steps);
            }
            if (error < goal) {
                goal = error / 2;
                lastHalving = steps;
            }
            if (Double.isNaN(error) || steps == maxSteps || steps - lastHalving == patience) {
                String trouble = Double.isNaN(error) ? "diverges" : "has not converged";
                return Answer.<T>gaveUp(trouble + " after " + steps + " steps").after(steps);
            }
            iterate = step.apply(iterate);
        }
    }
}
