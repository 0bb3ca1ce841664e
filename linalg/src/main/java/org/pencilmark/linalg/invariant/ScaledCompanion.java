package org.pencilmark.linalg.invariant;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.GeneralizedSchur;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;

/**
 * The dense companion pencil of a matrix polynomial in w = z / unit, where the unit makes the first and last nonzero
 * coefficients equally large.
 */
public record ScaledCompanion(CompanionPencil pencil, int order, double unit) {
    /** Stands for an infinite eigenvalue, so that distances stay finite. */
    private static final double FAR = 1e100;

    /** The pencil of coefficients from that of z^0 up. */
    public static ScaledCompanion of(List<Matrix> coefficients) {
        double[] norms = coefficients.stream().mapToDouble(Norms::twoBound).toArray();
        int[] used = IntStream.range(0, norms.length).filter(k -> norms[k] > 0).toArray();
        if (used.length == 0) {
            throw new BreakdownException("the polynomial is zero");
        }
        int first = used[0];
        int last = used[used.length - 1];
        double unit = first == last ? 1 : Math.pow(norms[first] / norms[last], 1.0 / (last - first));
        double largest = Vectors.max(norms.length, k -> norms[k] * Math.pow(unit, k));
        List<Matrix> scaled = IntStream.range(0, norms.length)
                .mapToObj(k -> coefficients.get(k).toDense().times(Math.pow(unit, k) / largest))
                .toList();
        return new ScaledCompanion(CompanionPencil.of(scaled), scaled.get(0).rows(), unit);
    }

    /** All the eigenvalues, with a huge real number for each infinite one. */
    public ComplexVector eigenvalues() {
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.withoutVectors(pencil.a(), pencil.b());
        return quotients(pairs.alpha(), pairs.beta());
    }

    /** The pair of the finite eigenvalues nearest to a target, by the complex QZ algorithm. */
    public Pair nearest(Complex target, int count) {
        GeneralizedSchur form = GeneralizedSchur.of(pencil.a(), pencil.b()).triangular();
        double[] distances = quotients(form.alpha(), form.beta()).stream()
                .mapToDouble(z -> z.minus(target).abs())
                .toArray();
        return pairAt(
                form,
                Arrays.stream(Orders.ascending(distances)).limit(count).boxed().toList());
    }

    /** The pair of the eigenvalues that match a list. It is real if the polynomial is and the list is its own conjugate. */
    public Pair matching(ComplexVector wanted) {
        GeneralizedSchur form = GeneralizedSchur.of(pencil.a(), pencil.b());
        return pairAt(
                form,
                Arrays.stream(Matching.closest(wanted, quotients(form.alpha(), form.beta())))
                        .boxed()
                        .toList());
    }

    private Pair pairAt(GeneralizedSchur form, List<Integer> places) {
        int p = places.size();
        int size = form.z().rows();
        GeneralizedSchur ordered = form.reordered(places::contains);
        Matrix lambda =
                Triangular.solveUpper(ordered.t().block(0, p, 0, p), ordered.s().block(0, p, 0, p));
        return new Pair(ordered.z().block(size - order, size, 0, p), lambda.times(unit));
    }

    private ComplexVector quotients(ComplexVector alpha, ComplexVector beta) {
        return alpha.dividedBy(beta).map(w -> (w.abs() < FAR ? w : Complex.of(FAR)).times(unit));
    }
}
