package org.pencilmark.datasets.singular;

import java.util.Arrays;
import org.pencilmark.api.Require;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.datasets.Expected;

/**
 * The known eigenvalues, in any order.
 *
 * @param condition for each, 2|w| (|X| / |Xw| + |Y| |Yw| / |w'Y'JYw|) with w its vector; 1 where it is zero or infinite
 */
public record HyperbolicGsvdExpected(double[] eigenvalues, double[] condition) implements Expected<HyperbolicGsvd> {
    @Override
    public void requireFits(HyperbolicGsvd problem) {
        Require.that(
                eigenvalues.length == problem.size()
                        && Arrays.stream(eigenvalues).noneMatch(Double::isNaN),
                "eigenvalues must be " + problem.size() + " numbers, none of them NaN");
        Require.length("condition", condition, problem.size());
        Require.that(Arrays.stream(condition).allMatch(c -> c >= 1), "each condition must be at least 1");
    }
}
