package org.pencilmark.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable vector whose entries may be complex. Vectors that are always real are plain {@code double[]}. */
public final class ComplexVector {
    private final double[] re;
    private final double[] im;

    private ComplexVector(double[] re, double[] im) {
        if (re.length != im.length) {
            throw new IllegalArgumentException(re.length + " real parts but " + im.length + " imaginary parts");
        }
        this.re = re;
        this.im = im;
    }

    public static ComplexVector real(double... entries) {
        return new ComplexVector(entries.clone(), new double[entries.length]);
    }

    public static ComplexVector of(double[] re, double[] im) {
        return new ComplexVector(re.clone(), im.clone());
    }

    public static ComplexVector of(List<Complex> entries) {
        return of(entries.size(), entries::get);
    }

    public static ComplexVector of(int size, IntFunction<Complex> entry) {
        double[] re = new double[size];
        double[] im = new double[size];
        for (int i = 0; i < size; i++) {
            Complex z = entry.apply(i);
            re[i] = z.re();
            im[i] = z.im();
        }
        return new ComplexVector(re, im);
    }

    public int size() {
        return re.length;
    }

    public Complex get(int i) {
        return new Complex(re[i], im[i]);
    }

    /** A copy of the real parts. */
    public double[] re() {
        return re.clone();
    }

    /** A copy of the imaginary parts. */
    public double[] im() {
        return im.clone();
    }

    public boolean isReal() {
        return Arrays.stream(im).allMatch(part -> part == 0);
    }

    public boolean isFinite() {
        return stream().allMatch(Complex::isFinite);
    }

    public ComplexVector map(UnaryOperator<Complex> function) {
        return of(size(), i -> function.apply(get(i)));
    }

    /** The quotients entry by entry, such as the eigenvalues alpha / beta. A zero divisor gives one that is not finite. */
    public ComplexVector dividedBy(ComplexVector divisors) {
        if (divisors.size() != size()) {
            throw new IllegalArgumentException("the lengths " + size() + " and " + divisors.size() + " differ");
        }
        return of(size(), i -> get(i).dividedBy(divisors.get(i)));
    }

    /** These entries, and then those of another vector. */
    public ComplexVector concat(ComplexVector other) {
        return of(size() + other.size(), i -> i < size() ? get(i) : other.get(i - size()));
    }

    public Stream<Complex> stream() {
        return IntStream.range(0, size()).mapToObj(this::get);
    }

    /** This vector as a matrix of one column. */
    public Matrix asColumn() {
        return Matrix.complex(Matrix.columnOf(re), Matrix.columnOf(im));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComplexVector that && Arrays.equals(re, that.re) && Arrays.equals(im, that.im);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(re) + Arrays.hashCode(im);
    }

    @Override
    public String toString() {
        return stream().toList().toString();
    }
}
