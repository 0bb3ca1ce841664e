package org.pencilmark.api.hamiltonian;

import org.pencilmark.api.Internal;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** A Hamiltonian or skew-Hamiltonian matrix, held as three dense n x n blocks so that its structure is exact. */
public record Blocks(Structure structure, Matrix a, Matrix g, Matrix q) {
    /** Takes the symmetric, or the skew-symmetric, parts of G and Q. */
    public Blocks {
        a = a.toDense();
        g = structure.offDiagonalPart(g.toDense());
        q = structure.offDiagonalPart(q.toDense());
    }

    /** The order of a block. */
    public int n() {
        return a.rows();
    }

    /** The whole matrix, of order 2n. */
    public Matrix matrix() {
        return Matrices.blocks(
                a, g, q, structure == Structure.HAMILTONIAN ? a.transpose().negate() : a.transpose());
    }

    /** The binary exponent of the largest entry; 0 for a zero matrix. */
    public int exponent() {
        return exponent(Matrix.columnOf(a.maxAbs(), g.maxAbs(), q.maxAbs()));
    }

    /** This scaled by a power of two, to a largest entry of about 1. */
    public Blocks normalized() {
        return scalb(-exponent());
    }

    /** This times 2^exponent. */
    public Blocks scalb(int exponent) {
        return structure.of(a.scalb(exponent), g.scalb(exponent), q.scalb(exponent));
    }

    /** The similar matrix with the blocks 2^exponent G and 2^-exponent Q. */
    public Blocks weighted(int exponent) {
        return structure.of(a, g.scalb(exponent), q.scalb(-exponent));
    }

    /** The exponent for which {@link #weighted} makes G and Q alike in size; if one is zero, the other and A. */
    @Internal
    public int evenWeight() {
        if (g.maxAbs() > 0 && q.maxAbs() > 0) {
            return (exponent(q) - exponent(g)) / 2;
        }
        return q.maxAbs() > 0 ? exponent(q) - exponent(a) : exponent(a) - exponent(g);
    }

    private static int exponent(Matrix block) {
        return block.maxAbs() == 0 ? 0 : Math.getExponent(block.maxAbs());
    }

    public Blocks transpose() {
        return structure.of(a.transpose(), q.transpose(), g.transpose());
    }
}
