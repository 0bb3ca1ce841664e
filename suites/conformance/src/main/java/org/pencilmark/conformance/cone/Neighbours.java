package org.pencilmark.conformance.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.BalancedPencil;
import org.pencilmark.linalg.cone.RowNorms;
import org.pencilmark.linalg.cone.RowScaled;

/**
 * Tells whether two adjacent values of an answer are different eigenvalues.
 *
 * <p>They are if they are far apart for the sub-pencils on their supports, or if the least singular value of those
 * sub-pencils rises between them. Otherwise they lie in one valley of that function. Within the tolerance of each other
 * they are then one value twice; beyond it they may be a defective value twice, or two that the answer does not resolve.
 */
final class Neighbours {
    static final Check DISTINCT = Check.of("distinct", "no eigenvalue may be listed twice");

    /** A place between two values at which a third eigenvalue is unlikely to be. */
    private static final double BETWEEN = 0.4472135954999579;

    private Neighbours() {}

    /** Checks all adjacent pairs. Where the values have been matched with a known spectrum, only a clear repeat counts. */
    static void check(
            List<ScaledPair> pairs, JudgedPencil judged, double tolerance, boolean matched, Findings findings) {
        List<ScaledPair> ascending = pairs.stream()
                .sorted(Comparator.comparingDouble(ScaledPair::lambda))
                .toList();
        findings.holds(DISTINCT, true, () -> "");
        for (int k = 1; k < ascending.size(); k++) {
            ScaledPair low = ascending.get(k - 1);
            ScaledPair high = ascending.get(k);
            double gap = high.lambda() - low.lambda();
            double[] sizes = {size(low, judged.pencil()), size(high, judged.pencil())};
            double resolution = low.limit(Arrays.equals(low.support(), high.support()) ? tolerance : 0);
            boolean repeated = gap <= resolution * Math.min(sizes[0], sizes[1]);
            boolean suspect =
                    repeated || (!matched && gap <= 10 * Math.pow(low.limit(tolerance), 0.25) * Vectors.maxAbs(sizes));
            if (suspect && !risesBetween(low, high, judged.pencil())) {
                String both = judged.units().toGiven(low.lambda()) + " and "
                        + judged.units().toGiven(high.lambda());
                if (repeated) {
                    findings.holds(DISTINCT, false, () -> both + " are one eigenvalue");
                } else {
                    findings.unverified(DISTINCT, both + " may be one multiple eigenvalue");
                }
            }
        }
    }

    /** The size against which a value is resolved. That of the whole pencil would let one huge entry blur all others. */
    private static double size(ScaledPair pair, ConePencil pencil) {
        return Math.abs(pair.lambda())
                + RowNorms.of(pencil.select(pair.support()).coefficients()).unit();
    }

    private static boolean risesBetween(ScaledPair low, ScaledPair high, ConePencil pencil) {
        ConePencil first = pencil.select(low.support());
        ConePencil second = pencil.select(high.support());
        double between = low.lambda() + BETWEEN * (high.lambda() - low.lambda());
        return risesFrom(low.lambda(), between, first) && risesFrom(high.lambda(), between, second);
    }

    private static boolean risesFrom(double end, double between, ConePencil part) {
        RowScaled rows = RowScaled.near(end, BalancedPencil.unscaled(part));
        // A sub-pencil with no constant term is exactly singular at 0, and has no rounding error there.
        double noise = 2
                * part.size()
                * EPS
                * Vectors.max(part.size(), i -> rows.norms().row(i, end));
        return Svd.smallest(rows.pencil().at(between))
                > 1.5 * Svd.smallest(rows.pencil().at(end)) + noise;
    }
}
