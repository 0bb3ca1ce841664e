package org.pencilmark.reference.textbook;

import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.BreakdownException;

/**
 * Minimizes x* A x / 2 - Re(b* x), for a positive definite A, by exact searches along directions s. Steepest descent
 * takes the residual r as s; conjugate gradients first make it A-orthogonal to the last direction.
 */
public final class GradientIteration extends IterativeSystem {
    private final boolean conjugate;
    private final Budget budget;

    private GradientIteration(String id, boolean conjugate, Budget budget) {
        super(Promise.of(id, ITERATIVE + " & hermitian", "positive-definite & well-conditioned"));
        this.conjugate = conjugate;
        this.budget = budget;
    }

    /** Searches along the residual. */
    public static GradientIteration steepestDescent(Budget budget) {
        return new GradientIteration("steepest-descent", false, budget);
    }

    /** Searches along the part of the residual that is conjugate to the last direction. */
    public static GradientIteration conjugateGradient(Budget budget) {
        return new GradientIteration("conjugate-gradient", true, budget);
    }

    @Override
    UnaryOperator<Matrix> stepFor(Matrix a, Matrix b) {
        return new UnaryOperator<>() {
            private Matrix s = Matrices.zeros(b.rows(), 1);
            private Matrix image = s;
            private double curvature = 1;

            @Override
            public Matrix apply(Matrix x) {
                Matrix r = b.minus(Columns.image(a, x));
                s = conjugate ? r.minus(s.times(Algebra.inner(image, r).dividedBy(curvature))) : r;
                image = Columns.image(a, s);
                curvature = Algebra.inner(s, image).re();
                if (!(curvature > 0)) {
                    throw new BreakdownException("A is not positive definite");
                }
                return x.plus(s.times(Algebra.inner(s, r).dividedBy(curvature)));
            }
        };
    }

    @Override
    Budget budget(int n) {
        return budget;
    }
}
