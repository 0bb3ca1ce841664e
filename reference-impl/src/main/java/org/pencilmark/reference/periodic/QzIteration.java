package org.pencilmark.reference.periodic;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.BreakdownException;

/**
 * The periodic QZ iteration, which takes a {@link Cycle} to Schur form (Bojanczyk, Golub and Van Dooren 1992; Hench and
 * Laub 1994). Real data stay real. Shifts are {@link Wide} numbers, since the products leave the range of a double.
 */
final class QzIteration {
    private static final int SWEEPS_PER_WINDOW = 300;

    /** Once in so many sweeps of a window there is one without a shift, and one with an exceptional shift. */
    private static final int ROUND = 10;

    /** After so many sweeps, a subdiagonal entry is compared with the norm of H, not with its neighbours. */
    private static final int PATIENCE = 20;

    private final Cycle cycle;
    private final WorkMatrix h;
    private int totalSweeps;

    /** Two shifts: mean +- sqrt(discriminant), with the given product. */
    private record Shifts(Wide mean, Wide discriminant, Wide product) {}

    QzIteration(Cycle cycle) {
        this.cycle = cycle;
        h = cycle.hessenberg();
    }

    int sweeps() {
        return totalSweeps;
    }

    /** Iterates on the indices from top to bottom, both included. */
    void run(int top, int bottom) {
        int hi = bottom;
        int previousLo = -1;
        int sweeps = 0;
        while (hi > top) {
            int lo = windowStart(top, hi, sweeps);
            sweeps = lo == previousLo ? sweeps : 0;
            previousLo = lo;
            cycle.focus(lo, hi);
            if (++sweeps > SWEEPS_PER_WINDOW) {
                throw new BreakdownException("the periodic QZ iteration does not converge");
            }
            if (lo < hi && (deflateZero(-1, lo, hi) || deflateZero(1, lo, hi))) {
                continue;
            }
            if (lo == hi
                    || (cycle.isReal()
                            && hi == lo + 1
                            && BlockProduct.at(cycle, lo).hasComplexPair())) {
                hi = lo - 1;
                previousLo = -1;
                sweeps = 0;
            } else {
                sweep(lo, hi, sweeps);
            }
        }
    }

    /** The first index of the unreduced window that ends at hi. */
    private int windowStart(int top, int hi, int sweeps) {
        for (int i = hi; i > top; i--) {
            double neighbours = h.abs(i - 1, i - 1) + h.abs(i, i);
            double size = neighbours == 0 || sweeps >= PATIENCE ? cycle.norm(cycle.period() - 1) : neighbours;
            if (h.abs(i, i - 1) <= EPS * size) {
                h.clear(i, i - 1);
                return i;
            }
        }
        return top;
    }

    /** Splits the window at a negligible diagonal entry of a triangular factor of the given signature, if it has one. */
    private boolean deflateZero(int signature, int lo, int hi) {
        for (int k = 0; k < cycle.period() - 1; k++) {
            for (int j = lo; j <= hi && cycle.signature(k) == signature; j++) {
                if (cycle.factor(k).abs(j, j) <= EPS * cycle.norm(k)) {
                    cycle.factor(k).clear(j, j);
                    if (signature < 0) {
                        cycle.chaseInfinity(k, j, lo, hi);
                    } else if (j > lo) {
                        cycle.sweepDown(lo, j);
                    } else {
                        cycle.sweepUp(lo, hi);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * In a long product the shift can dwarf the leading entries, and a shifted sweep is then the identity. A sweep without
     * a shift sorts such a product by modulus.
     */
    private void sweep(int lo, int hi, int number) {
        totalSweeps++;
        Complex[] x = firstColumn(lo, hi, number % ROUND == 0);
        boolean swamped = Arrays.stream(x).skip(1).allMatch(entry -> entry.abs() <= EPS);
        if (number % ROUND == ROUND / 2 || (swamped && number % 2 == 1)) {
            cycle.sweepDown(lo, hi);
            return;
        }
        for (int i = x.length - 2; i >= 0; i--) {
            Rotation z = Rotation.clearingBelow(x[i], x[i + 1]);
            x[i] = x[i].times(z.c()).plus(x[i + 1].times(new Complex(z.sRe(), -z.sIm())));
            cycle.introduce(lo + i, z);
        }
        for (int j = lo; j < hi - 1; j++) {
            cycle.annihilateColumn(j, Math.min(j + x.length, hi));
        }
    }

    /** The nonzero part of the first column of the shifted product, scaled to a largest entry of about 1. */
    private Complex[] firstColumn(int lo, int hi, boolean exceptional) {
        BlockProduct head = BlockProduct.at(cycle, lo);
        BlockProduct tail = hi == lo + 1 ? head : BlockProduct.at(cycle, hi - 1);
        boolean realPair = cycle.isReal() && hi == lo + 1;
        Shifts shifts = exceptional
                ? exceptionalShifts(tail, realPair)
                : new Shifts(tail.mean(), tail.discriminant(), tail.determinant());
        if (!cycle.isReal() || realPair || shifts.discriminant().mantissa().re() >= 0) {
            return direction(head.m11().minus(nearer(shifts, tail.m22())), head.m21());
        }
        Wide upper = head.m11().minus(shifts.mean());
        Wide lower = head.m22().minus(shifts.mean());
        return direction(
                upper.times(upper).minus(shifts.discriminant()).plus(head.m12().times(head.m21())),
                head.m21().times(upper.plus(lower)),
                head.m21().times(Wide.of(h.at(lo + 2, lo + 1))).times(head.triangularCorner()));
    }

    /** These stay near the usual shifts. Random ones would undo the slow convergence at a defective eigenvalue. */
    private static Shifts exceptionalShifts(BlockProduct tail, boolean real) {
        Wide size = tail.m21().abs();
        Wide mean = tail.m22().plus(size.times(0.75));
        Wide discriminant = real ? Wide.ZERO : size.times(size).times(-0.4375);
        return new Shifts(mean, discriminant, mean.times(mean).minus(discriminant));
    }

    /** The shift that is nearer to a target. The smaller comes from the product, which avoids cancellation. */
    private Wide nearer(Shifts shifts, Wide target) {
        Wide root = (cycle.isReal() ? shifts.discriminant().abs() : shifts.discriminant()).sqrt();
        Wide plus = shifts.mean().plus(root);
        Wide minus = shifts.mean().minus(root);
        Wide larger = plus.log2() >= minus.log2() ? plus : minus;
        Wide smaller = larger.isZero() ? larger : shifts.product().dividedBy(larger);
        return larger.minus(target).log2() <= smaller.minus(target).log2() ? larger : smaller;
    }

    private static Complex[] direction(Wide... x) {
        long largest = Arrays.stream(x)
                .filter(entry -> !entry.isZero())
                .mapToLong(Wide::exponent)
                .max()
                .orElse(0);
        return Arrays.stream(x).map(entry -> entry.scalb(-largest).toComplex()).toArray(Complex[]::new);
    }

    /** The eigenvalues of a cycle in Schur form, in the order of the diagonal. */
    static List<Wide> eigenvalues(Cycle cycle) {
        List<Wide> values = new ArrayList<>();
        for (int i = 0; i < cycle.order(); i += cycle.blockOrder(i)) {
            if (cycle.blockOrder(i) == 1) {
                Wide product = Wide.ONE;
                for (int k = 0; k < cycle.period(); k++) {
                    product = product.timesPower(Wide.of(cycle.factor(k).at(i, i)), cycle.signature(k));
                }
                values.add(cycle.unscaled(product));
            } else {
                Wide upper = cycle.unscaled(complexEigenvalue(cycle, i));
                values.addAll(List.of(upper, upper.conjugate()));
            }
        }
        return values;
    }

    /** The product of the blocks gives the modulus accurately, but the argument takes the complex iteration. */
    private static Wide complexEigenvalue(Cycle cycle, int i) {
        Cycle blocks = cycle.complexBlocks(i);
        new QzIteration(blocks).run(0, 1);
        BlockProduct product = BlockProduct.at(cycle, i);
        Complex z = eigenvalues(blocks).stream()
                .filter(Wide::isOrdinary)
                .max(Comparator.comparingDouble(Wide::log2))
                .orElseGet(() -> product.mean().plus(product.discriminant().sqrt()))
                .mantissa();
        return product.determinant().sqrt().times(Wide.of(new Complex(z.re(), Math.abs(z.im())).dividedBy(z.abs())));
    }
}
