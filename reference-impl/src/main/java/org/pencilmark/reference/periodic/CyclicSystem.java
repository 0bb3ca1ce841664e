package org.pencilmark.reference.periodic;

import java.util.ArrayList;
import org.pencilmark.api.Complex;
import java.util.stream.IntStream;
import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Triangular;
import static org.pencilmark.linalg.Precision.EPS;
import static org.pencilmark.linalg.Blas.product;

/** The equations D_k x_k + U_k x_(k+1) = f_k with x_p = x_0, for small square blocks. */
record CyclicSystem(List<Matrix> d, List<Matrix> u) {
    /** A smaller pivot is raised to this. Whether the solution is then good enough is for the caller to test. */
    private static final double LEAST_PIVOT = EPS * EPS;

    /** The solution, by orthogonal elimination in O(p). Gaussian elimination can grow exponentially with p here. */
    List<Matrix> solve(List<Matrix> f) {
        int p = d.size();
        int m = d.get(0).rows();
        Matrix zero = Matrices.zeros(m, m);
        // Rows are [on x_k, on x_(k+1), on x_(p-1), right side]. The last equation is carried along.
        List<Matrix> eliminated = new ArrayList<>();
        Matrix onCurrent = u.get(p - 1);
        Matrix rest = Matrices.sideBySide(d.get(p - 1), f.get(p - 1));
        for (int k = 0; k < p - 1; k++) {
            Matrix rows = Matrices.stacked(
                    Matrices.sideBySide(d.get(k), u.get(k), zero, f.get(k)),
                    Matrices.sideBySide(onCurrent, zero, rest));
            Matrix reduced = Qr.of(rows).r();
            eliminated.add(reduced.block(0, m, 0, 3 * m + 1));
            onCurrent = reduced.block(m, 2 * m, m, 2 * m);
            rest = reduced.block(m, 2 * m, 2 * m, 3 * m + 1);
        }
        Matrix closing = Qr.of(Matrices.sideBySide(onCurrent.plus(rest.columns(0, m)), rest.column(m)))
                .r();
        Matrix[] x = new Matrix[p];
        x[p - 1] = substitute(closing.columns(0, m), closing.column(m));
        for (int k = p - 2; k >= 0; k--) {
            Matrix row = eliminated.get(k);
            Matrix known = product(row.columns(m, 3 * m), Matrices.stacked(x[k + 1], x[p - 1]));
            x[k] = substitute(row.columns(0, m), row.column(3 * m).minus(known));
        }
        return List.of(x);
    }

    /** The solution after one more step of iterative refinement. */
    List<Matrix> refine(List<Matrix> f, List<Matrix> x) {
        int p = d.size();
        List<Matrix> correction = solve(IntStream.range(0, p)
                .mapToObj(k ->
                        f.get(k).minus(product(d.get(k), x.get(k))).minus(product(u.get(k), x.get((k + 1) % p))))
                .toList());
        return IntStream.range(0, p).mapToObj(k -> x.get(k).plus(correction.get(k))).toList();
    }

    private static Matrix substitute(Matrix r, Matrix b) {
        return Triangular.solveUpper(
                Matrix.ofComplex(
                        r.rows(),
                        r.rows(),
                        (i, j) -> i == j && r.at(i, i).abs() < LEAST_PIVOT ? Complex.of(LEAST_PIVOT) : r.at(i, j)),
                b);
    }
}
