package org.pencilmark.api;

import java.util.List;

/** The rules that problem records share. Each method throws {@link InvalidProblemException} if its rule is broken. */
@Internal
public final class Require {
    private Require() {}

    /** Any rule, with the message for an input that breaks it. */
    public static void that(boolean rule, String otherwise) {
        if (!rule) {
            throw new InvalidProblemException(otherwise);
        }
    }

    /** A finite matrix of the given shape. */
    public static void shape(String name, Matrix a, int rows, int cols) {
        if (a.rows() != rows || a.cols() != cols) {
            throw new InvalidProblemException(name + " must be " + rows + " x " + cols + ", but is " + a.shape());
        }
        finite(name, a);
    }

    /** A finite square matrix of order 1 or more. */
    public static void square(String name, Matrix a) {
        that(!a.isEmpty(), name + " must not be empty");
        that(a.isSquare(), name + " must be square, but is " + a.shape());
        finite(name, a);
    }

    public static void real(String name, Matrix a) {
        that(a.isReal(), name + " must be real, but has a complex entry");
    }

    /** A finite real matrix of the given shape. */
    public static void real(String name, Matrix a, int rows, int cols) {
        shape(name, a, rows, cols);
        real(name, a);
    }

    /** Finite square matrices of the given order. */
    public static void order(String name, List<Matrix> matrices, int order) {
        for (int k = 0; k < matrices.size(); k++) {
            shape(name + "[" + k + "]", matrices.get(k), order, order);
        }
    }

    /** So many finite square matrices of the given order. */
    public static void matrices(String name, List<Matrix> matrices, int count, int order) {
        that(matrices.size() == count, name + " must hold " + count + " matrices, but holds " + matrices.size());
        order(name, matrices, order);
    }

    public static void finite(String name, Matrix a) {
        if (!a.isFinite()) {
            a.abs().forEachNonzero((i, j, size) -> {
                if (!Double.isFinite(size)) {
                    throw notFinite(name + "[" + i + "][" + j + "]", a.at(i, j));
                }
            });
        }
    }

    /** A finite vector of the given length. */
    public static void length(String name, double[] x, int length) {
        if (x.length != length) {
            throw new InvalidProblemException(name + " must have " + length + " entries, but has " + x.length);
        }
        for (int i = 0; i < length; i++) {
            if (!Double.isFinite(x[i])) {
                throw notFinite(name + "[" + i + "]", x[i]);
            }
        }
    }

    public static void length(String name, ComplexVector x, int length) {
        length(name, x.re(), length);
        length(name, x.im(), length);
    }

    /** A whole number in a range that includes its ends. */
    public static void within(String name, long value, long least, long most) {
        that(value >= least && value <= most, name + " must be from " + least + " to " + most + ", but is " + value);
    }

    /** A finite number above 0. */
    public static void positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InvalidProblemException(name + " must be positive and finite, but is " + value);
        }
    }

    /** A relative accuracy: above 0 and below 1. */
    public static void tolerance(double value) {
        if (!(value > 0 && value < 1)) {
            throw new InvalidProblemException("tolerance must be between 0 and 1, but is " + value);
        }
    }

    private static InvalidProblemException notFinite(String place, Object value) {
        return new InvalidProblemException(place + " must be finite, but is " + value);
    }
}
