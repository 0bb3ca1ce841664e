package org.pencilmark.reference.hamiltonian;

import java.util.List;
import java.util.function.Consumer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.periodic.PeriodicForm;

/**
 * The symplectic URV decomposition U'HV = [T K; 0 -S'] of a Hamiltonian matrix, with T upper triangular, S upper
 * Hessenberg, and U and V orthogonal and symplectic (Benner, Mehrmann and Xu 1998). 80 n^3 / 3 flops without U and V.
 *
 * <p>The eigenvalues of H are the square roots of those of S T, which the periodic QR algorithm finds without forming it.
 */
public record Urv(Matrix u, Matrix v, Matrix t, Matrix k, Matrix s) {
    public static Urv of(Blocks h) {
        BlockRow u = BlockRow.identity(h.n());
        BlockRow v = BlockRow.identity(h.n());
        Halves r = reduce(h, e -> u.times(e, 0), e -> v.mirrored().times(e, 0));
        return new Urv(
                u.asSymplectic(), v.asSymplectic(), triangular(r), r.top().rightBlock(), hessenberg(r));
    }

    /** The eigenvalues alone, in exact pairs. A simple imaginary one has a real part of exactly 0. */
    public static ComplexVector eigenvaluesOf(Blocks h) {
        return Spectra.scaled(h, unit -> {
            Halves r = reduce(unit, e -> {}, e -> {});
            return roots(triangular(r), hessenberg(r));
        });
    }

    /** As {@link #eigenvaluesOf}, after {@link SymplecticBalancing}. */
    public static ComplexVector balancedEigenvaluesOf(Blocks h) {
        return Spectra.scaled(h, unit -> new SymplecticBalancing(unit).eigenvalues(Urv::eigenvaluesOf));
    }

    public ComplexVector eigenvalues() {
        return roots(t, s);
    }

    private static ComplexVector roots(Matrix t, Matrix s) {
        return Spectra.roots(PeriodicForm.squared(new PeriodicSchur(List.of(t, s))).eigenvalues().stream());
    }

    /** Clears column j from the left, and then row n + j from the right by a mirrored elementary matrix. */
    private static Halves reduce(Blocks h, Consumer<Elementary> onLeft, Consumer<Elementary> onRight) {
        int n = h.n();
        Halves r = Halves.of(h);
        BlockRow bottom = r.bottom();
        for (int j = 0; j < n; j++) {
            Elementary left = r.clearing(j, j);
            r.fromLeft(left, j);
            onLeft.accept(left);
            if (j < n - 1) {
                Elementary right = new Elementary(row(bottom.right(), j), row(bottom.left(), j), j + 1);
                r.top().mirrored().times(right, 0);
                bottom.mirrored().times(right, j);
                onRight.accept(right);
            }
        }
        return r;
    }

    private static double[] row(double[][] columns, int i) {
        return Vectors.of(columns.length, j -> columns[j][i]);
    }

    private static Matrix triangular(Halves r) {
        double[][] columns = r.top().left();
        return Matrix.of(columns.length, columns.length, (i, j) -> i <= j ? columns[j][i] : 0);
    }

    private static Matrix hessenberg(Halves r) {
        double[][] rows = r.bottom().right();
        return Matrix.of(rows.length, rows.length, (i, j) -> i <= j + 1 ? -rows[i][j] : 0);
    }
}
