package org.pencilmark.api.cone;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/** A pencil as the fields of a {@link PencilProblem}, and the tags of such problems. */
record PencilFields(
        @Nullable Matrix a, @Nullable Matrix b, @Nullable List<Matrix> coefficients, int @Nullable [] free) {

    /** The shortest way to write a pencil. */
    static PencilFields of(ConePencil pencil) {
        int[] free = pencil.free().length == 0 ? null : pencil.free();
        return pencil.degree() == 1
                ? new PencilFields(pencil.a(), pencil.hasIdentityB() ? null : pencil.b(), null, free)
                : new PencilFields(null, null, pencil.coefficients(), free);
    }

    static ConePencil read(
            @Nullable Matrix a, @Nullable Matrix b, @Nullable List<Matrix> coefficients, int @Nullable [] free) {
        int[] indices = free == null ? new int[0] : free;
        if (coefficients != null) {
            Require.that(a == null, "A and coefficients cannot both be given");
            Require.that(b == null, "B goes with A, and cannot be given beside coefficients");
            return new ConePencil(coefficients, indices);
        }
        if (a == null) {
            throw new InvalidProblemException("either A or coefficients must be given");
        }
        return (b == null ? ConePencil.linear(a) : ConePencil.linear(a, b)).withFree(indices);
    }

    static void requireOrder(int n, int largest) {
        Require.that(n <= largest, "the order of A or coefficients may be at most " + largest + ", but is " + n);
    }

    /** Requires a start, if there is one, to be a nonzero vector of the cone. */
    static void requireStart(double @Nullable [] x0, int n, IntPredicate constrained) {
        if (x0 != null) {
            Require.length("x0", x0, n);
            Require.that(Arrays.stream(x0).anyMatch(entry -> entry != 0), "x0 must not be zero");
            for (int i = 0; i < n; i++) {
                if (x0[i] < 0 && constrained.test(i)) {
                    throw new InvalidProblemException("x0[" + i + "] must not be negative, but is " + x0[i]);
                }
            }
        }
    }

    static <P extends PencilProblem, S> Kind<P, S> withTags(Kind.Builder<P, S> kind) {
        return kind.tag(
                        "symmetric",
                        "every matrix is symmetric",
                        p -> p.pencil().isSymmetric())
                .tag(
                        "symmetric-b",
                        "B, or C1, is symmetric",
                        p -> p.pencil().b().isHermitian())
                .tag(
                        "identity-b",
                        "the pencil is linear, with B = I",
                        p -> p.pencil().hasIdentityB())
                .tag(
                        "quadratic",
                        "there are three coefficients",
                        p -> p.pencil().degree() == 2)
                .tag("partial", "some index is free", p -> p.pencil().free().length > 0)
                .tag(
                        "small",
                        "at most " + ConePencil.SMALL + " indices are constrained",
                        p -> p.pencil().constrained().length <= ConePencil.SMALL)
                .tag(
                        "sparse",
                        "every matrix is given in sparse form",
                        p -> p.pencil().coefficients().stream().allMatch(Matrix::isSparse))
                .tag("positive-definite-b", "B + B' is positive definite")
                .tag("positive-definite-a", "A + A' is positive definite")
                .tag("negative-definite-a", "A + A' is negative definite")
                .tag("degenerate", "a solution has x_i = w_i = 0, or a multiple eigenvalue on its support")
                .tag("badly-scaled", "the matrices, rows or columns differ from 1 by many orders of magnitude")
                .build();
    }
}
