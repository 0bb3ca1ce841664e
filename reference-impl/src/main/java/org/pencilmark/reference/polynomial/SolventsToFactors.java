package org.pencilmark.reference.polynomial;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.GivenForm;
import org.pencilmark.api.polynomial.SpectralFactors;

/** The {@link Conversions} that give factors, as a solver of problems whose {@code given} holds a complete set of solvents. */
public final class SolventsToFactors extends FactorSolver {
    public SolventsToFactors() {
        super("solvents-to-factors", "from-solvents", "separated");
    }

    @Override
    Answer<List<Matrix>> find(Equation equation, SpectralFactors problem) {
        List<Matrix> solvents = requireNonNull(problem.given());
        return Answer.solved(
                problem.givenForm() == GivenForm.RIGHT_SOLVENTS
                        ? Conversions.factorsOfRightSolvents(solvents)
                        : Conversions.factorsOfLeftSolvents(equation.p().leading(), solvents));
    }
}
