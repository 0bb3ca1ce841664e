package org.pencilmark.adapters.singular;

import java.util.List;
import java.util.function.Function;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.scalar.ComplexNumber;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.singular.SingularValues;

/** The singular value decompositions of ojAlgo. */
public final class OjalgoSvd {
    private OjalgoSvd() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(
                Solver.of(SingularValues.KIND, "svd", OjalgoSvd::real).accepts("real"),
                Solver.of(SingularValues.KIND, "svd-complex", OjalgoSvd::complex)
                        .accepts("complex"));
    }

    private static Answer<SingularValues.Solution> real(SingularValues problem) {
        R064Store a = R064Store.FACTORY.copy(RawStore.wrap(problem.a().toRows()));
        return decompose(SingularValue.R064.make(a), a, x -> Matrix.of(x.getRowDim(), x.getColDim(), x::doubleValue));
    }

    private static Answer<SingularValues.Solution> complex(SingularValues problem) {
        Matrix given = problem.a();
        GenericStore<ComplexNumber> a = GenericStore.C128.make(given.rows(), given.cols());
        for (int j = 0; j < given.cols(); j++) {
            for (int i = 0; i < given.rows(); i++) {
                a.set(i, j, ComplexNumber.of(given.at(i, j).re(), given.at(i, j).im()));
            }
        }
        return decompose(
                SingularValue.C128.make(a),
                a,
                x -> Matrix.ofComplex(
                        x.getRowDim(),
                        x.getColDim(),
                        (i, j) -> new Complex(x.get(i, j).getReal(), x.get(i, j).getImaginary())));
    }

    private static <N extends Comparable<N>> Answer<SingularValues.Solution> decompose(
            SingularValue<N> svd, MatrixStore<N> a, Function<MatrixStore<N>, Matrix> convert) {
        return svd.decompose(a)
                ? Answer.solved(new SingularValues.Solution(
                        svd.getSingularValues().toRawCopy1D(), convert.apply(svd.getU()), convert.apply(svd.getV())))
                : Answer.gaveUp("decompose returned false");
    }
}
