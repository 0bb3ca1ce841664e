package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Sylvester;

/** Condition numbers under perturbations that keep the structure (Benner, Kressner and Mehrmann 2005). */
public final class Conditions {
    /** The operators on subspaces are formed, at a cost cubic in the number of a basis's entries. */
    private static final int MAX_ENTRIES = 5000;

    private Conditions() {}

    /**
     * That of a simple eigenvalue of a Hamiltonian matrix, from its right and left eigenvectors. It is the unstructured
     * condition number, which a structured perturbation attains for a real eigenvalue.
     */
    public static double ofEigenvalue(Matrix x, Matrix y) {
        return Norms.frobenius(x)
                * Norms.frobenius(y)
                / Blas.adjointProduct(y, x).maxAbs();
    }

    /** That of a double eigenvalue of a skew-Hamiltonian matrix, from two eigenvectors; an upper bound if it is complex. */
    public static double ofDoubleEigenvalue(Matrix x1, Matrix x2) {
        double[] s = Svd.values(Matrices.sideBySide(x1, x2));
        return s[0] * s[1] / product(x1.transpose(), Structure.timesJ(x2)).maxAbs();
    }

    /** That of an isotropic invariant subspace of a Hamiltonian matrix, such as the stable one. It may be infinite. */
    public static double ofIsotropicSubspace(Blocks h, Matrix x) {
        int n = h.n();
        int k = x.cols();
        Matrix turned = inBasis(h, x);
        Schur rest = Schur.of(turned.block(k, 2 * n, k, 2 * n));
        Schur own = Schur.of(turned.block(0, k, 0, k).negate());
        try {
            return Norms.two(operator(2 * n - k, k, n - k, side -> Sylvester.solve(rest, own, side)));
        } catch (BreakdownException sharedEigenvalue) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** That of an isotropic invariant subspace of dimension n of a skew-Hamiltonian matrix, which is never unique. */
    public static double ofLagrangianSubspace(Blocks w, Matrix x) {
        int n = w.n();
        Matrix t = inBasis(w, x).block(0, n, 0, n);
        double[] s = Svd.values(operator(n, n, 0, r -> product(r, t).minus(product(t.transpose(), r))));
        return n == 1 ? 0 : 1 / s[n * (n - 1) / 2 - 1];
    }

    private static Matrix inBasis(Blocks m, Matrix x) {
        if (x.rows() != 2 * m.n() || x.cols() < 1 || x.cols() > m.n() || x.rows() * x.cols() > MAX_ENTRIES) {
            throw new IllegalArgumentException("the basis must have " + 2 * m.n() + " rows, 1 to " + m.n()
                    + " columns and at most " + MAX_ENTRIES + " entries, but is " + x.shape());
        }
        Matrix u = SymplecticHouseholder.factor(x).q();
        return product(u.transpose(), m.matrix(), u);
    }

    /** The matrix of a linear map, on an orthonormal basis of the matrices with a symmetric block from a given row on. */
    private static Matrix operator(int rows, int cols, int blockStart, UnaryOperator<Matrix> map) {
        List<Matrix> images = new ArrayList<>();
        for (int j = 0; j < cols; j++) {
            for (int i = 0; i < rows; i++) {
                int inBlock = i - blockStart;
                SparseBuilder unit = new SparseBuilder(rows, cols);
                unit.add(i, j, 1);
                if (inBlock >= 0 && inBlock < j) {
                    unit.add(blockStart + j, inBlock, 1);
                } else if (inBlock > j && inBlock < cols) {
                    continue;
                }
                Matrix side = unit.build().toDense();
                images.add(map.apply(side.dividedBy(Norms.frobenius(side)))
                        .toVector()
                        .asColumn());
            }
        }
        return Matrices.sideBySide(images);
    }
}
