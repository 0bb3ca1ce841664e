package org.pencilmark.conformance.judge;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.datasets.io.NumericField;
import org.pencilmark.datasets.io.NumericField.Content;

/** Ways to spoil one field of a right answer, which need no knowledge of its kind. */
public enum Damage {
    ONE_ENTRY_OFF("one entry off"),
    DROPPED("a value dropped"),
    REPEATED("a value repeated"),
    SIGN("a sign changed"),
    TRANSPOSED("transposed"),
    SINGLE_PRECISION("single precision");

    /** By how many times the limit one entry is moved. */
    private static final double EXCESS = 1000;

    private final String description;

    Damage(String description) {
        this.description = description;
    }

    /**
     * The damaged answer. There is none if the field cannot take this damage, or stays the same to within the limit, as
     * a symmetric matrix does when it is transposed.
     *
     * @param limit the error that a right answer may have, relative to the largest entry of a field
     */
    public <S> Optional<S> apply(NumericField<S> field, double limit, RandomGenerator random) {
        Matrix right = field.value();
        if (!right.isFinite() || (field.content() == Content.POSITIONS && this != DROPPED && this != REPEATED)) {
            return Optional.empty();
        }
        boolean exact = field.content() != Content.NUMBERS;
        double unnoticed = exact ? 0 : limit * right.maxAbs();
        Matrix spoilt = spoil(right, exact ? 1 : EXCESS * unnoticed, random);
        if (spoilt.shape().equals(right.shape()) && spoilt.minus(right).maxAbs() <= unnoticed) {
            return Optional.empty();
        }
        try {
            return Optional.of(field.replacing().apply(spoilt));
        } catch (IllegalArgumentException doesNotFit) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return description;
    }

    /** The values of a vector are its entries, and those of a matrix its columns. */
    private Matrix spoil(Matrix a, double step, RandomGenerator random) {
        int values = a.cols() == 1 ? a.rows() : a.cols();
        int lost = random.nextInt(values);
        return switch (this) {
            case ONE_ENTRY_OFF -> withOneEntry(a, random, entry -> entry.plus(Complex.of(step)));
            case DROPPED -> select(a, IntStream.range(0, values).filter(k -> k != lost));
            case REPEATED -> select(a, IntStream.range(0, values).map(k -> k == lost ? (k + 1) % values : k));
            case SIGN -> withOneEntry(a, random, Complex::negate);
            case TRANSPOSED -> a.cols() == 1 ? a : a.transpose();
            case SINGLE_PRECISION ->
                Matrix.ofComplex(
                        a.rows(),
                        a.cols(),
                        (i, j) -> new Complex(
                                (float) a.at(i, j).re(), (float) a.at(i, j).im()));
        };
    }

    private static Matrix select(Matrix a, IntStream values) {
        return a.cols() == 1 ? a.selectRows(values.toArray()) : a.selectColumns(values.toArray());
    }

    private static Matrix withOneEntry(Matrix a, RandomGenerator random, UnaryOperator<Complex> change) {
        int row = random.nextInt(a.rows());
        int col = random.nextInt(a.cols());
        return Matrix.ofComplex(
                a.rows(), a.cols(), (i, j) -> i == row && j == col ? change.apply(a.at(i, j)) : a.at(i, j));
    }
}
