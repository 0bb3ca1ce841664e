package org.pencilmark.reference.invariant;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.Tall;

/** A change (H, D, mu) of X, Lambda and the position on a path, of which the whole has length 1. */
record Displacement(Matrix h, Matrix d, double mu) {
    /** The change of the position alone. As a tangent it holds s fixed in a correction. */
    static Displacement forward(Pair shape) {
        return new Displacement(
                Matrices.zeros(shape.x().rows(), shape.rank()), Matrices.zeros(shape.rank(), shape.rank()), 1);
    }

    Displacement plus(Displacement other) {
        return new Displacement(h.plus(other.h), d.plus(other.d), mu + other.mu);
    }

    Displacement times(double factor) {
        return new Displacement(h.times(factor), d.times(factor), mu * factor);
    }

    /** The displacement whose plain inner product with any other is {@link #dot}. */
    Displacement weighted() {
        return new Displacement(
                h.dividedBy((double) h.rows() * h.cols()), d.dividedBy((double) d.rows() * d.cols()), mu);
    }

    /** The inner product, with each matrix weighted by its number of entries. */
    double dot(Displacement other) {
        Displacement weighted = weighted();
        return Tall.dot(weighted.h, other.h).re()
                + Tall.dot(weighted.d, other.d).re()
                + mu * other.mu;
    }

    double norm() {
        return Math.sqrt(dot(this));
    }

    Pair appliedTo(Pair pair) {
        return new Pair(pair.x().plus(h), pair.lambda().plus(d));
    }
}
