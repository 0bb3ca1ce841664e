package org.pencilmark.linalg.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.stream.DoubleStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Vectors;

/**
 * The matrix V = [X; X S; ...; X S^(depth - 1)] of a pair, with S = (Lambda - centre I) / radius, by its factor V = Q
 * G. The pair is minimal, and so counts no eigenvalue twice, if some such V has independent columns.
 *
 * <p>The depth is the one at which V is best conditioned: powers beyond it only make the columns unequal.
 */
public record Stack(Complex centre, double radius, int depth, Matrix g) {
    private static final double WELL_CONDITIONED = 0.1;

    /** The stack of a pair of T, for eigenvalues that are wanted near a target to within a tolerance. */
    public static Stack of(Pair pair, SplitForm form, Complex target, double tolerance) {
        int p = pair.rank();
        ComplexVector values = pair.eigenvalues();
        Complex centre = values.stream().reduce(Complex.ZERO, Complex::plus).dividedBy(p);
        // Below the last of these floors, two copies of one eigenvalue would pass for a chain within the tolerance.
        double radius = DoubleStream.of(
                        Vectors.max(p, j -> values.get(j).minus(centre).abs()),
                        0.01 * Norms.two(pair.lambda()),
                        0.01 * target.abs(),
                        Math.min(0.01, 1e4 * tolerance) * form.reach(values.get(0)))
                .max()
                .orElseThrow();
        Matrix block = Qr.of(pair.x()).r();
        Stack stack = new Stack(centre, radius == 0 ? 1 : radius, 1, block);
        Matrix s = stack.shifted(pair.lambda());
        Stack best = stack;
        while (stack.depth < p && reciprocalCondition(best.g) < WELL_CONDITIONED) {
            block = product(block, s);
            stack = new Stack(
                    centre,
                    stack.radius,
                    stack.depth + 1,
                    Qr.of(Matrices.stacked(stack.g, block)).r());
            if (!best.g.isSquare() || reciprocalCondition(stack.g) > reciprocalCondition(best.g)) {
                best = stack;
            }
        }
        return best;
    }

    /** S, for a matrix of any order. */
    public Matrix shifted(Matrix lambda) {
        return lambda.minus(Tall.scalar(lambda.rows(), centre)).dividedBy(radius);
    }

    /** The smallest singular value over the largest, once the columns of V have length 1. */
    public double independence() {
        return reciprocalCondition(Norms.withUnitColumns(g));
    }

    private static double reciprocalCondition(Matrix g) {
        return g.isSquare() ? Norms.reciprocalCondition(g) : 0;
    }
}
