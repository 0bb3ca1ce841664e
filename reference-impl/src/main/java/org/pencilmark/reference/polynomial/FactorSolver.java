package org.pencilmark.reference.polynomial;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.api.polynomial.SpectralFactors.Order;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.linalg.polynomial.SolventSpectra;
import org.pencilmark.reference.ReferenceSolver;

/** A solver of {@code spectral-factors}. Its factors are multiplied out here, and their order is confirmed. */
public abstract class FactorSolver extends ReferenceSolver<SpectralFactors, SpectralFactors.Solution> {
    FactorSolver(String id, String accepts, String mustSolve) {
        super(SpectralFactors.KIND, id, accepts, mustSolve);
    }

    abstract Answer<List<Matrix>> find(Equation equation, SpectralFactors problem);

    @Override
    protected final Answer<SpectralFactors.Solution> attempt(SpectralFactors problem) {
        return ifAccepted(problem, this::findAndTest);
    }

    private Answer<SpectralFactors.Solution> findAndTest(SpectralFactors problem) {
        Equation equation = new Equation(new MatrixPolynomial(problem.coefficients()), problem.tolerance());
        Answer<List<Matrix>> found = find(equation, problem);
        if (found.isSolved() && !multipliesOut(equation, found.orElseThrow())) {
            return Answer.gaveUp("the product of its factors misses the tolerance");
        }
        if (found.isSolved() && !isInOrder(found.orElseThrow(), equation, problem)) {
            return Answer.gaveUp("its factors are in another order");
        }
        return found.map(SpectralFactors.Solution::new);
    }

    static boolean multipliesOut(Equation equation, List<Matrix> factors) {
        BalancedPolynomial balanced = equation.balanced();
        return balanced.distance(MatrixPolynomial.ofFactors(balanced.scaled().leading(), balanced.scale(factors)))
                <= Equation.MARGIN * equation.tolerance();
    }

    private static boolean isInOrder(List<Matrix> factors, Equation equation, SpectralFactors problem) {
        if (problem.order() == Order.ANY || problem.order() == Order.GIVEN) {
            return problem.given() == null || equation.haveEigenvaluesOf(factors, problem.given());
        }
        List<DoubleSummaryStatistics> moduli =
                factors.stream().map(SolventSpectra::moduli).toList();
        return IntStream.range(1, moduli.size())
                .allMatch(k -> problem.order() == Order.MINIMAL
                        ? Equation.isBelow(
                                moduli.get(k - 1).getMax(), moduli.get(k).getMin())
                        : Equation.isBelow(
                                moduli.get(k).getMax(), moduli.get(k - 1).getMin()));
    }
}
