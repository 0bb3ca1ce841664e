package org.pencilmark.linalg;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.SparseColumn.Work;

/**
 * The sparse factorization P A Q = L U of a real or complex square matrix, by the left-looking method of Gilbert and
 * Peierls (1988).
 *
 * <p>Q is a nested dissection, so a grid in the plane gives factors with O(n log n) entries. P keeps to the diagonal
 * unless that is below a hundredth of the best pivot, with each row measured against its sum of moduli; this also keeps
 * a dense row from being taken early. Iterative refinement makes up for the growth that the threshold allows.
 *
 * <p>An {@linkplain #incomplete incomplete} factorization drops small entries as it goes, and serves as a
 * preconditioner.
 */
public final class SparseLu implements LinearSolver {
    private static final double THRESHOLD = 0.01;
    private static final int REFINEMENTS = 3;

    private final Matrix a;
    private final int n;
    private final double norm;
    private final double dropTolerance;
    private final int[] columnOrder;
    private final int[] rowOrder;
    private final Complex[] pivots;

    // Both are indexed by step, hold the rows under their numbers in A, and leave out the diagonal.
    private final SparseColumn[] lower;
    private final SparseColumn[] upper;
    private final boolean singular;
    private int exchanges;

    private SparseLu(Matrix a, boolean pivoting, double dropTolerance) {
        this.a = a;
        this.dropTolerance = dropTolerance;
        n = Lapack.order(a);
        if (!a.isFinite()) {
            throw new BreakdownException("the matrix has a non-finite entry");
        }
        Matrix moduli = a.abs();
        double[] rowSums = moduli.times(Vectors.filled(n, 1));
        norm = Vectors.maxAbs(rowSums);
        columnOrder = PairedOrder.of(moduli);
        rowOrder = columnOrder.clone();
        pivots = new Complex[n];
        lower = new SparseColumn[n];
        upper = new SparseColumn[n];
        singular = !eliminate(CompressedColumns.of(moduli), rowSums, pivoting);
    }

    public static SparseLu of(Matrix a) {
        return new SparseLu(a.toSparse(), true, 0);
    }

    /**
     * Factors without the entries that are below a share of their row's sum of moduli, and of their column's largest
     * such ratio. A pivot that vanishes is replaced, and solves are not refined.
     */
    public static SparseLu incomplete(Matrix a, double dropTolerance) {
        return new SparseLu(a.toSparse(), true, dropTolerance);
    }

    /** Whether elimination down the diagonal meets only positive pivots, as it does just for a definite Hermitian A. */
    static boolean hasPositivePivots(Matrix a) {
        return !new SparseLu(a, false, 0).singular;
    }

    /** Computes the factors column by column. False if a column has no pivot or, without pivoting, no positive one. */
    private boolean eliminate(CompressedColumns pattern, double[] rowSums, boolean pivoting) {
        int[] stepOf = new int[n];
        IntStream.range(0, n).forEach(k -> stepOf[rowOrder[k]] = k);
        Reach reach = new Reach(n, dropTolerance == 0);
        Work x = new Work(n);
        for (int k = 0; k < n; k++) {
            int j = columnOrder[k];
            int[] given = Arrays.copyOfRange(pattern.rows(), pattern.starts()[j], pattern.starts()[j + 1]);
            for (int i : given) {
                x.set(i, a.at(i, j));
            }
            double negligible = dropTolerance * Vectors.max(given.length, p -> x.size(given[p]) / rowSums[given[p]]);
            int[] reached = reach.from(given);
            int[] above = Arrays.stream(reached).filter(reach::isPivot).toArray();
            int kept = 0;
            for (int i : above) {
                if (survives(x, i, negligible * rowSums[i])) {
                    lower[stepOf[i]].subtractFrom(x, x.get(i));
                    above[kept++] = i;
                }
            }
            above = Arrays.copyOf(above, kept);
            upper[k] = SparseColumn.take(x, above, !a.isReal());
            int pivot = pivoting ? choosePivot(x, reached, rowOrder[k], rowSums) : rowOrder[k];
            if (x.size(pivot) == 0 && negligible > 0) {
                x.set(pivot, Complex.of(negligible * rowSums[pivot]));
            }
            if (pivoting ? x.size(pivot) == 0 : !(x.get(pivot).re() > 0)) {
                return false;
            }
            exchange(k, stepOf[pivot], stepOf);
            pivots[k] = x.get(pivot);
            x.set(pivot, Complex.ZERO);
            double smallMultiplier = Math.min(negligible, dropTolerance * pivots[k].abs() / rowSums[pivot]);
            int[] below = Arrays.stream(reached)
                    .filter(i -> i != pivot && !reach.isPivot(i) && survives(x, i, smallMultiplier * rowSums[i]))
                    .toArray();
            for (int i : below) {
                x.set(i, quotient(x.get(i), pivots[k]));
            }
            lower[k] = SparseColumn.take(x, below, !a.isReal());
            reach.add(pivot, below, above);
        }
        return true;
    }

    /** Whether an entry reaches a threshold. One that does not is set to zero. */
    private static boolean survives(Work x, int i, double threshold) {
        if (x.size(i) < threshold) {
            x.set(i, Complex.ZERO);
            return false;
        }
        return true;
    }

    private static int choosePivot(Work x, int[] rows, int diagonal, double[] rowSums) {
        int best = diagonal;
        double largest = 0;
        for (int i : rows) {
            if (x.size(i) / rowSums[i] > largest) {
                best = i;
                largest = x.size(i) / rowSums[i];
            }
        }
        return x.size(diagonal) / rowSums[diagonal] > THRESHOLD * largest ? diagonal : best;
    }

    private void exchange(int step, int other, int[] stepOf) {
        exchanges += step == other ? 0 : 1;
        int displaced = rowOrder[step];
        rowOrder[step] = rowOrder[other];
        rowOrder[other] = displaced;
        stepOf[rowOrder[step]] = step;
        stepOf[displaced] = other;
    }

    private static Complex quotient(Complex z, Complex divisor) {
        return divisor.isReal() ? z.dividedBy(divisor.re()) : z.dividedBy(divisor);
    }

    @Override
    public boolean isSingular() {
        return singular;
    }

    @Override
    public Complex logDeterminant() {
        if (singular) {
            return Complex.ZERO.log();
        }
        Complex signs = new Complex(0, Math.PI * exchanges);
        return Arrays.stream(pivots).map(Complex::log).reduce(signs, Complex::plus);
    }

    @Override
    public long storedEntries() {
        return Stream.concat(Arrays.stream(lower), Arrays.stream(upper))
                        .filter(Objects::nonNull)
                        .mapToLong(column -> column.rows().length)
                        .sum()
                + n;
    }

    @Override
    public Matrix solve(Matrix b) {
        return solve(a, this::substitute, b);
    }

    @Override
    public Matrix solveAdjoint(Matrix b) {
        return solve(a.adjoint(), this::substituteAdjoint, b);
    }

    private Matrix solve(Matrix system, UnaryOperator<Work> substitution, Matrix b) {
        Lapack.requireRows(b, n);
        if (singular) {
            throw new BreakdownException("the matrix is singular");
        }
        if (b.isEmpty()) {
            return b.toDense();
        }
        if (a.isReal() && !b.isReal()) {
            return Lapack.byParts(b, part -> solve(system, substitution, part));
        }
        return Matrices.sideBySide(IntStream.range(0, b.cols())
                .mapToObj(j -> refined(system, substitution, b.column(j).toDense()))
                .toList());
    }

    private Matrix refined(Matrix system, UnaryOperator<Work> substitution, Matrix b) {
        Matrix x = apply(substitution, b);
        if (dropTolerance > 0) {
            return x;
        }
        Matrix residual = b.minus(Blas.product(system, x));
        for (int step = 0; step < REFINEMENTS && residual.maxAbs() > 2 * EPS * norm * x.maxAbs(); step++) {
            Matrix corrected = x.plus(apply(substitution, residual));
            Matrix remaining = b.minus(Blas.product(system, corrected));
            if (!(remaining.maxAbs() < residual.maxAbs())) {
                break;
            }
            x = corrected;
            residual = remaining;
        }
        return x;
    }

    private static Matrix apply(UnaryOperator<Work> substitution, Matrix b) {
        Work x = substitution.apply(
                new Work(b.realPart().toColumnMajor(), b.imaginaryPart().toColumnMajor()));
        return Matrix.complex(Matrix.columnOf(x.re()), Matrix.columnOf(x.im()));
    }

    private Work substitute(Work b) {
        for (int k = 0; k < n; k++) {
            lower[k].subtractFrom(b, b.get(rowOrder[k]));
        }
        Work x = new Work(n);
        for (int k = n - 1; k >= 0; k--) {
            Complex entry = quotient(b.get(rowOrder[k]), pivots[k]);
            x.set(columnOrder[k], entry);
            upper[k].subtractFrom(b, entry);
        }
        return x;
    }

    private Work substituteAdjoint(Work b) {
        Work x = new Work(n);
        for (int k = 0; k < n; k++) {
            x.set(rowOrder[k], quotient(b.get(columnOrder[k]).minus(upper[k].dot(x)), pivots[k].conjugate()));
        }
        for (int k = n - 1; k >= 0; k--) {
            x.set(rowOrder[k], x.get(rowOrder[k]).minus(lower[k].dot(x)));
        }
        return x;
    }
}
