package org.pencilmark.datasets;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Vectors;

/** The random choices that a generator makes for one {@link Recipe}. The same recipe gives the same choices. */
public final class Draw {
    private final Recipe recipe;
    private final Random random;

    /** Thrown by {@link #assume}, and caught by the generator. */
    static final class Rejected extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Rejected() {
            super("the draw broke an assumption");
        }
    }

    public Draw(Recipe recipe) {
        this.recipe = recipe;
        // Random's sequence is fixed by its specification, but starts alike for neighbouring seeds.
        random = new Random(new SplittableRandom(recipe.seed()).nextLong());
    }

    /** The size of the problem to build. */
    public int size() {
        return recipe.size();
    }

    /** Abandons this attempt unless a condition holds. The generator is then run again on further choices. */
    public void assume(boolean condition) {
        if (!condition) {
            throw new Rejected();
        }
    }

    /** A number between a mild and a harsh one, by the recipe's severity. It shrinks towards the mild one. */
    public int severity(int mild, int harsh) {
        return mild + (harsh - mild) * recipe.severity() / Recipe.HARSHEST;
    }

    /** 10^k or 10^-k, with k by {@link #severity}. */
    public double scale(int mildExponent, int harshExponent) {
        return powerOfTen(sign() * severity(mildExponent, harshExponent));
    }

    /** The double nearest to 10^exponent. */
    public static double powerOfTen(int exponent) {
        return Double.parseDouble("1e" + exponent);
    }

    /** n numbers that fall geometrically from 1 to 10^-decades. */
    public static double[] grading(int n, double decades) {
        return Vectors.of(n, i -> StrictMath.pow(10, -decades * i / Math.max(1, n - 1)));
    }

    public boolean coin() {
        return random.nextBoolean();
    }

    /** True one time in four. Most libraries take only real matrices, so nasty cases are complex this often. */
    public boolean sometimes() {
        return integer(0, 3) == 0;
    }

    /** A matrix or its conjugate transpose, by a coin. */
    public Matrix eitherWay(Matrix a) {
        return coin() ? a : a.adjoint();
    }

    public int sign() {
        return coin() ? 1 : -1;
    }

    /** An integer from {@code least} to {@code most}, both included. */
    public int integer(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A uniform number in a range. Shrinking rounds it, but never out of the range. */
    public double uniform(double least, double most) {
        return Math.max(least, Math.min(most, coarsened(least + (most - least) * random.nextDouble())));
    }

    /** A standard normal number. Shrinking rounds it, so a generator must {@link #assume} what is only almost sure. */
    public double gaussian() {
        return coarsened(random.nextGaussian());
    }

    public double[] gaussians(int length) {
        return Vectors.of(length, i -> gaussian());
    }

    public Matrix uniform(int rows, int cols, double least, double most) {
        return Matrix.of(rows, cols, (i, j) -> uniform(least, most));
    }

    public Matrix gaussian(int rows, int cols) {
        return Matrix.of(rows, cols, (i, j) -> gaussian());
    }

    /** A Gaussian matrix; if complex, with standard normal real and imaginary parts. */
    public Matrix gaussian(int rows, int cols, boolean complex) {
        return complex ? Matrix.complex(gaussian(rows, cols), gaussian(rows, cols)) : gaussian(rows, cols);
    }

    /** A matrix of integers from -bound to bound. */
    public Matrix integers(int rows, int cols, int bound) {
        return Matrix.of(rows, cols, (i, j) -> integer(-bound, bound));
    }

    /** An orthogonal or unitary matrix, from the Haar distribution. */
    public Matrix unitary(int n, boolean complex) {
        return orthonormal(n, n, complex);
    }

    /** Orthonormal columns, of which there are at most as many as rows. */
    public Matrix orthonormal(int rows, int cols, boolean complex) {
        return Qr.of(gaussian(rows, cols, complex)).uniqueQ();
    }

    /** A matrix of norm 1 whose singular values fall geometrically to 1 / condition. */
    public Matrix conditioned(int n, double condition, boolean complex) {
        return product(unitary(n, complex).scaleColumns(grading(n, StrictMath.log10(condition))), unitary(n, complex));
    }

    /** An integer matrix with its integer inverse, which hide a structure without rounding. */
    public record Unimodular(Matrix matrix, Matrix inverse) {
        /** S A S^-1, which is exact for a modest integer A. */
        public Matrix similar(Matrix a) {
            return product(matrix, a, inverse);
        }
    }

    /** The product of 2n random additions of one row to another. */
    public Unimodular unimodular(int n) {
        double[][] rows = Matrices.identity(n).toRows();
        double[][] inverseColumns = Matrices.identity(n).toRows();
        for (int step = 0; n > 1 && step < 2 * n; step++) {
            int i = integer(0, n - 1);
            int j = (i + integer(1, n - 1)) % n;
            int sign = sign();
            rows[i] = Vectors.plus(rows[i], sign, rows[j]);
            inverseColumns[j] = Vectors.plus(inverseColumns[j], -sign, inverseColumns[i]);
        }
        return new Unimodular(Matrix.ofRows(rows), Matrix.ofRows(inverseColumns).transpose());
    }

    /** The numbers below n, in a random order. */
    public int[] permutation(int n) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /** n powers of two with exponents from -bound to bound, which scale without rounding. */
    public double[] powersOfTwo(int n, int bound) {
        return Vectors.of(n, i -> Math.scalb(1.0, integer(-bound, bound)));
    }

    private double coarsened(double x) {
        return switch (recipe.coarseness()) {
            case 0 -> x;
            case 1 -> Math.rint(10 * x) / 10 + 0.0; // adding 0.0 turns -0.0 into 0.0
            default -> Math.rint(x) + 0.0;
        };
    }
}
