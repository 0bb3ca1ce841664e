package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.product;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** Matrices that are similar to the companion matrix C of a monic polynomial, and the similarities (Bekhiti 2020). */
public final class CompanionForms {
    private CompanionForms() {}

    /** The second companion pencil, with identities below the diagonal and -A_k in the last block column. */
    public static CompanionPencil second(MatrixPolynomial p) {
        CompanionPencil transposed = p.map(Matrix::transpose).companion();
        return new CompanionPencil(transposed.a().transpose(), transposed.b().transpose());
    }

    /** The block Hankel matrix H of A_1 to A_d, for which H C is the second form times H. */
    public static Matrix symmetrizer(MatrixPolynomial p) {
        return ofBlocks(p.degree(), (i, j) -> p.coefficient(i + j + 1));
    }

    /** The block bidiagonal form T, with the factors on the diagonal and identities above it. */
    public static Matrix bidiagonal(List<Matrix> factors) {
        Matrix identity = Matrices.identity(factors.get(0).rows());
        return ofBlocks(factors.size(), (i, j) -> i == j ? factors.get(i) : identity.times(j == i + 1 ? 1 : 0));
    }

    /** Hernandez's W, with C W = W T for the {@link #bidiagonal} form. */
    public static Matrix bidiagonalizer(List<Matrix> factors) {
        int d = factors.size();
        int n = factors.get(0).rows();
        Matrix w = Matrices.identity(n * d);
        for (int k = 0; k < d - 1; k++) {
            List<Matrix> powers = MatrixPolynomial.powers(factors.get(k), d - 1 - k);
            Matrix toeplitz = ofBlocks(d - k, (i, j) -> i >= j ? powers.get(i - j) : Matrices.zeros(n, n));
            w = product(w, Matrices.blockDiagonal(Matrices.identity(k * n), toeplitz));
        }
        return w;
    }

    /** The block columns of the Vandermonde matrix for a repeated solvent. Block (k, j) is binomial(k, j) R^(k-j). */
    public static Matrix confluentColumns(Matrix solvent, int multiplicity, int degree) {
        Matrix jordan = bidiagonal(Collections.nCopies(multiplicity, solvent));
        return Matrices.stacked(MatrixPolynomial.powers(jordan, degree - 1).stream()
                .map(power -> power.block(0, solvent.rows(), 0, power.cols()))
                .toList());
    }

    /** The block at a row and a column. */
    interface Blocks {
        Matrix at(int i, int j);
    }

    static Matrix ofBlocks(int count, Blocks blocks) {
        return Matrices.stacked(IntStream.range(0, count)
                .mapToObj(i -> Matrices.sideBySide(
                        IntStream.range(0, count).mapToObj(j -> blocks.at(i, j)).toList()))
                .toList());
    }
}
