package org.pencilmark.reference.textbook;

import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrix;

/** Broyden's method on A x - b, from B = 10 I. In exact arithmetic it needs at most 2n steps (Gay 1979). */
public final class BroydenSystem extends IterativeSystem {
    private final Budget budget;

    public BroydenSystem() {
        this(BroydenStep.BUDGET);
    }

    public BroydenSystem(Budget budget) {
        super(Promise.of("broyden-linear", ITERATIVE, "none"));
        this.budget = budget;
    }

    @Override
    UnaryOperator<Matrix> stepFor(Matrix a, Matrix b) {
        return new BroydenStep(x -> Columns.image(a, x).minus(b), a.rows(), 10);
    }

    @Override
    Budget budget(int n) {
        return budget;
    }
}
