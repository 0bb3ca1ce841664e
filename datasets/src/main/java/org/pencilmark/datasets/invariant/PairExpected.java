package org.pencilmark.datasets.invariant;

import java.util.Arrays;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Require;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.datasets.Expected;

/** The wanted eigenvalues in any order, and how far from each an answer may be. */
public record PairExpected(ComplexVector eigenvalues, double[] radii) implements Expected<InvariantPair> {
    @Override
    public void requireFits(InvariantPair problem) {
        requireDiscs("", eigenvalues, radii, problem.count());
    }

    static void requireDiscs(String index, ComplexVector eigenvalues, double[] radii, int count) {
        Require.length("eigenvalues" + index, eigenvalues, count);
        Require.length("radii" + index, radii, count);
        Require.that(Arrays.stream(radii).allMatch(radius -> radius > 0), "radii" + index + " must be positive");
    }
}
