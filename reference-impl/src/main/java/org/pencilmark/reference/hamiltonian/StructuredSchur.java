package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;

import java.util.function.IntPredicate;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Schur;

/**
 * A Hamiltonian or skew-Hamiltonian Schur form: U'MU has the blocks T and K over a zero block, with T quasi-triangular and
 * U orthogonal and symplectic. Leading columns of U span isotropic invariant subspaces.
 *
 * @param values the eigenvalues of T, in the order of its diagonal
 */
public record StructuredSchur(Matrix u, Blocks form, ComplexVector values) {
    /** Completes U'MU, whose lower left block must be negligible, by a Schur form of its upper left block. */
    public static StructuredSchur finishing(Matrix u, Blocks blockTriangular) {
        return inBasis(u, blockTriangular, Schur.of(blockTriangular.a()));
    }

    /** For a matrix whose lower left block is zero already, from a Schur form of its upper left block. */
    static StructuredSchur of(Blocks blockTriangular, Schur schur) {
        return new StructuredSchur(
                Matrices.blockDiagonal(schur.q(), schur.q()), turned(blockTriangular, schur), schur.values());
    }

    /** The form in which the eigenvalues at the chosen places of T come first. */
    public StructuredSchur reordered(IntPredicate first) {
        return inBasis(u, form, new Schur(Matrices.identity(form.n()), form.a(), values).reordered(first));
    }

    /** All 2n eigenvalues. */
    public ComplexVector eigenvalues() {
        return Spectra.paired(form.structure(), values);
    }

    /** The first n columns of U. */
    public Matrix basis() {
        return u.columns(0, form.n());
    }

    /** The form of the matrix times 2^exponent. */
    StructuredSchur scalb(int exponent) {
        StructuredSchur scaled = new StructuredSchur(u, form.scalb(exponent), values.map(z -> z.scalb(exponent)));
        if (!scaled.form.a().isFinite() || !scaled.form.g().isFinite() || !scaled.values.isFinite()) {
            throw new BreakdownException("the Schur form overflows");
        }
        return scaled;
    }

    private static StructuredSchur inBasis(Matrix u, Blocks blocks, Schur schur) {
        return new StructuredSchur(
                Structure.completed(product(u.columns(0, blocks.n()), schur.q())),
                turned(blocks, schur),
                schur.values());
    }

    private static Blocks turned(Blocks blocks, Schur schur) {
        int n = blocks.n();
        Matrix z = schur.q();
        return blocks.structure().of(schur.t(), product(z.transpose(), blocks.g(), z), Matrices.zeros(n, n));
    }
}
