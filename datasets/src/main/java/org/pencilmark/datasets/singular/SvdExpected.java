package org.pencilmark.datasets.singular;

import java.util.stream.IntStream;
import org.pencilmark.api.Require;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.datasets.Expected;

/** The known singular values, largest first. */
public record SvdExpected(double[] s) implements Expected<SingularValues> {
    @Override
    public void requireFits(SingularValues problem) {
        Require.length("s", s, Math.min(problem.a().rows(), problem.a().cols()));
        Require.that(
                IntStream.range(0, s.length).allMatch(i -> s[i] >= (i + 1 < s.length ? s[i + 1] : 0)),
                "s must be nonnegative, with the largest first");
    }
}
