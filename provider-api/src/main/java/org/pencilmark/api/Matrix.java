package org.pencilmark.api;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix: real or complex, dense or sparse. Indices start at 0.
 *
 * <p>A matrix whose imaginary parts are all zero is real. Operations on sparse matrices give sparse results, and cost
 * time in proportion to the stored entries. Arrays are copied on the way in and on the way out. {@link Matrices}
 * assembles identities, diagonals and blocks, and {@link SparseBuilder} sparse matrices.
 */
public final class Matrix {
    private final Storage re;
    private final @Nullable Storage im;

    /** The entries of a real matrix, as a function of row and column. */
    @FunctionalInterface
    public interface Entries {
        double at(int i, int j);
    }

    /** The entries of a complex matrix, as a function of row and column. */
    @FunctionalInterface
    public interface ComplexEntries {
        Complex at(int i, int j);
    }

    /** Receives entries of a real matrix. */
    @FunctionalInterface
    public interface EntryVisitor {
        void visit(int i, int j, double value);
    }

    Matrix(Storage re, @Nullable Storage im) {
        this.re = re;
        this.im = im == null || Arrays.stream(im.values()).allMatch(part -> part == 0) ? null : im;
    }

    /** Takes the entries row by row. The rows must be equally long. */
    public static Matrix ofRows(double[]... rows) {
        int cols = rows.length == 0 ? 0 : rows[0].length;
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != cols) {
                throw new IllegalArgumentException(
                        "row " + i + " has " + rows[i].length + " entries, but row 0 has " + cols);
            }
        }
        return of(rows.length, cols, (i, j) -> rows[i][j]);
    }

    /** Takes the entries column by column, as Fortran stores them. */
    public static Matrix ofColumnMajor(int rows, int cols, double[] entries) {
        return new Matrix(new DenseStorage(rows, cols, entries.clone()), null);
    }

    /** As {@link #ofColumnMajor}, without the copy. The caller must not change the array afterwards. */
    @Internal
    public static Matrix adopting(int rows, int cols, double[] entries) {
        return new Matrix(new DenseStorage(rows, cols, entries), null);
    }

    /** A matrix of one column. */
    public static Matrix columnOf(double... entries) {
        return ofColumnMajor(entries.length, 1, entries);
    }

    /** Asks for each entry once, column by column. */
    public static Matrix of(int rows, int cols, Entries entries) {
        return new Matrix(DenseStorage.of(rows, cols, entries), null);
    }

    /** Asks for each entry once, column by column. */
    public static Matrix ofComplex(int rows, int cols, ComplexEntries entries) {
        DenseStorage im = DenseStorage.zeros(rows, cols);
        DenseStorage re = DenseStorage.of(rows, cols, (i, j) -> {
            Complex z = entries.at(i, j);
            im.values()[i + j * rows] = z.im();
            return z.re();
        });
        return new Matrix(re, im);
    }

    /** Joins two real matrices into re + i im. */
    public static Matrix complex(Matrix re, Matrix im) {
        re.requireSameShape(im);
        return re.isSparse() == im.isSparse()
                ? new Matrix(re.real(), im.real())
                : new Matrix(re.real().dense(), im.real().dense());
    }

    public int rows() {
        return re.rows();
    }

    public int cols() {
        return re.cols();
    }

    /** The shape in words, such as "3 x 2". */
    public String shape() {
        return rows() + " x " + cols();
    }

    public boolean isSquare() {
        return rows() == cols();
    }

    public boolean isEmpty() {
        return rows() == 0 || cols() == 0;
    }

    public boolean isReal() {
        return im == null;
    }

    public boolean isSparse() {
        return re instanceof SparseStorage;
    }

    public boolean isFinite() {
        return Double.isFinite(largest(re)) && (im == null || Double.isFinite(largest(im)));
    }

    /** Whether this equals its conjugate transpose exactly. For a real matrix, whether it is symmetric. */
    public boolean isHermitian() {
        return isSquare() && minus(adjoint()).maxAbs() == 0;
    }

    /** An entry of a real matrix; {@link #at} serves complex ones too. */
    public double get(int i, int j) {
        return real().get(i, j);
    }

    public Complex at(int i, int j) {
        return new Complex(re.get(i, j), im == null ? 0 : im.get(i, j));
    }

    /** The rows of a real matrix. */
    public double[][] toRows() {
        double[][] rows = new double[rows()][cols()];
        double[] entries = real().dense().values();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows[i].length; j++) {
                rows[i][j] = entries[i + j * rows.length];
            }
        }
        return rows;
    }

    /** The entries of a real matrix, column by column. */
    public double[] toColumnMajor() {
        return real() instanceof DenseStorage dense
                ? dense.values().clone()
                : re.dense().values();
    }

    /** The entries, column by column. */
    public ComplexVector toVector() {
        return ComplexVector.of(re.dense().values(), imaginary().dense().values());
    }

    /** Visits the nonzero entries of a real matrix, column by column and downwards. */
    public void forEachNonzero(EntryVisitor visitor) {
        real().forEachNonzero(visitor);
    }

    public Matrix toDense() {
        return isSparse() ? eachPart(Storage::dense) : this;
    }

    public Matrix toSparse() {
        return isSparse() ? this : eachPart(SparseStorage::of);
    }

    public Matrix realPart() {
        return new Matrix(re, null);
    }

    public Matrix imaginaryPart() {
        return new Matrix(imaginary(), null);
    }

    /** The modulus of each entry. */
    public Matrix abs() {
        return new Matrix(im == null ? re.map((i, j, x) -> Math.abs(x)) : re.combine(im, Math::hypot), null);
    }

    /** The largest modulus of an entry: 0 if there is none, NaN if one is NaN. */
    public double maxAbs() {
        return largest(im == null ? re : abs().re);
    }

    public ComplexVector diagonal() {
        return ComplexVector.of(Math.min(rows(), cols()), i -> at(i, i));
    }

    public Matrix column(int j) {
        return columns(j, j + 1);
    }

    /** The columns from {@code from} up to, but not including, {@code to}. */
    public Matrix columns(int from, int to) {
        return block(0, rows(), from, to);
    }

    /** A submatrix. Each range includes its start and excludes its end. */
    public Matrix block(int fromRow, int toRow, int fromCol, int toCol) {
        Objects.checkFromToIndex(fromRow, toRow, rows());
        Objects.checkFromToIndex(fromCol, toCol, cols());
        return select(
                IntStream.range(fromRow, toRow).toArray(),
                IntStream.range(fromCol, toCol).toArray());
    }

    /** The matrix whose entry (i, j) is this one's entry (rows[i], cols[j]). */
    public Matrix select(int[] rows, int[] cols) {
        return eachPart(part -> part.select(rows, cols));
    }

    public Matrix selectRows(int... rows) {
        return select(rows, IntStream.range(0, cols()).toArray());
    }

    public Matrix selectColumns(int... cols) {
        return select(IntStream.range(0, rows()).toArray(), cols);
    }

    public Matrix transpose() {
        return eachPart(Storage::transpose);
    }

    public Matrix conjugate() {
        return im == null ? this : new Matrix(re, im.map((i, j, x) -> -x));
    }

    /** The conjugate transpose. */
    public Matrix adjoint() {
        return transpose().conjugate();
    }

    public Matrix plus(Matrix other) {
        return combine(other, (x, y) -> x + y);
    }

    public Matrix minus(Matrix other) {
        return combine(other, (x, y) -> x - y);
    }

    public Matrix negate() {
        return eachEntry((i, j, x) -> 0 - x); // unlike -x, this makes no negative zeros
    }

    public Matrix times(double factor) {
        return eachPart(part -> part.times(factor));
    }

    public Matrix times(Complex factor) {
        return factor.isReal()
                ? times(factor.re())
                : new Matrix(
                        re.combine(imaginary(), (x, y) -> x * factor.re() - y * factor.im()),
                        re.combine(imaginary(), (x, y) -> x * factor.im() + y * factor.re()));
    }

    public Matrix dividedBy(double divisor) {
        return eachEntry((i, j, x) -> x / divisor);
    }

    /** Multiplies by 2^exponent, which is exact short of overflow and underflow. */
    public Matrix scalb(int exponent) {
        return exponent >= Double.MIN_EXPONENT && exponent <= Double.MAX_EXPONENT
                ? times(Math.scalb(1.0, exponent))
                : eachEntry((i, j, x) -> Math.scalb(x, exponent));
    }

    /** diag(factors) times this. */
    public Matrix scaleRows(double[] factors) {
        requireLength(factors, rows());
        return eachEntry((i, j, x) -> factors[i] * x);
    }

    /** This times diag(factors). */
    public Matrix scaleColumns(double[] factors) {
        requireLength(factors, cols());
        return eachEntry((i, j, x) -> x * factors[j]);
    }

    /** The product of a real matrix and a vector. */
    public double[] times(double[] x) {
        requireLength(x, cols());
        return real().times(x);
    }

    /** The product of a real matrix's transpose and a vector. */
    public double[] transposeTimes(double[] x) {
        requireLength(x, rows());
        return real().transposeTimes(x);
    }

    /** Matrices are equal when their shapes and entries are, however they are stored. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that
                && rows() == that.rows()
                && cols() == that.cols()
                && combine(that, (x, y) -> x == y || (Double.isNaN(x) && Double.isNaN(y)) ? 0 : 1)
                                .maxAbs()
                        == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows(), cols(), maxAbs());
    }

    /** The entries of a small matrix, or the shape of a large one. */
    @Override
    public String toString() {
        if (rows() > 12 || cols() > 12) {
            return shape() + (isSparse() ? " sparse matrix" : " matrix");
        }
        return IntStream.range(0, rows())
                .mapToObj(i -> IntStream.range(0, cols())
                        .mapToObj(j -> at(i, j).toString())
                        .collect(joining(" ")))
                .collect(joining("; ", "[", "]"));
    }

    private Storage real() {
        if (im != null) {
            throw new IllegalStateException("this " + shape() + " matrix is complex, where a real one is needed");
        }
        return re;
    }

    private Storage imaginary() {
        return im != null ? im : re.map((i, j, x) -> 0);
    }

    private Matrix eachPart(UnaryOperator<Storage> operation) {
        return new Matrix(operation.apply(re), im == null ? null : operation.apply(im));
    }

    private Matrix eachEntry(Storage.EntryMapper mapper) {
        return eachPart(part -> part.map(mapper));
    }

    private Matrix combine(Matrix other, DoubleBinaryOperator operator) {
        requireSameShape(other);
        return new Matrix(
                re.combine(other.re, operator),
                isReal() && other.isReal() ? null : imaginary().combine(other.imaginary(), operator));
    }

    private static double largest(Storage part) {
        double largest = 0;
        for (double x : part.values()) {
            largest = Math.max(largest, Math.abs(x));
        }
        return largest;
    }

    private void requireSameShape(Matrix other) {
        if (rows() != other.rows() || cols() != other.cols()) {
            throw new IllegalArgumentException("the shapes " + shape() + " and " + other.shape() + " differ");
        }
    }

    private void requireLength(double[] vector, int length) {
        if (vector.length != length) {
            throw new IllegalArgumentException(vector.length + " entries do not fit a " + shape() + " matrix");
        }
    }
}
