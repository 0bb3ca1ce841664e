package org.pencilmark.reference.complementarity;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.reference.ReferenceSolver;

/** A reference solver of {@code ncp}. Besides the record {@link Ncp}, it takes F and its Jacobian as functions. */
public abstract class NcpSolver extends ReferenceSolver<Ncp, Ncp.Solution> {

    NcpSolver(String id, String mustSolve) {
        super(Ncp.KIND, id, "all", mustSolve);
    }

    abstract Answer<Ncp.Solution> run(NcpModel model, double[] start);

    /**
     * Finds x &ge; 0 with F(x) &ge; 0 and x'F(x) = 0. Both functions are called only at points x &ge; 0, among them 0,
     * which sets the scales. Where they are not defined they should return NaN or an infinity.
     *
     * @throws org.pencilmark.api.InvalidProblemException if the start or the tolerance is invalid, or a function returns a wrong shape
     */
    public final Answer<Ncp.Solution> solve(
            UnaryOperator<double[]> f, Function<double[], Matrix> jacobian, double[] start, double tolerance) {
        Require.that(start.length > 0, "the start must not be empty");
        Require.length("start", start, start.length);
        Require.tolerance(tolerance);
        return counted(NcpModel.of(f, jacobian, start.length, tolerance), start);
    }

    @Override
    protected final Answer<Ncp.Solution> attempt(Ncp problem) {
        return counted(NcpModel.of(problem), problem.start());
    }

    private Answer<Ncp.Solution> counted(NcpModel model, double[] start) {
        return unlessItBreaksDown(() -> run(model, start)).withEvaluations(model.evaluations());
    }
}
