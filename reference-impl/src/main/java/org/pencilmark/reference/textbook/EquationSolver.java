package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Norms.frobenius;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.textbook.SylvesterOperator;

/**
 * What the methods for {@code sylvester} share. The data are scaled by powers of two in a way that keeps the form, a
 * singular operator is turned away, and the residual is tested.
 */
abstract class EquationSolver extends TextbookSolver<SylvesterEquation, SylvesterEquation.Solution> {
    /** An equation A X B + C X D = E, with its data dense and of about the size 1. */
    record Equation(SylvesterEquation given, SylvesterOperator operator, double norm) {
        Matrix a() {
            return given.a();
        }

        Matrix b() {
            return given.b();
        }

        Matrix side() {
            return given.rightSide();
        }

        Matrix residual(Matrix x) {
            return operator.apply(x).minus(side());
        }

        /** The error over what is allowed. */
        double excess(Matrix x) {
            return ResidualBound.share(frobenius(residual(x)), norm * frobenius(x) + frobenius(side()))
                    / (MARGIN * given.limit());
        }

        /** Whether X is so large that rounding alone leaves a residual like the right side. */
        boolean isSwampedBy(Matrix x) {
            return norm * frobenius(x) * given.roundingLimit() > 0.005 * frobenius(side());
        }
    }

    /** What is taken out of the coefficients on the left of X, and out of those on its right. */
    private record Exponents(int left, int right) {}

    EquationSolver(Promise promise) {
        super(SylvesterEquation.KIND, promise);
    }

    abstract Answer<Matrix> solveScaled(Equation equation);

    @Override
    final Answer<SylvesterEquation.Solution> run(SylvesterEquation problem) {
        SylvesterOperator given = SylvesterOperator.of(problem);
        if (given.isSmall() && given.isSingular()) {
            return Answer.noSolution();
        }
        Exponents exponents = exponents(problem, given);
        int ofSide = Scales.exponent(problem.rightSide());
        SylvesterEquation unit = problem.map(
                left -> left.toDense().scalb(-exponents.left),
                right -> right.toDense().scalb(-exponents.right),
                Scales::normalized);
        SylvesterOperator operator = SylvesterOperator.of(unit);
        Equation equation = new Equation(unit, operator, operator.normBound());
        Answer<Matrix> answer = tested(
                solveScaled(equation).map(x -> problem.isReal() ? x.realPart() : x),
                x -> equation.excess(x) <= 1 && (operator.isSmall() || !equation.isSwampedBy(x)));
        int ofOperator =
                problem.form() == SylvesterEquation.Form.CONTINUOUS ? exponents.left : exponents.left + exponents.right;
        return rescaled(answer, ofSide - ofOperator).map(SylvesterEquation.Solution::new);
    }

    private static Exponents exponents(SylvesterEquation problem, SylvesterOperator operator) {
        int a = Scales.exponent(problem.a());
        int b = Scales.exponent(problem.b());
        return switch (problem.form()) {
            case CONTINUOUS -> new Exponents(Math.max(a, b), Math.max(a, b));
            case DISCRETE -> new Exponents((a - b) / 2, (b - a) / 2);
            case GENERALIZED ->
                new Exponents(Math.max(a, Scales.exponent(operator.c())), Math.max(b, Scales.exponent(operator.d())));
        };
    }
}
