package org.pencilmark.adapters.singular;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.singular.SingularValues;

/** The singular value decomposition of Commons Math. */
public final class CommonsMathSvd {
    private CommonsMathSvd() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(
                Solver.of(SingularValues.KIND, "svd", CommonsMathSvd::svd).accepts("real"));
    }

    private static Answer<SingularValues.Solution> svd(SingularValues problem) {
        SingularValueDecomposition svd = new SingularValueDecomposition(
                new Array2DRowRealMatrix(problem.a().toRows(), false));
        return Answer.solved(new SingularValues.Solution(
                svd.getSingularValues(),
                Matrix.ofRows(svd.getU().getData()),
                Matrix.ofRows(svd.getV().getData())));
    }
}
