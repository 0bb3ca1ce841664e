package org.pencilmark.datasets.singular;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.singular.BlockStructure;

/** Random members of a block structure, and of the scalings that commute with it. */
public final class MuModels {
    private MuModels() {}

    /** A unitary perturbation. Multiplying M by it keeps mu. */
    public static Matrix unitary(Draw draw, BlockStructure structure) {
        return structure.assemble(block -> block.type().isScalar()
                ? Matrices.identity(block.size())
                        .times(block.type().isReal() ? Complex.of(draw.sign()) : Complex.polar(1, draw.uniform(-3, 3)))
                : draw.unitary(block.size(), !block.type().isReal()));
    }

    /** T M T^-1, which keeps mu. T is real; its blocks have condition 3 at most, and sizes from 2^-spread to 2^spread. */
    public static Matrix hidden(Draw draw, Matrix m, BlockStructure structure, int spread) {
        Matrix t = structure.assemble(block ->
                block.type().isScalar() ? draw.conditioned(block.size(), 3, false) : Matrices.identity(block.size()));
        double[] sizes = structure
                .assemble(block -> Matrices.identity(block.size()).scalb(draw.integer(-spread, spread)))
                .diagonal()
                .re();
        return Algebra.similar(t, m).scaleRows(sizes).scaleColumns(Vectors.map(sizes, size -> 1 / size));
    }

    /** A matrix of norm 1 for which M Q has the eigenvalue 1, with Q a unitary perturbation. So mu is 1. */
    static Matrix planted(Draw draw, BlockStructure structure, int n, boolean complex) {
        Matrix w = draw.unitary(n, complex);
        Matrix contraction = n == 1
                ? Matrices.zeros(0, 0)
                : draw.unitary(n - 1, complex).scaleRows(Vectors.of(n - 1, i -> draw.uniform(0.2, 0.9)));
        Matrix core = Matrices.blockDiagonal(Matrices.identity(1), contraction);
        return product(w, core, w.adjoint(), unitary(draw, structure).adjoint());
    }
}
