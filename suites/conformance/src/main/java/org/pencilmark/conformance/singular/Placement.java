package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/**
 * Proves accuracy, signs and completeness at once: each value must hold its own place in the spectrum of a pair within
 * rounding errors of X and Y. A value costs O(k^2 (s + n)), so that only a sample of a long list is placed.
 */
final class Placement {
    static final Check PLACEMENT =
            Check.of("placement", "each value must be the eigenvalue of its rank for a pair near X and Y");

    /** Lists longer than this are sampled. */
    static final int MAX_PLACED = 128;

    /**
     * Where the values are counted, besides at each of them. Near 0 or infinity the inertia of a singular pair is all
     * rounding error, and would not show that a moderate value has been replaced by one there.
     */
    private static final double[] PROBES = Vectors.of(9, i -> Math.scalb(Math.PI, 20 * (i - 4)));

    private final ScaledPair pair;
    private final double[] values;
    private final int zeros;
    private final int infinities;

    /** A distance to the pairs of which a claim is true. */
    private record Misfit(double distance, Supplier<String> claim) {
        static final Misfit NONE = new Misfit(0, () -> "");

        Misfit worse(Misfit other) {
            return Double.compare(other.distance, distance) > 0 ? other : this;
        }
    }

    Placement(ScaledPair pair, double[] values) {
        this.pair = pair;
        this.values = values;
        zeros = (int) Arrays.stream(values).filter(lambda -> lambda == 0).count();
        infinities = (int) Arrays.stream(values).filter(Double::isInfinite).count();
    }

    /** Places the values. A sample is enough only if a decomposition vouches for the others. */
    void check(boolean decomposed, Findings findings) {
        if (Svd.smallest(Matrices.stacked(pair.x(), pair.y())) <= 1000 * pair.u()) {
            findings.unverified(
                    PLACEMENT, "X and Y nearly share a null vector, so that any number is nearly an eigenvalue");
            return;
        }
        Misfit ends = nullity(pair.x(), zeros, "X", "zero").worse(nullity(pair.y(), infinities, "Y", "infinite"));
        if (ends.distance > LIMIT * pair.u() && isIsotropic()) {
            findings.unverified(PLACEMENT, "J is singular on the range of Y, or on its image of the null space of X");
            return;
        }
        Misfit[] positive = side(1);
        Misfit[] negative = side(-1);
        // Each zero belongs to one side, by the sign of w'Y'JYw. The answer does not say which, so all shares are
        // tried.
        Misfit worst = IntStream.rangeClosed(0, zeros)
                .mapToObj(share -> positive[share].worse(negative[zeros - share]))
                .min(Comparator.comparingDouble(Misfit::distance))
                .orElseThrow()
                .worse(ends);
        findings.atMost(PLACEMENT, worst.distance / pair.u(), LIMIT, worst.claim);
        if (stride() > 1 && !decomposed) {
            findings.unverified(PLACEMENT, "only one value in " + stride() + " is placed, and there are no factors");
        }
    }

    private int stride() {
        return (values.length + MAX_PLACED - 1) / MAX_PLACED;
    }

    private Misfit nullity(Matrix a, int claimed, String name, String value) {
        double distance = claimed == 0 ? 0 : Arrays.copyOf(Svd.values(a), a.cols())[a.cols() - claimed];
        return new Misfit(distance, () -> name + " has too few null vectors for the " + value + " values: " + claimed);
    }

    /** The worst misfit among the values of one sign, for each number of zeros that may belong to that side. */
    private Misfit[] side(int sign) {
        double[] moduli = Arrays.stream(values)
                .filter(lambda -> Double.isFinite(lambda) && sign * lambda > 0)
                .map(Math::abs)
                .sorted()
                .toArray();
        long room = Arrays.stream(pair.j()).filter(entry -> entry == sign).count();
        Misfit[] worst = new Misfit[zeros + 1];
        Arrays.setAll(
                worst,
                share -> share + moduli.length <= room
                        ? Misfit.NONE
                        : new Misfit(1, () -> "more values have the sign " + sign + " than entries of J do"));
        for (int rank = 0; rank < moduli.length; rank++) {
            if (rank % stride() == 0 || rank == moduli.length - 1) {
                double lambda = sign * moduli[rank];
                demand(
                        worst,
                        lambda,
                        rank,
                        rank + 1,
                        () -> pair.unscaled(lambda) + " is not an eigenvalue, or is out of place");
            }
        }
        for (double probe : PROBES) {
            int count = (int)
                    Arrays.stream(moduli).filter(modulus -> modulus < probe).count();
            demand(
                    worst,
                    sign * probe,
                    count,
                    count,
                    () -> "the number of eigenvalues between 0 and " + pair.unscaled(sign * probe) + " is not "
                            + count);
        }
        return worst;
    }

    /** Demands that so many eigenvalues lie between 0 and lambda, without and with those at lambda itself. */
    private void demand(Misfit[] worst, double lambda, int without, int with, Supplier<String> otherwise) {
        Inertia inertia = new Inertia(pair, lambda);
        for (int share = 0; share <= zeros; share++) {
            double distance = Math.max(inertia.distanceTo(share + without), inertia.distanceTo(share + with));
            worst[share] = worst[share].worse(new Misfit(distance, otherwise));
        }
    }

    /** Whether the pencil has zero or infinite eigenvalues that no null vector accounts for. */
    private boolean isIsotropic() {
        Svd x = pair.x().rows() < pair.order() ? Svd.full(pair.x()) : Svd.thin(pair.x());
        Matrix nullSpace = x.v().columns(x.rank(pair.u()), pair.order());
        return isIsotropic(pair.y()) || isIsotropic(product(pair.y(), nullSpace));
    }

    private boolean isIsotropic(Matrix columns) {
        Svd svd = Svd.thin(columns);
        Matrix range = svd.u().columns(0, svd.rank(LIMIT * pair.u()));
        return range.cols() > 0 && Svd.smallest(adjointProduct(range, range.scaleRows(pair.j()))) <= LIMIT * pair.u();
    }
}
