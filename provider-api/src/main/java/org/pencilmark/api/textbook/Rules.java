package org.pencilmark.api.textbook;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.RequireMatrix;

/** The rules and tags that the textbook kinds share. */
final class Rules {
    static final String POSITIVE_DEFINITE = "A is Hermitian positive definite";
    static final String WELL_CONDITIONED = "A has full rank, and its condition number is at most 200";
    static final String FULL_RANK = "the rank of A is the number of its columns";
    static final String RANK_DEFICIENT = "the rank of A is below both of its sizes";
    static final String SMALL = "no size is above 6";

    static final String DOMINANT = "A is strictly diagonally dominant by rows";
    static final String HERMITIAN = "A equals its conjugate transpose";

    /** The most rows or columns that a matrix may have. */
    private static final int MAX_SIZE = 5000;

    private Rules() {}

    static <P extends TextbookProblem, S> Kind.Builder<P, S> kind(
            String id, String description, Class<P> problemType, Class<S> solutionType) {
        return Kind.builder(id, description, problemType, solutionType)
                .sizeLimit(MAX_SIZE)
                .tag("real", "all data are real", TextbookProblem::isReal)
                .tag("complex", "some entry is not real", problem -> !problem.isReal())
                .tag(
                        "has-tolerance",
                        "a tolerance replaces backward stability",
                        problem -> problem.tolerance() != null);
    }

    /** Adds the tags that say how hard A is to factor. */
    static <P extends TextbookProblem, S> Kind.Builder<P, S> withMatrixTags(
            Kind.Builder<P, S> kind, Function<P, Matrix> a) {
        return kind.tag("hermitian", HERMITIAN, problem -> a.apply(problem).isHermitian())
                .tag("positive-definite", POSITIVE_DEFINITE)
                .tag("well-conditioned", WELL_CONDITIONED)
                .tag("full-rank", FULL_RANK)
                .tag("rank-deficient", RANK_DEFICIENT)
                .tag("badly-scaled", "the rows or columns of A differ in size by many orders of magnitude");
    }

    /** A finite matrix that is neither empty nor too large. */
    static void matrix(String name, Matrix a) {
        Require.that(!a.isEmpty(), name + " must have a row and a column, but is " + a.shape());
        Require.that(
                Math.max(a.rows(), a.cols()) <= MAX_SIZE,
                name + " is " + a.shape() + ", but may have at most " + MAX_SIZE + " rows and columns");
        Require.finite(name, a);
    }

    static void square(String name, Matrix a) {
        matrix(name, a);
        Require.square(name, a);
    }

    static void sameRows(String name, Matrix b, Matrix a) {
        matrix(name, b);
        Require.that(b.rows() == a.rows(), name + " must have " + a.rows() + " rows, as A has, but is " + b.shape());
    }

    static void tolerance(@Nullable Double tolerance) {
        if (tolerance != null) {
            Require.tolerance(tolerance);
        }
    }

    static boolean isDiagonallyDominant(Matrix a) {
        if (!a.isSquare()) {
            return false;
        }
        double[] margins = new double[a.rows()];
        a.abs().forEachNonzero((i, j, modulus) -> margins[i] += i == j ? modulus : -modulus);
        return Arrays.stream(margins).allMatch(margin -> margin > 0);
    }

    /** Judged with a unit diagonal, so that a large entry cannot hide an indefinite part. */
    static void semidefinite(String name, Matrix a) {
        Require.that(a.isHermitian(), name + " must equal its conjugate transpose exactly");
        double[] diagonal = a.diagonal().re();
        a.abs().forEachNonzero((i, j, modulus) -> {
            if (diagonal[i] <= 0) {
                throw new InvalidProblemException(name + " must be positive semidefinite, but row " + i
                        + " is not zero and its diagonal entry is not positive");
            }
        });
        double[] factors =
                Arrays.stream(diagonal).map(d -> d > 0 ? 1 / Math.sqrt(d) : 1).toArray();
        RequireMatrix.positiveSemidefinite(name, a.scaleRows(factors).scaleColumns(factors));
    }
}
