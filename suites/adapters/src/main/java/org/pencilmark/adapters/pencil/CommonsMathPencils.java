package org.pencilmark.adapters.pencil;

import java.util.List;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Solver;
import org.pencilmark.api.pencil.StandardEigen;

/** The eigenvalue solver of Commons Math. */
public final class CommonsMathPencils {
    private CommonsMathPencils() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(Solver.of(StandardEigen.KIND, "eigen", CommonsMathPencils::eigen)
                .accepts("real"));
    }

    private static Answer<StandardEigen.Solution> eigen(StandardEigen problem) {
        try {
            EigenDecomposition eigen =
                    new EigenDecomposition(new Array2DRowRealMatrix(problem.a().toRows(), false));
            double[] im = eigen.getImagEigenvalues();
            return Answer.solved(new StandardEigen.Solution(
                    ComplexVector.of(eigen.getRealEigenvalues(), im),
                    RealStorage.unpack(eigen.getV().getData(), im)));
        } catch (MaxCountExceededException e) {
            return Answer.gaveUp(String.valueOf(e.getMessage()));
        }
    }
}
