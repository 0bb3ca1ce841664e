package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.singular.BlockStructure;

/**
 * The upper bound on mu that is the least |T M T^-1| over the T that commute with the structure, with D = T*T as proof.
 *
 * <p>The 2-norm has a kink at the optimum, so it is approached by Schatten p-norms of growing p. Real blocks are treated
 * as complex, which makes the bound loose for them.
 */
public final class DScaling extends MuSolver {
    private static final List<Integer> POWERS = List.of(2, 2, 2, 8, 32, 256, 4096, 65_536, 1 << 20);
    private static final int STEPS_PER_POWER = 100;

    // Where the infimum is not attained, T runs away. These bounds on its condition keep D a proof in floating point.
    private static final double MAX_STRETCH = 1e12;
    private static final double MAX_SKEW = 1e4;

    /** T M T^-1, with its norm and D = T*T. */
    record Scaled(Matrix matrix, double norm, Matrix d) {}

    public DScaling() {
        super("d-scaling", "all", "all");
    }

    @Override
    Answer<Solution> bound(StructuredSingularValue problem) {
        Scaled best = minimize(problem.m(), BlockStructure.of(problem));
        return Answer.solved(Solution.above(best.norm(), best.d(), null));
    }

    static Scaled minimize(Matrix m, BlockStructure structure) {
        Matrix identity = Matrices.identity(m.rows());
        Scaled best = new Scaled(m, Norms.two(m), identity);
        if (best.norm() == 0) {
            return best;
        }
        Matrix t = identity;
        Matrix current = m;
        for (int p : POWERS) {
            Matrix n = current.dividedBy(current.maxAbs());
            Matrix sofar = t;
            Matrix s =
                    Lbfgs.minimize(trial -> logSchattenNorm(trial, sofar, n, p, structure), identity, STEPS_PER_POWER);
            // The triangular factor gives the same norm, and is what a reader of D will find.
            t = Qr.of(product(s, t)).r();
            t = t.scaleRows(Vectors.map(t.diagonal().re(), Math::signum)).dividedBy(t.maxAbs());
            current = product(t, m, Triangular.solveUpper(t, identity));
            double norm = Norms.two(current);
            if (norm < best.norm()) {
                best = new Scaled(current, norm, adjointProduct(t, t));
            }
        }
        return best;
    }

    /** The logarithm of the Schatten p-norm of S N S^-1, and its gradient in S. T is the scaling that N already has. */
    private static Lbfgs.Point logSchattenNorm(Matrix s, Matrix t, Matrix n, int p, BlockStructure structure) {
        Lu factors = Lu.of(s);
        if (factors.reciprocalCondition() < 1 / MAX_STRETCH
                || Lu.of(Norms.withUnitColumns(product(s, t))).reciprocalCondition() < 1 / MAX_SKEW) {
            return new Lbfgs.Point(s, Double.POSITIVE_INFINITY, s);
        }
        Matrix inverse = factors.inverse();
        Svd svd = Svd.thin(product(s, n, inverse));
        double[] weights = Vectors.map(svd.s(), value -> Math.pow(value / svd.s()[0], p));
        double total = Arrays.stream(weights).sum();
        Matrix imbalance = product(svd.u().scaleColumns(weights), svd.u().adjoint())
                .minus(product(svd.v().scaleColumns(weights), svd.v().adjoint()));
        return new Lbfgs.Point(
                s,
                Math.log(svd.s()[0]) + Math.log(total) / p,
                structure.nearestScaling(product(imbalance, inverse.adjoint())).dividedBy(total));
    }
}
