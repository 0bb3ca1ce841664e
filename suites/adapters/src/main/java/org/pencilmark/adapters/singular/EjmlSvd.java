package org.pencilmark.adapters.singular;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.singular.SingularValues;

/** The singular value decomposition of EJML, which leaves the sorting to a call of its own. */
public final class EjmlSvd {
    private EjmlSvd() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(Solver.of(SingularValues.KIND, "svd", EjmlSvd::svd).accepts("real"));
    }

    private static Answer<SingularValues.Solution> svd(SingularValues problem) {
        DMatrixRMaj a = new DMatrixRMaj(problem.a().toRows());
        SingularValueDecomposition_F64<DMatrixRMaj> svd =
                DecompositionFactory_DDRM.svd(a.numRows, a.numCols, true, true, true);
        if (!svd.decompose(a)) {
            return Answer.gaveUp("decompose returned false");
        }
        DMatrixRMaj u = svd.getU(null, false);
        DMatrixRMaj w = svd.getW(null);
        DMatrixRMaj v = svd.getV(null, false);
        SingularOps_DDRM.descendingOrder(u, false, w, v, false);
        return Answer.solved(new SingularValues.Solution(matrix(w).diagonal().re(), matrix(u), matrix(v)));
    }

    private static Matrix matrix(DMatrixRMaj a) {
        return Matrix.of(a.numRows, a.numCols, a::get);
    }
}
