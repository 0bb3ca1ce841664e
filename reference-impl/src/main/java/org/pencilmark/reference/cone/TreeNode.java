package org.pencilmark.reference.cone;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

/**
 * A node of the enumerative method. Its program is to minimize |y - &lambda; x|^2 + x'w in v = (x, y, &lambda;), where w
 * = B y - A x, over linear constraints that every solution with &lambda; in the node's interval meets.
 *
 * @param zeroX the indices at which x and y are fixed at 0
 * @param zeroW the indices at which w is fixed at 0
 */
record TreeNode(RayleighQuotient pencil, double low, double high, List<Integer> zeroX, List<Integer> zeroW) {

    /** A stationary point of a node's program, with the mismatch y - &lambda; x. */
    record Point(TreeNode node, double lambda, double[] x, double[] w, double[] mismatch) {
        double cost() {
            return Vectors.dot(mismatch, mismatch) + Vectors.dot(x, w);
        }

        /** The larger of the worst product x_i w_i and the worst mismatch. */
        double defect() {
            return Math.max(Vectors.maxAbs(Vectors.times(x, w)), Vectors.maxAbs(mismatch));
        }

        /** Branches on the worst pair, or if the mismatch is worse, splits the interval. */
        List<TreeNode> children() {
            double[] products = Vectors.times(x, w);
            Stream.concat(node.zeroX.stream(), node.zeroW.stream()).forEach(i -> products[i] = 0);
            int worst = IntStream.range(0, x.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> products[i]))
                    .orElseThrow();
            return products[worst] > Vectors.maxAbs(mismatch) ? node.branchedOn(worst) : node.splitNear(lambda);
        }
    }

    /** Empty if the node has no feasible point. */
    Optional<Point> solve() {
        Polyhedron region = region();
        return region.anyPoint()
                .map(new SequentialQuadratic(region, v -> point(v).cost(), this::gradient)::descend)
                .map(this::point);
    }

    private List<TreeNode> branchedOn(int i) {
        return List.of(
                new TreeNode(pencil, low, high, with(zeroX, i), zeroW),
                new TreeNode(pencil, low, high, zeroX, with(zeroW, i)));
    }

    private static List<Integer> with(List<Integer> indices, int i) {
        return Stream.concat(indices.stream(), Stream.of(i)).toList();
    }

    private List<TreeNode> splitNear(double lambda) {
        double cut = Math.min(lambda - low, high - lambda) >= 0.1 * (high - low) ? lambda : (low + high) / 2;
        return List.of(new TreeNode(pencil, low, cut, zeroX, zeroW), new TreeNode(pencil, cut, high, zeroX, zeroW));
    }

    private int size() {
        return pencil.a().rows();
    }

    private Point point(double[] v) {
        int n = size();
        double[] x = Arrays.copyOf(v, n);
        double[] y = Arrays.copyOfRange(v, n, 2 * n);
        double lambda = v[2 * n];
        return new Point(
                this, lambda, x, Vectors.minus(pencil.b().times(y), pencil.a().times(x)), Vectors.plus(y, -lambda, x));
    }

    private double[] gradient(double[] v) {
        Point at = point(v);
        double[] byX = Vectors.plus(Vectors.minus(at.w, pencil.a().transposeTimes(at.x)), -2 * at.lambda, at.mismatch);
        double[] byY = Vectors.plus(pencil.b().transposeTimes(at.x), 2, at.mismatch);
        return Vectors.concat(Vectors.concat(byX, byY), new double[] {-2 * Vectors.dot(at.mismatch, at.x)});
    }

    /** Each matrix here maps v to the vector of its name. */
    private Polyhedron region() {
        int n = size();
        Matrix x = Matrix.of(n, 2 * n + 1, (i, j) -> j == i ? 1 : 0);
        Matrix y = Matrix.of(n, 2 * n + 1, (i, j) -> j == n + i ? 1 : 0);
        Matrix lambda = Matrix.of(n, 2 * n + 1, (i, j) -> j == 2 * n ? 1 : 0);
        Matrix w = Matrices.sideBySide(pencil.a().negate(), pencil.b(), Matrices.zeros(n, 1));
        Matrix aboveLow = y.minus(x.times(low));
        Matrix belowHigh = x.times(high).minus(y);
        int[] openX = IntStream.range(0, n).filter(i -> !zeroX.contains(i)).toArray();
        int[] openW = IntStream.range(0, n).filter(i -> !zeroW.contains(i)).toArray();

        // low x <= y <= high x, which makes x nonnegative; w >= 0; and low (1 - x_i) <= lambda - y_i <= high (1 - x_i).
        Matrix g = Matrices.stacked(
                aboveLow.selectRows(openX),
                belowHigh.selectRows(openX),
                w.selectRows(openW),
                lambda.minus(aboveLow),
                lambda.plus(belowHigh).negate());
        double[] h = Vectors.of(g.rows(), i -> i < g.rows() - 2 * n ? 0 : i < g.rows() - n ? low : -high);

        // e'x = 1, e'y = lambda, and what the branches have fixed.
        int[] fixedX = zeroX.stream().mapToInt(Integer::intValue).toArray();
        Matrix e = Matrices.stacked(
                Matrix.of(2, 2 * n + 1, (i, j) -> j == 2 * n ? -i : j / n == i ? 1 : 0),
                x.selectRows(fixedX),
                y.selectRows(fixedX),
                w.selectRows(zeroW.stream().mapToInt(Integer::intValue).toArray()));
        return new Polyhedron(g, h, e, Vectors.unit(e.rows(), 0));
    }
}
