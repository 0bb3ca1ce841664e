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
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.StandardEigen;

/** The eigenvalue solvers of ojAlgo. */
public final class OjalgoPencils {
    private OjalgoPencils() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(
                Solver.of(StandardEigen.KIND, "eigenvalue", OjalgoPencils::eigenvalue)
                        .accepts("real"),
                Solver.of(GeneralizedEigen.KIND, "generalised", OjalgoPencils::generalised)
                        .accepts("symmetric & definite"));
    }

    private static Answer<StandardEigen.Solution> eigenvalue(StandardEigen problem) {
        R064Store a = store(problem.a());
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(a);
        return eigen.decompose(a)
                ? Answer.solved(new StandardEigen.Solution(values(eigen), vectors(eigen)))
                : Answer.gaveUp("decompose returned false");
    }

    /** ojAlgo reduces by the Cholesky factor of B, and offers nothing for other pencils. */
    private static Answer<GeneralizedEigen.Solution> generalised(GeneralizedEigen problem) {
        R064Store a = store(problem.a());
        Eigenvalue.Generalised<Double> eigen = Eigenvalue.R064.makeGeneralised(a, Eigenvalue.Generalisation.A_B);
        if (!eigen.decompose(a, store(problem.b()))) {
            return Answer.gaveUp("decompose returned false");
        }
        ComplexVector values = values(eigen);
        return Answer.solved(new GeneralizedEigen.Solution(values, values.map(value -> Complex.ONE), vectors(eigen)));
    }

    private static R064Store store(Matrix a) {
        return R064Store.FACTORY.copy(RawStore.wrap(a.toRows()));
    }

    private static ComplexVector values(Eigenvalue<Double> eigen) {
        return ComplexVector.of(
                eigen.getEigenvalues().stream().map(OjalgoPencils::complex).toList());
    }

    private static Matrix vectors(Eigenvalue<Double> eigen) {
        MatrixStore<ComplexNumber> vectors = eigen.getEigenvectors();
        return Matrix.ofComplex(vectors.getRowDim(), vectors.getColDim(), (i, j) -> complex(vectors.get(i, j)));
    }

    private static Complex complex(ComplexNumber z) {
        return new Complex(z.getReal(), z.getImaginary());
    }
}
