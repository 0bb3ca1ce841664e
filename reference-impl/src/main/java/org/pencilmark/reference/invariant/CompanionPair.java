package org.pencilmark.reference.invariant;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.linalg.invariant.ScaledCompanion;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The baseline for a small polynomial: the ordered complex QZ decomposition of its scaled companion pencil. The
 * linearization may lose accuracy, which Newton's method then restores.
 */
public final class CompanionPair extends ReferenceSolver<InvariantPair, InvariantPair.Solution> {
    public CompanionPair() {
        super(InvariantPair.KIND, "companion-qz", "polynomial & small", "all");
    }

    @Override
    protected Answer<InvariantPair.Solution> attempt(InvariantPair problem) {
        return ifAccepted(problem, this::linearize);
    }

    private Answer<InvariantPair.Solution> linearize(InvariantPair problem) {
        StoppingTest test = StoppingTest.of(problem);
        List<Matrix> coefficients = IntStream.rangeClosed(0, problem.degree())
                .mapToObj(k -> test.form()
                        .combination(f -> Complex.of(f.power() == k ? 1 : 0))
                        .matrix())
                .toList();
        return BorderedNewton.polish(ScaledCompanion.of(coefficients).nearest(problem.target(), problem.count()), test)
                .map(pair -> Answer.solved(new InvariantPair.Solution(pair.x(), pair.lambda())))
                .orElseGet(() -> Answer.gaveUp("the residual stays above the tolerance"));
    }
}
