package org.pencilmark.adapters.pencil;

import java.util.List;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.scalar.ComplexNumber;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.pencil.StandardEigen;

/** The eigenvalue solver of ojAlgo. */
public final class OjalgoPencils {
    private OjalgoPencils() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(Solver.of(StandardEigen.KIND, "eigenvalue", OjalgoPencils::eigenvalue)
                .accepts("real"));
    }

    private static Answer<StandardEigen.Solution> eigenvalue(StandardEigen problem) {
        int n = problem.size();
        R064Store a = R064Store.FACTORY.copy(RawStore.wrap(problem.a().toRows()));
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(a);
        if (!eigen.decompose(a)) {
            return Answer.gaveUp("decompose returned false");
        }
        List<ComplexNumber> values = eigen.getEigenvalues();
        MatrixStore<ComplexNumber> vectors = eigen.getEigenvectors();
        return Answer.solved(new StandardEigen.Solution(
                ComplexVector.of(n, i -> complex(values.get(i))),
                Matrix.ofComplex(n, n, (i, j) -> complex(vectors.get(i, j)))));
    }

    private static Complex complex(ComplexNumber z) {
        return new Complex(z.getReal(), z.getImaginary());
    }
}
