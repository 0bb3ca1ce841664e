package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.HyperbolicGsvd.Factors;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Rq;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.singular.ProductStep.Criterion;
import org.pencilmark.reference.singular.ProductStep.Triangle;

/** The state of the implicit Jacobi method: XP = QE and YP = HF, with E and F upper triangular. */
final class TriangularPair {
    private final double[][] e;
    private final double[][] f;
    private final double[] signs;

    // By columns, so that a rotation runs along whole arrays.
    private final double[][] q;
    private final double[][] h;
    private final double[][] p;

    private int cycles;

    TriangularPair(Matrix x, SignedFactor square) {
        Matrix basis = Rq.basis(square.g());
        Qr qr = Qr.of(product(x, basis));
        e = qr.r().toRows();
        f = Triangular.upperPart(product(square.g(), basis)).toRows();
        signs = square.signs().clone();
        q = qr.q().transpose().toRows();
        h = square.h().transpose().toRows();
        p = basis.transpose().toRows();
    }

    int order() {
        return e.length;
    }

    /** k cycles of odd-even exchanges, in which every two rows meet once. */
    void sweep(Criterion criterion, boolean guarded) {
        Quotient guard = guarded && Arrays.stream(signs).anyMatch(sign -> sign != signs[0]) ? new Quotient(e, f) : null;
        for (int end = cycles + e.length; cycles < end; cycles++) {
            for (int i = cycles % 2; i + 1 < e.length; i += 2) {
                exchange(i, step(i, criterion, guard));
            }
        }
    }

    /** Diagonalizes a 2 x 2 block of E F^-1, with the adjugate of the block of F in place of its inverse. */
    private ProductStep step(int i, Criterion criterion, @Nullable Quotient guard) {
        int j = i + 1;
        Triangle l = new Triangle(e[i][i], e[i][j], e[j][j]);
        Triangle r = new Triangle(f[j][j], -f[i][j], f[i][i]);
        double rho = signs[i] * signs[j];
        ProductStep step = ProductStep.of(l, r, rho, criterion);
        if (guard != null) {
            OptionalDouble better = rho < 0 ? guard.betterTangent(i, step.right()) : OptionalDouble.empty();
            if (better.isPresent()) {
                step = ProductStep.ofHyperbolic(l, r, better.getAsDouble());
            }
            guard.follow(step, i);
        }
        return step;
    }

    private void exchange(int i, ProductStep step) {
        int j = i + 1;
        step.left().turnRows(e, i, i);
        step.left().turnRows(q, i, 0);
        step.middle().turnColumns(e, i);
        step.middle().turnColumns(f, i);
        step.middle().turnRows(p, i, 0);
        step.right().inverseTranspose().turnRows(f, i, i);
        step.right().turnRows(h, i, 0);
        e[j][i] = 0;
        f[j][i] = 0;
        if (step.right().exchangesSigns()) {
            signs[i] = -signs[i];
            signs[j] = -signs[j];
        }
    }

    /** The largest distance between matching unit rows of E and F, up to sign. */
    double gap() {
        return Vectors.max(e.length, i -> {
            double[] a = Vectors.withUnitLength(e[i]);
            double[] b = Vectors.withUnitLength(f[i]);
            return Vectors.norm(Vectors.plus(a, -Math.copySign(1, Vectors.dot(a, b)), b));
        });
    }

    /** The solution, once the rows are parallel. Each common row is taken from the factor that holds it more accurately. */
    HyperbolicGsvd.Solution solution() {
        int k = e.length;
        double[] lengthsE = Vectors.of(k, i -> Vectors.norm(e[i]));
        double[] lengthsF = Vectors.of(k, i -> Vectors.norm(f[i]));
        double[] d = Vectors.dividedBy(lengthsE, lengthsF);
        double balance = Vectors.norm(lengthsE) / Vectors.norm(lengthsF);
        double[][] common = new double[k][];
        Arrays.setAll(common, i -> Vectors.withUnitLength(d[i] > balance ? e[i] : f[i]));
        // A cosine that rounds to 1 lengthens its columns, so their lengths drift faster than their angles.
        Factors factors = new Factors(
                Norms.withUnitColumns(Matrix.ofRows(q).transpose()),
                Matrix.ofRows(h).transpose(),
                Norms.withUnitColumns(Matrix.ofRows(p).transpose()),
                Matrix.ofRows(e),
                Matrix.ofRows(f),
                signs.clone());
        Matrix vectors = product(factors.p(), Triangular.solveUpper(Matrix.ofRows(common), Matrices.identity(k)));
        return new HyperbolicGsvd.Solution(
                Vectors.of(k, i -> signs[i] * d[i] * d[i]), Norms.withUnitColumns(vectors), factors);
    }
}
