package org.pencilmark.reference.polynomial;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.Solvent.Select;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.reference.ReferenceSolver;

/** A solver of {@code solvent}. It works on the right side only, and its result is confirmed here. */
public abstract class SolventSolver extends ReferenceSolver<Solvent, Solvent.Solution> {
    SolventSolver(String id, String accepts, String mustSolve) {
        super(Solvent.KIND, id, accepts, mustSolve);
    }

    /**
     * Finds solvents.
     *
     * @param equation that of the problem, transposed if its side is the left
     */
    abstract Answer<List<Matrix>> find(Equation equation, Solvent problem);

    @Override
    protected final Answer<Solvent.Solution> attempt(Solvent problem) {
        return ifAccepted(problem, this::findAndTest);
    }

    private Answer<Solvent.Solution> findAndTest(Solvent problem) {
        Side side = problem.side();
        Equation equation =
                new Equation(new MatrixPolynomial(side.onTheRight(problem.coefficients())), problem.tolerance());
        Answer<List<Matrix>> found = find(equation, problem);
        if (found.isSolved() && !found.orElseThrow().stream().allMatch(equation::isSolvedBy)) {
            return Answer.gaveUp("rounding errors exceed the tolerance");
        }
        if (found.isSolved() && found.orElseThrow().stream().anyMatch(equation::isUnbounded)) {
            return Answer.gaveUp("the result is so large that there may be no such solvent");
        }
        if (found.isSolved() && !isSelected(found.orElseThrow(), equation, problem)) {
            return Answer.gaveUp("reaches another solvent than the one selected");
        }
        return found.map(solvents -> new Solvent.Solution(
                side.onTheRight(solvents),
                problem.select() == Select.COMPLETE
                        ? residues(equation, solvents).map(side::onTheRight).orElse(null)
                        : null));
    }

    /** The residues are optional, and are left out where they are beyond the range of doubles. */
    private static Optional<List<Matrix>> residues(Equation equation, List<Matrix> solvents) {
        return Optional.of(Conversions.residues(equation.p(), solvents))
                .filter(all -> all.stream().allMatch(y -> y.isFinite() && y.maxAbs() > Double.MIN_NORMAL / EPS));
    }

    private static boolean isSelected(List<Matrix> solvents, Equation equation, Solvent problem) {
        return switch (problem.select()) {
            case ANY -> true;
            case DOMINANT, MINIMAL -> equation.isExtreme(solvents.get(0), problem.select() == Select.DOMINANT);
            case COMPLETE -> equation.areIndependent(solvents);
            case GIVEN -> equation.haveEigenvaluesOf(solvents, requireNonNull(problem.given()));
        };
    }
}
