package org.pencilmark.datasets.complementarity;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** The six-node triangle in plane strain. Its nodes are the vertices 0, 1, 2 and then the midpoints of 01, 12 and 20. */
final class QuadraticTriangle {
    private static final double YOUNG = 4000;
    private static final double POISSON = 0.3;

    private QuadraticTriangle() {}

    /**
     * The stiffness of the displacements (horizontal, vertical) of each node in turn. The rule of the three midpoints
     * integrates it exactly. In the plane it does not depend on the triangle's size.
     */
    static Matrix stiffness(Matrix.Entries vertices) {
        Lu barycentric = Lu.of(Matrix.of(3, 3, (i, j) -> j == 0 ? 1 : vertices.at(i, j - 1)));
        double area = StrictMath.exp(barycentric.logDeterminant().re()) / 2;
        Matrix gradients = barycentric.inverse().block(1, 3, 0, 3);
        Matrix sum = Matrices.zeros(12, 12);
        for (int edge = 0; edge < 3; edge++) {
            Matrix strain = strain(product(gradients, shapeDerivatives(edge)));
            sum = sum.plus(product(strain.transpose(), elasticity(), strain));
        }
        return sum.times(area / 3);
    }

    /** The derivatives of the six shape functions by the barycentric coordinates, at the midpoint of an edge. */
    private static Matrix shapeDerivatives(int edge) {
        double[] l = Vectors.of(3, i -> i == (edge + 2) % 3 ? 0 : 0.5);
        return Matrix.of(3, 6, (i, node) -> {
            int from = node % 3;
            int to = (node + 1) % 3;
            if (node < 3) {
                return i == node ? 4 * l[i] - 1 : 0;
            }
            return i == from ? 4 * l[to] : i == to ? 4 * l[from] : 0;
        });
    }

    /** The strains xx, yy and 2xy of each displacement, from the gradients of the shape functions. */
    private static Matrix strain(Matrix gradients) {
        return Matrix.of(3, 12, (row, k) -> {
            int axis = k % 2;
            return row == 2 ? gradients.get(1 - axis, k / 2) : row == axis ? gradients.get(axis, k / 2) : 0;
        });
    }

    private static Matrix elasticity() {
        double lambda = YOUNG * POISSON / ((1 + POISSON) * (1 - 2 * POISSON));
        double mu = YOUNG / (2 * (1 + POISSON));
        return Matrix.ofRows(
                new double[] {lambda + 2 * mu, lambda, 0},
                new double[] {lambda, lambda + 2 * mu, 0},
                new double[] {0, 0, mu});
    }
}
