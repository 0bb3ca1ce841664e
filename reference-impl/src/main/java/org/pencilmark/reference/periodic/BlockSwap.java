package org.pencilmark.reference.periodic;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.periodic.CyclicQr;

/**
 * Exchanges two neighbouring diagonal blocks of a periodic Schur form (Granat and Kågström 2006).
 *
 * <p>With each factor's window [A B; 0 C], the periodic Sylvester equation A X - X C = -B gives the subspaces [X_k; I] of
 * the lower block, and their QR factors bring it to the top. A swap that is not backward stable is refused.
 */
final class BlockSwap {
    private static final double LIMIT = 20 * EPS;
    private static final int REFINEMENTS = 2;

    private final Cycle cycle;
    private final int start;
    private final int upper;
    private final int lower;
    private final int order;

    /** Each scaled to norm 1, so that every factor is accurate against its own size. */
    private final List<Matrix> windows;

    private BlockSwap(Cycle cycle, int start) {
        this.cycle = cycle;
        this.start = start;
        upper = cycle.blockOrder(start);
        lower = cycle.blockOrder(start + upper);
        order = upper + lower;
        windows = each(k -> {
            Matrix window = cycle.factor(k).block(start, order);
            return window.dividedBy(Norms.frobeniusOrOne(window));
        });
    }

    /** Moves the blocks at the chosen places to the top, in their order. */
    static void moveUp(Cycle cycle, IntPredicate chosen) {
        List<Boolean> flags = new ArrayList<>();
        for (int i = 0; i < cycle.order(); i += cycle.blockOrder(i)) {
            int size = cycle.blockOrder(i);
            flags.addAll(Collections.nCopies(size, chosen.test(i) || chosen.test(i + size - 1)));
        }
        // A 2 x 2 block may split as it moves, so the blocks are found anew after each swap.
        int i = 0;
        while (i < cycle.order()) {
            int next = i + cycle.blockOrder(i);
            if (next < cycle.order() && flags.get(next) && !flags.get(i)) {
                BlockSwap swap = new BlockSwap(cycle, i);
                swap.apply(swap.stableBases());
                Collections.rotate(flags.subList(i, i + swap.order), swap.lower);
                i = 0;
            } else {
                i = next;
            }
        }
    }

    private List<Matrix> stableBases() {
        List<Matrix> onColumns = each(k -> onColumnSpace(windows.get(k)));
        List<Matrix> onRows = each(k -> onRowSpace(windows.get(k)));
        List<Matrix> onCurrent = each(k -> (cycle.signature(k) > 0 ? onColumns : onRows).get(k));
        List<Matrix> onNext = each(k -> (cycle.signature(k) > 0 ? onRows : onColumns).get(k));
        List<Matrix> rightSides = each(k ->
                windows.get(k).block(0, upper, upper, order).negate().toVector().asColumn());
        List<Matrix> x = new ArrayList<>(new CyclicQr(onCurrent, onNext, rightSides).solution());
        for (int attempt = 0; ; attempt++) {
            List<Matrix> bases = x.stream().map(this::basis).toList();
            if (IntStream.range(0, cycle.period()).allMatch(k -> leftover(k, bases) <= LIMIT)) {
                return bases;
            }
            if (attempt == REFINEMENTS) {
                throw new BreakdownException("two eigenvalues are too close to be swapped");
            }
            List<Matrix> residuals = each(k -> rightSides
                    .get(k)
                    .minus(product(onCurrent.get(k), x.get(k)))
                    .minus(product(onNext.get(k), x.get((k + 1) % x.size()))));
            List<Matrix> corrections = new CyclicQr(onCurrent, onNext, residuals).solution();
            IntStream.range(0, x.size()).forEach(k -> x.set(k, x.get(k).plus(corrections.get(k))));
        }
    }

    /** The matrix of X -> A X. */
    private Matrix onColumnSpace(Matrix window) {
        return Matrices.blockDiagonal(Collections.nCopies(lower, window.block(0, upper, 0, upper)));
    }

    /** The matrix of X -> -X C. */
    private Matrix onRowSpace(Matrix window) {
        return Matrix.ofComplex(
                upper * lower,
                upper * lower,
                (i, j) -> i % upper == j % upper
                        ? window.at(upper + j / upper, upper + i / upper).negate()
                        : Complex.ZERO);
    }

    private Matrix basis(Matrix stackedColumns) {
        Matrix x = Kronecker.unvec(stackedColumns, upper);
        return Qr.of(Matrices.stacked(x, Matrices.identity(lower))).fullQ();
    }

    /** The size of what the swap leaves below the blocks of factor k. */
    private double leftover(int k, List<Matrix> bases) {
        Matrix here = bases.get(k);
        Matrix next = bases.get((k + 1) % cycle.period());
        Matrix swapped = cycle.signature(k) > 0
                ? product(next.adjoint(), windows.get(k), here)
                : product(here.adjoint(), windows.get(k), next);
        return Norms.frobenius(swapped.block(lower, order, 0, lower));
    }

    private void apply(List<Matrix> bases) {
        for (int k = 0; k < cycle.period(); k++) {
            cycle.turnBlock(k, start, bases.get(k));
        }
        for (int k = 0; k < cycle.period(); k++) {
            WorkMatrix t = cycle.factor(k);
            for (int j = 0; j < lower; j++) {
                for (int i = lower; i < order; i++) {
                    t.clear(start + i, start + j);
                }
            }
            // A zero or infinite eigenvalue stays exactly so.
            if (upper == 1 && windows.get(k).at(0, 0).isZero()) {
                t.clear(start + lower, start + lower);
            }
            if (lower == 1 && windows.get(k).at(upper, upper).isZero()) {
                t.clear(start, start);
            }
        }
        standardize(start, lower);
        standardize(start + lower, upper);
    }

    private void standardize(int i, int size) {
        if (size == 2) {
            cycle.restore(i);
            new QzIteration(cycle).run(i, i + 1);
        }
    }

    private List<Matrix> each(IntFunction<Matrix> ofFactor) {
        return IntStream.range(0, cycle.period()).mapToObj(ofFactor).toList();
    }
}
