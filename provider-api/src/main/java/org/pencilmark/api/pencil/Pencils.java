package org.pencilmark.api.pencil;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/** The rules and tags that the kinds of this family share. */
final class Pencils {
    /** The largest order of a pencil, which is made dense and complex several times over. */
    static final int ORDER_LIMIT = 4000;

    private Pencils() {}

    static void require(Matrix a, @Nullable Matrix b, int limit) {
        Require.that(a.rows() <= limit, "A has order " + a.rows() + ", beyond the limit of " + limit);
        Require.square("A", a);
        if (b != null) {
            Require.shape("B", b, a.rows(), a.rows());
        }
    }

    static <P extends Problem, S> Kind.Builder<P, S> withCommonTags(Kind.Builder<P, S> kind, Predicate<P> isReal) {
        return kind.tag("real", "all the data are real", isReal)
                .tag("complex", "some of the data are not real", isReal.negate())
                .tag("large", "n > 100", problem -> problem.size() > 100)
                .tag("badly-scaled", "the entries or norms are many orders of magnitude from 1, or from each other");
    }

    static <P extends Problem, S> Kind.Builder<P, S> withSpectralTags(Kind.Builder<P, S> kind, Predicate<P> isReal) {
        return withCommonTags(kind, isReal)
                .sizeLimit(ORDER_LIMIT)
                .tag("defective", "there is a Jordan block of size 2 or more, perhaps at infinity")
                .tag("singular-pencil", "the determinant vanishes identically, exactly or to rounding");
    }
}
