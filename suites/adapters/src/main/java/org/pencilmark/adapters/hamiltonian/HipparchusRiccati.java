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
        // Factoring G is our step, not the library's, so it is done at a scale where its absolute thresholds do no
        // harm.
        int half = h.g().maxAbs() == 0 ? 0 : Math.getExponent(h.g().maxAbs()) / 2;
        EigenDecompositionSymmetric g = new EigenDecompositionSymmetric(copy(h.g().scalb(-2 * half)));
        double[] d = g.getEigenvalues();
        RealMatrix b = g.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(d)
                        .map(x -> Math.scalb(Math.sqrt(Math.abs(x)), half))
                        .toArray()));
        RealMatrix r = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(d).map(x -> x < 0 ? -1 : 1).toArray());
        try {
            RealMatrix x = new RiccatiEquationSolverImpl(copy(h.a()), b, copy(h.q()), r).getP();
            return Answer.solved(new Riccati.Solution(Matrix.ofRows(x.getData())));
        } catch (MathRuntimeException e) {
            return Answer.gaveUp(String.valueOf(e.getMessage()));
        }
    }

    private static RealMatrix copy(Matrix a) {
        return new Array2DRowRealMatrix(a.toRows(), false);
    }
}
