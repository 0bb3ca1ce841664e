package org.pencilmark.reference.hamiltonian;

import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Vectors;

/** A real matrix of order 2n, which elementary symplectic matrices change in place. */
record Halves(BlockRow top, BlockRow bottom) {
    static Halves of(Blocks blocks) {
        Matrix corner = blocks.a().transpose();
        return new Halves(
                BlockRow.of(blocks.a(), blocks.g()),
                BlockRow.of(blocks.q(), blocks.structure() == Structure.HAMILTONIAN ? corner.negate() : corner));
    }

    /** The E that clears column j beyond an index of its top half. */
    Elementary clearing(int j, int index) {
        return new Elementary(top.column(j), bottom.column(j), index);
    }

    /** M := E'M, in the columns from {@code from} on. */
    void fromLeft(Elementary e, int from) {
        for (int j = from; j < 2 * top.left().length; j++) {
            e.applyToColumn(top.column(j), bottom.column(j));
        }
    }

    /** M := E'ME. */
    void similarity(Elementary e) {
        fromLeft(e, 0);
        top.times(e, 0);
        bottom.times(e, 0);
    }

    /** The halves of M times its column j. */
    double[][] timesColumn(int j) {
        double[] x = Vectors.concat(top.column(j), bottom.column(j));
        double[][] product = new double[2][x.length / 2];
        for (int k = 0; k < x.length; k++) {
            product[0] = Vectors.plus(product[0], x[k], top.column(k));
            product[1] = Vectors.plus(product[1], x[k], bottom.column(k));
        }
        return product;
    }

    /** The matrix with zeros below its subdiagonal, where a reduction has left rounding errors. */
    static Matrix hessenbergPart(Matrix a) {
        return Algebra.band(a, 1, a.cols());
    }
}
