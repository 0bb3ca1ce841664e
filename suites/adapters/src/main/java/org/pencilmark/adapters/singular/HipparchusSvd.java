package org.pencilmark.adapters.singular;

import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.singular.SingularValues;

/** The singular value decomposition of Hipparchus. */
public final class HipparchusSvd {
    private HipparchusSvd() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(Solver.of(SingularValues.KIND, "svd", HipparchusSvd::svd).accepts("real"));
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
