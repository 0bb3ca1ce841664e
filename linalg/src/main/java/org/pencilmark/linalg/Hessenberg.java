package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgehrd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dorghr;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgehrd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zunghr;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.lead;

import org.pencilmark.api.Matrix;

/** The reduction A = Q H Q*, with Q unitary and H zero below its subdiagonal. */
public record Hessenberg(Matrix q, Matrix h) {

    public static Hessenberg of(Matrix a) {
        int n = Lapack.order(a);
        boolean complex = !a.isReal();
        double[] entries = Lapack.pack(a, complex);
        double[] tau = Lapack.room(n, complex);
        Lapack.check(
                "gehrd",
                complex
                        ? LAPACKE_zgehrd(COLUMNS, n, 1, n, entries, lead(n), tau)
                        : LAPACKE_dgehrd(COLUMNS, n, 1, n, entries, lead(n), tau));
        Matrix h = Lapack.unpackUpper(entries.clone(), n, n, 1, complex);
        Lapack.check(
                "orghr",
                complex
                        ? LAPACKE_zunghr(COLUMNS, n, 1, n, entries, lead(n), tau)
                        : LAPACKE_dorghr(COLUMNS, n, 1, n, entries, lead(n), tau));
        return new Hessenberg(Lapack.unpack(entries, n, n, complex), h);
    }
}
