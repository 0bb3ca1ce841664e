package org.pencilmark.datasets.dynamics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Exponential;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.Sampling;

/**
 * Predicts the error of either Euler scheme on a planted system over [0, 1]. To first order it is h e, where
 * e' = J e + x'' / 2 with homogeneous end conditions. J = A - B D^-1 C on the support of u, where D must be regular.
 */
final class EulerError {
    private static final int STEPS = 32;

    private EulerError() {}

    /** The largest entry of e, with each relative to the largest modulus of its state. */
    static double constant(PlantedSystem planted, ComplementaritySystem problem) {
        int n = problem.size();
        Axis grid = new Axis(0, 1, STEPS);
        double[][] rate = Sampling.of(planted.rate(), grid);
        Map<BitSet, Matrix> flows = new HashMap<>();

        // e at each node is this matrix times (e(0), 1).
        List<Matrix> responses =
                new ArrayList<>(List.of(Matrices.sideBySide(Matrices.identity(n), Matrices.zeros(n, 1))));
        for (int k = 1; k <= STEPS; k++) {
            double[] w = Expression.valuesAt(planted.w(), 0, grid.at(k - 0.5));
            BitSet support = new BitSet();
            IntStream.range(0, w.length).filter(i -> w[i] == 0).forEach(support::set);
            Matrix flow = flows.computeIfAbsent(
                    support, s -> Exponential.of(closedLoop(problem, s).times(grid.step())));
            // The trapezoidal rule: half of the step's defect enters at each of its ends.
            Matrix half = Matrices.sideBySide(
                    Matrices.zeros(n, n), Matrix.columnOf(Vectors.times(Vectors.minus(rate[k], rate[k - 1]), 0.25)));
            responses.add(Blas.product(flow, responses.get(k - 1).plus(half)).plus(half));
        }
        ComplementaritySystem.Ends ends = problem.ends();
        Matrix miss =
                Blas.product(ends.atStart(), responses.get(0)).plus(Blas.product(ends.atEnd(), responses.get(STEPS)));
        double[] start = Vectors.concat(
                Lu.of(miss.columns(0, n)).solve(miss.column(n).negate().toColumnMajor()), new double[] {1});

        double[][] x = Sampling.of(planted.x(), grid);
        double[] sizes = Norms.rowMaxima(Sampling.matrix(x.length, k -> x[k]));
        return Vectors.max(
                STEPS + 1,
                k -> Vectors.maxAbs(Vectors.dividedBy(responses.get(k).times(start), sizes)));
    }

    private static Matrix closedLoop(ComplementaritySystem problem, BitSet support) {
        int[] s = support.stream().toArray();
        return s.length == 0
                ? problem.a()
                : problem.a()
                        .minus(Blas.product(
                                problem.b().selectColumns(s),
                                Lu.of(problem.d().select(s, s))
                                        .solve(problem.c().selectRows(s))));
    }
}
