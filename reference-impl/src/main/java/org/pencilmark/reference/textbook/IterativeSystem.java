package org.pencilmark.reference.textbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.LinearSystem;

/** An iteration for A x = b. It starts from zero for each column of b, and needs the case to give a tolerance. */
abstract class IterativeSystem extends SystemSolver {
    static final String ITERATIVE = "has-tolerance & !least-squares";

    IterativeSystem(Promise promise) {
        super(promise);
    }

    /** The map from one iterate to the next, for one right side that is not zero. It may keep a state. */
    abstract UnaryOperator<Matrix> stepFor(Matrix a, Matrix b);

    /** The budget for a system of order n. */
    abstract Budget budget(int n);

    @Override
    final Answer<Matrix> solveScaled(LinearSystem problem) {
        int n = problem.size();
        ResidualBound test = new ResidualBound(problem.a(), problem);
        List<Matrix> columns = new ArrayList<>();
        long steps = 0;
        for (int j = 0; j < problem.b().cols(); j++) {
            Matrix b = problem.b().column(j);
            Answer<Matrix> found = b.maxAbs() == 0
                    ? Answer.solved(b)
                    : budget(n).iterate(Matrices.zeros(n, 1), stepFor(problem.a(), b), x -> test.excess(x, b));
            if (!found.isSolved()) {
                return found;
            }
            columns.add(found.orElseThrow());
            steps += found.iterations().orElse(0);
        }
        return Answer.solved(Matrices.sideBySide(columns)).after(steps);
    }
}
