package org.pencilmark.adapters.hamiltonian;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RiccatiEquationSolverImpl;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Riccati;

/** The Riccati solver of Hipparchus. It takes B and R in place of G = B R^-1 B', so G is factored for it. */
public final class HipparchusRiccati {
    private HipparchusRiccati() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(
                Solver.of(Riccati.KIND, "riccati", HipparchusRiccati::solve).mustSolve("!unsolvable"));
    }

    private static Answer<Riccati.Solution> solve(Riccati problem) {
        Blocks h = problem.blocks();
        // Factoring G is our step, not the library's. A unit diagonal keeps its grading, and is out of reach of the
        // library's absolute thresholds.
        double[] scale = Arrays.stream(h.g().diagonal().re())
                .map(x -> x == 0 ? 1 : Math.sqrt(Math.abs(x)))
                .toArray();
        int n = scale.length;
        EigenDecompositionSymmetric g = new EigenDecompositionSymmetric(
                copy(Matrix.of(n, n, (i, j) -> h.g().get(i, j) / (scale[i] * scale[j]))));
        double[] d = withoutRoundingErrors(g.getEigenvalues());
        RealMatrix b = copy(Matrix.of(
                n,
                n,
                (i, j) -> h.g().column(i).maxAbs() == 0
                        ? 0
                        : scale[i] * g.getV().getEntry(i, j) * Math.sqrt(Math.abs(d[j]))));
        RealMatrix r = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(d).map(x -> x < 0 ? -1 : 1).toArray());
        try {
            RealMatrix x = new RiccatiEquationSolverImpl(copy(h.a()), b, copy(h.q()), r).getP();
            return Answer.solved(new Riccati.Solution(Matrix.ofRows(x.getData())));
        } catch (MathRuntimeException e) {
            return Answer.gaveUp(String.valueOf(e.getMessage()));
        }
    }

    /** The rank of G is kept, like its zero rows: the root of a rounding error would steer a state that G cannot. */
    private static double[] withoutRoundingErrors(double[] values) {
        double noise = values.length
                * Math.ulp(1.0)
                * Arrays.stream(values).map(Math::abs).max().orElse(0);
        return Arrays.stream(values).map(x -> Math.abs(x) <= noise ? 0 : x).toArray();
    }

    private static RealMatrix copy(Matrix a) {
        return new Array2DRowRealMatrix(a.toRows(), false);
    }
}
