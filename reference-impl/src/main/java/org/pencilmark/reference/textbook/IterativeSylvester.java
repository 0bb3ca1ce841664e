package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.product;

import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.polynomial.SolventSpectra;

/** The iterations for Sylvester's equations. Each starts from zero, and needs the case to give a tolerance. */
public final class IterativeSylvester extends EquationSolver {
    private final Method method;
    private final Budget budget;

    /** The methods. */
    public enum Method {
        /** X = A^-1 (C - X B) if A has the larger eigenvalues, and otherwise X = (C - A X) B^-1. */
        FIXED_POINT,
        /** X = A X B - C, which sums the series of a stable discrete equation. */
        SERIES,
        /** Broyden's method on the stacked residual, from B = I / 100. */
        BROYDEN
    }

    public IterativeSylvester(Method method) {
        this(method, method == Method.BROYDEN ? BroydenStep.BUDGET : Budget.DEFAULT);
    }

    public IterativeSylvester(Method method, Budget budget) {
        super(
                switch (method) {
                    case FIXED_POINT ->
                        Promise.of("sylvester-fixed-point", "continuous & has-tolerance", "split-moduli");
                    case SERIES -> Promise.of("sylvester-series", "discrete & has-tolerance", "stable");
                    case BROYDEN -> Promise.of("sylvester-broyden", "has-tolerance & !large", "none");
                });
        this.method = method;
        this.budget = budget;
    }

    @Override
    Answer<Matrix> solveScaled(Equation equation) {
        Matrix c = equation.side();
        UnaryOperator<Matrix> step =
                switch (method) {
                    case FIXED_POINT -> fixedPoint(equation.a(), equation.b(), c);
                    case SERIES -> x -> product(equation.a(), x, equation.b()).minus(c);
                    case BROYDEN -> new BroydenStep(equation::residual, c.rows() * c.cols(), 0.01);
                };
        return budget.iterate(Matrices.zeros(c.rows(), c.cols()), step, equation::excess);
    }

    private static UnaryOperator<Matrix> fixedPoint(Matrix a, Matrix b, Matrix c) {
        DoubleSummaryStatistics ofA = SolventSpectra.moduli(a);
        DoubleSummaryStatistics ofB = SolventSpectra.moduli(b);
        if (ofA.getMin() > ofB.getMax()) {
            Lu larger = Lu.of(a);
            return x -> larger.solve(c.minus(product(x, b)));
        }
        if (ofB.getMin() > ofA.getMax()) {
            Lu larger = Lu.of(b);
            return x -> larger.solveFromRight(c.minus(product(a, x)));
        }
        throw new BreakdownException("the moduli of the eigenvalues of A and B overlap");
    }
}
