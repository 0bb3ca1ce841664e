package org.pencilmark.conformance.pencil;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.datasets.pencil.JordanExpected;
import org.pencilmark.linalg.pencil.LocalPencil;

/**
 * The checks of a claimed Jordan structure, through its nullities n_k = the sum of min(block, k). Structure is not
 * continuous in the data, so the claim must lie between what a stricter and a looser rank tolerance find.
 */
final class StructureChecks {
    /** The order up to which the Toeplitz matrices are decomposed. */
    private static final int TOEPLITZ_LIMIT = 300;

    private final LocalPencil pencil;
    private final double tolerance;
    private final int[] claimed;

    /** For blocks that are {@linkplain #wellFormed well formed}. */
    StructureChecks(LocalPencil pencil, double tolerance, int[] blocks) {
        this.pencil = pencil;
        this.tolerance = tolerance;
        claimed = LocalPencil.conjugate(blocks);
    }

    static boolean wellFormed(String name, int[] blocks, int order, Findings findings) {
        return findings.holds(
                Check.SHAPE,
                JordanExpected.areBlocks(blocks, order),
                () -> name + " must be positive and descending, with a sum of at most " + order);
    }

    static void matches(Check check, int[] blocks, int[] known, Findings findings) {
        findings.holds(
                check,
                Arrays.equals(blocks, known),
                () -> "the blocks are " + Arrays.toString(known) + ", not " + Arrays.toString(blocks));
    }

    void notTooLittle(Check check, Findings findings) {
        Optional<int[]> strict = steps(tolerance / 10);
        if (strict.isEmpty()) {
            findings.unverified(check, "the pencil is singular to within a tenth of the rank tolerance");
            return;
        }
        for (int k = 1; k <= claimed.length + 1; k++) {
            int least = nullity(strict.get(), k);
            findings.atMost(check, Math.max(0, least - nullity(claimed, k)), 0, comparison(k, "at least", least));
        }
    }

    /**
     * The staircase amplifies rounding from step to step, so it is also run at the square root of the tolerance. The
     * Toeplitz matrices do not, but count a neighbour at distance g once g^k is small. Each bounds from above.
     */
    void notTooMuch(Check check, Findings findings) {
        int n = pencil.m().rows();
        double loose = Math.max(10 * tolerance, SpectrumChecks.LIMIT * n * EPS);
        Optional<int[]> near = steps(loose);

        // Nearly every right answer is within the first bound, which spares the second.
        Optional<int[]> wide = near.isPresent() && isWithin(near.get()) ? near : steps(Math.sqrt(tolerance));
        for (int k = 1; k <= claimed.length; k++) {
            int most = n;
            if (near.isPresent() && wide.isPresent()) {
                most = Math.max(nullity(near.get(), k), nullity(wide.get(), k));
            } else {
                findings.unverified(check, "the pencil is too nearly singular for its structure to be bounded");
            }
            if (k == 1 || k * n <= TOEPLITZ_LIMIT) {
                most = Math.min(most, pencil.toeplitzNullity(k, loose));
            }
            findings.atMost(check, Math.max(0, nullity(claimed, k) - most), 0, comparison(k, "at most", most));
        }
    }

    private boolean isWithin(int[] steps) {
        return IntStream.rangeClosed(1, claimed.length).allMatch(k -> nullity(claimed, k) <= nullity(steps, k));
    }

    private Supplier<String> comparison(int k, String relation, int bound) {
        return () -> "the blocks give the nullity " + nullity(claimed, k) + " at power " + k + ", where it is "
                + relation + " " + bound;
    }

    private Optional<int[]> steps(double threshold) {
        return pencil.staircase(threshold).map(LocalPencil.Staircase::steps);
    }

    private static int nullity(int[] steps, int k) {
        return Arrays.stream(steps).limit(k).sum();
    }
}
