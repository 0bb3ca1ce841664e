package org.pencilmark.api.hamiltonian;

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
        return Matrices.blocks(a, g, q, structure == Structure.HAMILTONIAN ? a.transpose().negate() : a.transpose());
    }

    /** The binary exponent of the largest entry; 0 for a zero matrix. */
    public int exponent() {
        double largest = Math.max(a.maxAbs(), Math.max(g.maxAbs(), q.maxAbs()));
        return largest == 0 ? 0 : Math.getExponent(largest);
    }

    /** This times 2^exponent. */
    public Blocks scalb(int exponent) {
        return structure.of(a.scalb(exponent), g.scalb(exponent), q.scalb(exponent));
    }

    /** The similar matrix with the blocks 2^exponent G and 2^-exponent Q. */
    public Blocks weighted(int exponent) {
        return structure.of(a, g.scalb(exponent), q.scalb(-exponent));
    }

    /** The exponent for which {@link #weighted} makes the largest entries of G and Q alike; 0 if either is zero. */
    public int evenWeight() {
        return g.maxAbs() == 0 || q.maxAbs() == 0
                ? 0
                : (Math.getExponent(q.maxAbs()) - Math.getExponent(g.maxAbs())) / 2;
    }

    public Blocks transpose() {
        return structure.of(a.transpose(), q.transpose(), g.transpose());
    }
}
