package org.pencilmark.reference.complementarity;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;

/** One problem while it is being solved, with what several methods can share. It belongs to one thread. */
final class Workspace {
    /** The largest sparse problem that a method may turn into dense matrices. */
    private static final int DENSE_ORDER = 5000;

    private final Lcp problem;
    private final Columns columns;
    private final StoppingTest test;
    private @Nullable Equilibration scaling;

    Workspace(Lcp problem) {
        this.problem = problem;
        columns = new Columns(problem.m());
        test = new StoppingTest(problem, columns);
    }

    Lcp problem() {
        return problem;
    }

    int size() {
        return problem.size();
    }

    Columns columns() {
        return columns;
    }

    StoppingTest test() {
        return test;
    }

    Equilibration scaling() {
        if (scaling == null) {
            scaling = Equilibration.of(problem);
        }
        return scaling;
    }

    /** A copy of x0, or zero. */
    double[] start() {
        return problem.x0() == null ? new double[size()] : problem.x0().clone();
    }

    double[] slack(double[] x) {
        return columns.affine(x, problem.q());
    }

    /** Runs a method that needs n^2 numbers, unless the problem is sparse and too large for that. */
    Answer<Lcp.Solution> densely(Supplier<Answer<Lcp.Solution>> method) {
        return problem.m().isSparse() && size() > DENSE_ORDER
                ? Answer.unsupported("it needs dense matrices, and n = " + size() + " is above " + DENSE_ORDER)
                : method.get();
    }
}
