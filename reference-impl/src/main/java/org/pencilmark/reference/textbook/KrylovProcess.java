package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;

/** Builds a basis V of a Krylov space, one vector at a time, and the matrix H with which A V = V H but for a last column. */
final class KrylovProcess {
    private final Matrix a;
    private final boolean twoSided;
    private final boolean reorthogonalized;
    private final List<Matrix> right = new ArrayList<>();
    private final List<Matrix> left = new ArrayList<>();

    /** Column j of H, from row 0 to row j + 1. */
    private final List<Complex[]> columns = new ArrayList<>();

    private KrylovProcess(Matrix a, Matrix start, boolean twoSided, boolean reorthogonalized) {
        this.a = a;
        this.twoSided = twoSided;
        this.reorthogonalized = reorthogonalized;
        right.add(Columns.unit(start));
        left.add(right.get(0));
    }

    /** Arnoldi's process, by modified Gram-Schmidt: V is orthonormal and H is a Hessenberg matrix. */
    static KrylovProcess arnoldi(Matrix a, Matrix start, boolean reorthogonalized) {
        return new KrylovProcess(a, start, false, reorthogonalized);
    }

    /** Lanczos's process: a second basis W, for A*, has W* V = I, and H is tridiagonal. */
    static KrylovProcess lanczos(Matrix a, Matrix start, boolean reorthogonalized) {
        return new KrylovProcess(a, start, true, reorthogonalized);
    }

    int steps() {
        return columns.size();
    }

    /** Adds a column to H, and finds the next vector if there is one. */
    void step() {
        int k = steps();
        if (right.size() == k) {
            throw new BreakdownException("the Krylov process ends after " + k + " steps");
        }
        Complex[] h = new Complex[k + 2];
        Arrays.fill(h, Complex.ZERO);
        Matrix v = withoutOldParts(Columns.image(a, right.get(k)), right, left, h);
        Matrix w = twoSided ? withoutOldParts(adjointProduct(a, left.get(k)), left, right, h.clone()) : v;
        Complex overlap = Algebra.inner(w, v);
        double gamma = Math.sqrt(overlap.abs());
        h[k + 1] = Complex.of(gamma);
        columns.add(h);
        if (gamma > EPS * a.maxAbs() && overlap.abs() > EPS * Norms.frobenius(v) * Norms.frobenius(w)) {
            right.add(v.dividedBy(gamma));
            left.add(w.times(Complex.of(gamma).dividedBy(overlap.conjugate())));
        }
    }

    Matrix basis() {
        return Matrices.sideBySide(right.subList(0, steps()));
    }

    Matrix projection() {
        return Matrix.ofComplex(steps(), steps(), (i, j) -> i > j + 1 ? Complex.ZERO : columns.get(j)[i]);
    }

    /** Removes the parts along a basis, as its dual measures them, and adds them to h. Lanczos needs only the last two. */
    private Matrix withoutOldParts(Matrix vector, List<Matrix> basis, List<Matrix> dual, Complex[] h) {
        Matrix rest = vector;
        for (int pass = 0; pass < (reorthogonalized ? 2 : 1); pass++) {
            for (int i = twoSided && pass == 0 ? Math.max(0, basis.size() - 2) : 0; i < basis.size(); i++) {
                Complex part = Algebra.inner(dual.get(i), rest);
                rest = rest.minus(basis.get(i).times(part));
                h[i] = h[i].plus(part);
            }
        }
        return rest;
    }
}
