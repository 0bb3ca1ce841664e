package org.pencilmark.datasets.pencil;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Require;

/** The known eigenvalues alpha / beta, in any order and with their multiplicities, or that the problem is singular. */
public interface KnownSpectrum {
    @Nullable
    ComplexVector alpha();

    @Nullable
    ComplexVector beta();

    /** Whether the determinant vanishes identically. */
    boolean singular();

    /** Requires either {@link #singular}, or so many finite pairs of which none is (0, 0). */
    default void requireCount(int count) {
        ComplexVector alpha = alpha();
        ComplexVector beta = beta();
        if (alpha == null || beta == null) {
            Require.that(singular() && alpha == null && beta == null, "give both alpha and beta, or only singular");
            return;
        }
        Require.that(!singular(), "a singular problem has no alpha and beta");
        Require.length("alpha", alpha, count);
        Require.length("beta", beta, count);
        Require.that(
                IntStream.range(0, count)
                        .noneMatch(i -> alpha.get(i).isZero() && beta.get(i).isZero()),
                "alpha and beta must not both be zero");
    }
}
