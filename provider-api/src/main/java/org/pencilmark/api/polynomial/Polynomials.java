package org.pencilmark.api.polynomial;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;
import org.pencilmark.api.RequireMatrix;

/** The rules and tags that the kinds of this family share. */
final class Polynomials {
    static final double DEFAULT_TOLERANCE = 1e-10;

    /** The largest order of a companion or Vandermonde matrix. */
    static final int ORDER_LIMIT = 2000;

    private static final int COUNT_LIMIT = 51;

    private Polynomials() {}

    /** Requires square matrices of one order, and gives them as an immutable list. */
    static List<Matrix> blocks(String name, List<Matrix> matrices, int least) {
        int count = matrices.size();
        Require.that(
                count >= least && count <= COUNT_LIMIT,
                name + " must hold " + least + " to " + COUNT_LIMIT + " matrices, but holds " + count);
        int n = matrices.get(0).rows();
        Require.that(n > 0, name + "[0] must not be empty");
        Require.that(
                (long) n * Math.max(1, count + 1 - least) <= ORDER_LIMIT,
                name + " holds " + count + " matrices of order " + n + ", beyond the limit of n d = " + ORDER_LIMIT);
        Require.order(name, matrices, n);
        return List.copyOf(matrices);
    }

    static List<Matrix> coefficients(List<Matrix> given) {
        List<Matrix> coefficients = blocks("coefficients", given, 2);
        Require.that(leading(coefficients).maxAbs() > 0, "the last of the coefficients must not be zero");
        return coefficients;
    }

    static void requireRegularLeading(List<Matrix> coefficients) {
        RequireMatrix.regular("the last of the coefficients", leading(coefficients));
    }

    /** Requires matrices in {@code given} exactly where an option asks for them. */
    static @Nullable List<Matrix> given(
            String option, boolean wanted, @Nullable List<Matrix> given, @Nullable GivenForm form, int n) {
        Require.that(wanted == (given != null), "given must be there if " + option + " is 'given', and only then");
        Require.that(wanted || form == null, "givenForm needs given");
        if (given == null) {
            return null;
        }
        Require.that(
                !given.isEmpty() && given.size() <= COUNT_LIMIT, "given must hold 1 to " + COUNT_LIMIT + " matrices");
        Require.order("given", given, n);
        return List.copyOf(given);
    }

    static <P extends Problem, S> Kind.Builder<P, S> withCommonTags(
            Kind.Builder<P, S> kind, Function<P, List<Matrix>> data) {
        Predicate<P> real = problem -> data.apply(problem).stream().allMatch(Matrix::isReal);
        return kind.sizeLimit(ORDER_LIMIT)
                .tag("real", "the data are real; the answer may still be complex", real)
                .tag("complex", "some of the data are not real", real.negate())
                .tag("badly-scaled", "the norms of the data are many orders of magnitude from 1, or from each other");
    }

    static <P extends Problem, S> Kind.Builder<P, S> withPolynomialTags(
            Kind.Builder<P, S> kind, Function<P, List<Matrix>> coefficients) {
        return withCommonTags(kind, coefficients)
                .tag(
                        "monic",
                        "Ad = I",
                        problem -> leading(coefficients.apply(problem))
                                        .minus(Matrices.identity(problem.size()))
                                        .maxAbs()
                                == 0)
                .tag("singular-leading", "Ad is singular");
    }

    static <P extends Problem, S> Kind.Builder<P, S> withRootTags(
            Kind.Builder<P, S> kind, Function<P, List<Matrix>> coefficients) {
        return withPolynomialTags(kind, coefficients)
                .tag("large", "n > 30, too large for a matrix of order n^2", problem -> problem.size() > 30)
                .tag("distinct-roots", "the latent roots are finite, and differ from each other by over 1%")
                .tag(
                        "dominant-gap",
                        "the modulus falls by 5% or more after the n largest roots, which have a solvent on each side")
                .tag("minimal-gap", "the same holds for the n smallest roots, and A0 is nonsingular")
                .tag(
                        "separated",
                        "there is such a gap after every n roots, and P and its transpose have factors in both orders")
                .tag("unsolvable", "what is asked for does not exist");
    }

    private static Matrix leading(List<Matrix> coefficients) {
        return coefficients.get(coefficients.size() - 1);
    }
}
