package org.pencilmark.adapters.pencil;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.pencil.StandardEigen;

/** The eigenvalue solvers of Hipparchus. */
public final class HipparchusPencils {
    private HipparchusPencils() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(
                Solver.of(StandardEigen.KIND, "eigen", problem -> converging(() -> general(problem)))
                        .accepts("real"),
                Solver.of(StandardEigen.KIND, "eigen-symmetric", problem -> converging(() -> symmetric(problem)))
                        .accepts("symmetric"));
    }

    private static StandardEigen.Solution general(StandardEigen problem) {
        EigenDecompositionNonSymmetric eigen = new EigenDecompositionNonSymmetric(
                new Array2DRowRealMatrix(problem.a().toRows(), false));
        ComplexVector values = ComplexVector.of(Arrays.stream(eigen.getEigenvalues())
                .map(z -> new Complex(z.getReal(), z.getImaginary()))
                .toList());
        var vectors = IntStream.range(0, values.size())
                .mapToObj(eigen::getEigenvector)
                .toList();
        return new StandardEigen.Solution(
                values,
                Matrix.ofComplex(
                        values.size(),
                        values.size(),
                        (i, j) -> new Complex(
                                vectors.get(j).getEntry(i).getReal(),
                                vectors.get(j).getEntry(i).getImaginary())));
    }

    private static StandardEigen.Solution symmetric(StandardEigen problem) {
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(
                new Array2DRowRealMatrix(problem.a().toRows(), false));
        return new StandardEigen.Solution(
                ComplexVector.real(eigen.getEigenvalues()),
                Matrix.ofRows(eigen.getV().getData()),
                true);
    }

    private static <S> Answer<S> converging(Supplier<S> method) {
        try {
            return Answer.solved(method.get());
        } catch (MathIllegalStateException e) {
            return Answer.gaveUp(String.valueOf(e.getMessage()));
        }
    }
}
