package org.pencilmark.datasets.periodic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Require;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.datasets.Expected;

/**
 * The known core eigenvalues alpha / beta * 2^scale, in any order.
 *
 * @param conditions the relative condition number of each, for perturbations of each factor relative to its norm
 * @param selected how many lie in the region that the problem selects
 */
public record PeriodicSchurExpected(
        ComplexVector alpha,
        double[] beta,
        int @Nullable [] scale,
        double[] conditions,
        @Nullable Integer selected) implements Expected<PeriodicSchur> {

    public static PeriodicSchurExpected of(List<Wide> values, double[] conditions) {
        PeriodicSchur.Solution packed = PeriodicSchur.Solution.of(values);
        return new PeriodicSchurExpected(packed.alpha(), packed.beta(), packed.scale(), conditions, null);
    }

    public List<Wide> eigenvalues() {
        return new PeriodicSchur.Solution(alpha, beta, scale, null, null, null).eigenvalues();
    }

    @Override
    public void requireFits(PeriodicSchur problem) {
        int count = problem.chain().coreSize();
        Require.length("alpha", alpha, count);
        Require.length("beta", beta, count);
        Require.length("conditions", conditions, count);
        Require.that(scale == null || scale.length == count, "scale must have " + count + " entries");
        Require.that(!eigenvalues().contains(Wide.UNDEFINED), "alpha and beta must not both be zero");
    }
}
