package org.pencilmark.datasets.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Vectors;

/** Pencils that are built from their solutions. Those with a degenerate solution have integer entries, and so keep it. */
final class KnownPencils {
    private static final String DEFINITE_B = "positive-definite-b";

    private KnownPencils() {}

    /** Complementary x and w of integers, with x_0 = 1. If degenerate, both are 0 at the last index of two or more. */
    record Pair(double[] x, double[] w) {
        static Pair of(Draw draw, int n, boolean degenerate) {
            double[] x = new double[n];
            double[] w = new double[n];
            x[0] = 1;
            for (int i = 1; i < (degenerate ? n - 1 : n); i++) {
                (draw.coin() ? x : w)[i] = draw.integer(1, 3);
            }
            return new Pair(x, w);
        }
    }

    static PencilSample diagonal(Draw draw) {
        int n = draw.size();
        double[] entries = Vectors.of(n, i -> draw.integer(-n, n));
        Map<Double, PencilSample.Root> roots = new TreeMap<>();
        for (int i = 0; i < n; i++) {
            roots.put(entries[i], new PencilSample.Root(entries[i], Vectors.unit(n, i), 1));
        }
        draw.assume(Vectors.maxAbs(entries) > 0);
        return PencilSample.of(ConePencil.linear(Matrices.diagonal(entries)), DEFINITE_B, "degenerate")
                .withSpectrum(List.copyOf(roots.values()));
    }

    /** On a smaller support w is negative, and only Perron's vector is positive, so there is one eigenvalue. */
    static PencilSample positive(Draw draw) {
        int n = draw.size();
        double lambda = n * draw.uniform(1, 5);
        double[] x = Vectors.of(n, i -> draw.uniform(1, 2));
        Matrix a = draw.uniform(n, n, 1, 10);
        a = a.scaleRows(Vectors.dividedBy(Vectors.times(x, lambda), a.times(x)));
        return PencilSample.of(ConePencil.linear(a), DEFINITE_B)
                .withSpectrum(List.of(new PencilSample.Root(lambda, x, 1)));
    }

    /** A = c I - u v' with u_i v_i = 2^i. The part of u on any support solves it, so the spectrum is c - 1 to c - (2^n - 1). */
    static PencilSample subsetSums(Draw draw) {
        int n = draw.size();
        int c = draw.integer(2, 9);
        int[] power = draw.permutation(n);
        double[] u = Vectors.of(n, i -> 1 << ((power[i] + 1) / 2));
        double[] v = Vectors.of(n, i -> 1 << (power[i] / 2));
        List<PencilSample.Root> roots = IntStream.range(1, 1 << n)
                .mapToObj(sum -> new PencilSample.Root(c - sum, Vectors.of(n, i -> u[i] * ((sum >> power[i]) & 1)), 1))
                .toList();
        return PencilSample.of(ConePencil.linear(Matrix.of(n, n, (i, j) -> (i == j ? c : 0) - u[i] * v[j])), DEFINITE_B)
                .withSpectrum(roots);
    }

    /** Changes C0 by a matrix of rank one along x, so that a drawn pair solves the pencil. */
    static PencilSample planted(Draw draw, ConePencil pencil, String... tags) {
        int n = pencil.size();
        Pair pair = Pair.of(draw, n, false);
        for (int i : pencil.free()) {
            pair.x[i] = draw.sign() * draw.integer(1, 3);
            pair.w[i] = 0;
        }
        double[] direction = Vectors.times(pair.x, 1 / Vectors.dot(pair.x, pair.x));
        return corrected(draw, pencil, draw.gaussian(), pair, direction, tags);
    }

    /** The change is to one column alone, which keeps the entries integers. */
    static PencilSample degenerate(Draw draw) {
        int n = draw.size();
        return corrected(
                draw,
                ConePencil.linear(draw.integers(n, n, 4)),
                draw.integer(-3, 3),
                Pair.of(draw, n, true),
                Vectors.unit(n, 0),
                DEFINITE_B,
                "degenerate");
    }

    private static PencilSample corrected(
            Draw draw, ConePencil pencil, double lambda, Pair pair, double[] direction, String... tags) {
        double[] shortfall = Vectors.minus(pair.w, pencil.at(lambda).times(pair.x));
        List<Matrix> coefficients = new ArrayList<>(pencil.coefficients());
        Matrix change = Matrix.of(pencil.size(), pencil.size(), (i, j) -> shortfall[i] * direction[j]);
        coefficients.set(0, coefficients.get(0).plus(change));
        // A constant term that cancels to rounding errors would have other eigenvalues than the planted one.
        draw.assume(coefficients.get(0).maxAbs() > 1e-3);
        return shuffled(
                draw, new ConePencil(coefficients, pencil.free()), new PencilSample.Root(lambda, pair.x, 1), tags);
    }

    /** A block &lambda; I of order 2, of whose vectors two further rows admit only those with p &le; q x_0 / x_1 &le; p + 1. */
    static PencilSample wedge(Draw draw) {
        int n = draw.size();
        int lambda = draw.integer(-5, 5);
        int p = draw.integer(2, draw.severity(3, 60));
        int q = draw.integer(2, draw.severity(3, 60));
        double[][] leading = {{lambda, 0}, {0, lambda}, {-q, p}, {q, -p - 1}};
        Matrix a =
                Matrix.of(n, n, (i, j) -> j >= 2 ? draw.integer(-9, 9) : i < 4 ? leading[i][j] : -draw.integer(1, 9));
        double[] x = Vectors.scatter(new double[] {2 * p + 1, 2 * q}, new int[] {0, 1}, n);
        return shuffled(draw, ConePencil.linear(a), new PencilSample.Root(lambda, x, 1), DEFINITE_B, "degenerate");
    }

    /** A block S J S^-1, with J a Jordan block and S an integer matrix of determinant 1 whose first column is positive. */
    static PencilSample defective(Draw draw) {
        int n = draw.size();
        int k = draw.integer(2, Math.min(n, draw.severity(2, 4)));
        int lambda = draw.integer(-5, 5);
        Matrix s =
                Matrix.of(k, k, (i, j) -> i == j ? 1 : i < j ? 0 : j == 0 ? draw.integer(1, 3) : draw.integer(-1, 1));
        Matrix rounded = Algebra.similar(s, Gallery.jordanBlock(k, lambda));
        Matrix a = Matrix.of(
                n,
                n,
                (i, j) -> j >= k
                        ? draw.integer(-9, 9)
                        : i < k ? Math.rint(rounded.get(i, j)) + 0.0 : -draw.integer(1, 9));
        double[] x = Arrays.copyOf(s.column(0).toColumnMajor(), n);
        return shuffled(draw, ConePencil.linear(a), new PencilSample.Root(lambda, x, k), DEFINITE_B, "degenerate");
    }

    private static PencilSample shuffled(Draw draw, ConePencil pencil, PencilSample.Root root, String... tags) {
        int[] order = draw.permutation(pencil.size());
        return PencilSample.of(pencil.select(order), tags)
                .solvedBy(new PencilSample.Root(root.lambda(), Vectors.select(root.x(), order), root.index()));
    }
}
