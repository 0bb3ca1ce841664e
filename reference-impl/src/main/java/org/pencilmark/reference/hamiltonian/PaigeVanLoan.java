package org.pencilmark.reference.hamiltonian;

import java.util.function.Consumer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.Schur;

/**
 * The Paige/Van Loan form U'WU = [A G; 0 A'] of a skew-Hamiltonian matrix, with A upper Hessenberg and U orthogonal and
 * symplectic (Van Loan 1984). O(n^3).
 */
public record PaigeVanLoan(Matrix u, Blocks form) {
    public static PaigeVanLoan of(Blocks w) {
        BlockRow u = BlockRow.identity(w.n());
        Blocks form = reduce(w, e -> u.times(e, 0));
        return new PaigeVanLoan(u.asSymplectic(), form);
    }

    /** The eigenvalues of A, which are those of W, once each. */
    static ComplexVector halfSpectrum(Blocks w) {
        return Schur.valuesOf(reduce(w, e -> {}).a());
    }

    /** The diagonal of a skew-symmetric Q is zero, so clearing a column below it clears all of Q. */
    private static Blocks reduce(Blocks w, Consumer<Elementary> accumulate) {
        Halves work = Halves.of(w);
        for (int j = 0; j < w.n() - 1; j++) {
            Elementary e = work.clearing(j, j + 1);
            work.similarity(e);
            accumulate.accept(e);
        }
        return Structure.SKEW_HAMILTONIAN.of(
                Halves.hessenbergPart(work.top().leftBlock()), work.top().rightBlock(), Matrices.zeros(w.n(), w.n()));
    }
}
