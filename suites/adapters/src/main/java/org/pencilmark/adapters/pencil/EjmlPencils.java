package org.pencilmark.adapters.pencil;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.pencil.StandardEigen;

/** The eigenvalue solver of EJML, which has no vectors for complex eigenvalues. */
public final class EjmlPencils {
    private EjmlPencils() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(Solver.of(StandardEigen.KIND, "eig", EjmlPencils::eig).accepts("real"));
    }

    private static Answer<StandardEigen.Solution> eig(StandardEigen problem) {
        int n = problem.size();
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true);
        if (!eigen.decompose(new DMatrixRMaj(problem.a().toRows()))) {
            return Answer.gaveUp("decompose returned false");
        }
        ComplexVector values =
                ComplexVector.of(n, i -> new Complex(eigen.getEigenvalue(i).real, eigen.getEigenvalue(i).imaginary));
        List<DMatrixRMaj> vectors = IntStream.range(0, n)
                .mapToObj(eigen::getEigenVector)
                .filter(Objects::nonNull)
                .toList();
        return Answer.solved(new StandardEigen.Solution(
                values,
                vectors.size() < n
                        ? null
                        : Matrix.of(n, n, (i, j) -> vectors.get(j).get(i))));
    }
}
