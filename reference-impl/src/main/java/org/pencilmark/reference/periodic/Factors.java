package org.pencilmark.reference.periodic;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.linalg.Blas;

/** The factors T_k of a product in the current bases Q_k, of any shapes. It changes as its spaces are turned. */
final class Factors {
    private final Chain chain;
    private final List<Matrix> t;
    private final List<Matrix> q;

    Factors(Chain chain, List<Matrix> t, List<Matrix> q) {
        this.chain = chain;
        this.t = new ArrayList<>(t);
        this.q = new ArrayList<>(q);
    }

    List<Matrix> t() {
        return List.copyOf(t);
    }

    List<Matrix> q() {
        return List.copyOf(q);
    }

    Matrix factor(int k) {
        return t.get(chain.wrap(k));
    }

    /** Changes the basis of a space by Z, on the indices that start at {@code from}. */
    void turn(int space, int from, Matrix z) {
        int k = chain.wrap(space);
        int before = chain.wrap(space - 1);
        Matrix whole = replaced(Matrices.identity(chain.dimension(k)), from, from, z);
        q.set(k, product(q.get(k), whole));
        transform(k, chain.signature(k) < 0, whole);
        transform(before, chain.signature(before) > 0, whole);
    }

    /** Changes the whole basis of a space, where the factors are about to be overwritten. */
    void turnBasisOnly(int space, Matrix z) {
        q.set(chain.wrap(space), product(q.get(chain.wrap(space)), z));
    }

    /** Overwrites a block of factor k with what it is known to be. */
    void put(int k, int row, int column, Matrix block) {
        t.set(chain.wrap(k), replaced(factor(k), row, column, block));
    }

    private void transform(int k, boolean rows, Matrix z) {
        t.set(k, rows ? Blas.adjointProduct(z, t.get(k)) : product(t.get(k), z));
    }

    private static Matrix replaced(Matrix a, int row, int column, Matrix block) {
        if (block.rows() == a.rows() && block.cols() == a.cols()) {
            return block;
        }
        return Matrix.ofComplex(
                a.rows(),
                a.cols(),
                (i, j) -> i >= row && i < row + block.rows() && j >= column && j < column + block.cols()
                        ? block.at(i - row, j - column)
                        : a.at(i, j));
    }
}
