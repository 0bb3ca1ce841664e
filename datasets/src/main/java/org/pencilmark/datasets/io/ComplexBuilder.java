package org.pencilmark.datasets.io;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;

/** Collects the entries of a sparse matrix that may be complex. */
final class ComplexBuilder {
    private final SparseBuilder re;
    private final SparseBuilder im;
    private boolean complex;

    ComplexBuilder(int rows, int cols) {
        re = new SparseBuilder(rows, cols);
        im = new SparseBuilder(rows, cols);
    }

    void add(int i, int j, Complex value) {
        re.add(i, j, value.re());
        if (!value.isReal()) {
            im.add(i, j, value.im());
            complex = true;
        }
    }

    Matrix build() {
        return complex ? Matrix.complex(re.build(), im.build()) : re.build();
    }
}
