package org.pencilmark.reference.singular;

import org.pencilmark.api.Answer;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.reference.ReferenceSolver;

/** A method for bounds on mu. It sees M scaled by a power of two, to entries near 1. */
public abstract class MuSolver extends ReferenceSolver<StructuredSingularValue, Solution> {
    MuSolver(String id, String accepts, String mustSolve) {
        super(StructuredSingularValue.KIND, id, accepts, mustSolve);
    }

    abstract Answer<Solution> bound(StructuredSingularValue scaled);

    @Override
    protected final Answer<Solution> attempt(StructuredSingularValue problem) {
        return ifAccepted(problem, this::scaled);
    }

    private Answer<Solution> scaled(StructuredSingularValue problem) {
        int exponent = Math.getExponent(problem.m().maxAbs());
        return bound(problem.withMatrix(problem.m().toDense().scalb(-exponent)))
                .map(solution -> representable(solution.scalb(exponent)));
    }

    private static Solution representable(Solution solution) {
        if ((solution.lower() != null && solution.lower().isInfinite())
                || (solution.upper() != null && solution.upper().isInfinite())
                || (solution.delta() != null && !solution.delta().isFinite())) {
            throw new BreakdownException("the bound or its certificate overflows");
        }
        return solution;
    }
}
