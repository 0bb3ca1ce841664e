package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.MatrixSpan;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Tall;

/**
 * The factored matrix [S E; F G], with narrow dense borders and an S that is nearly singular by design.
 *
 * <p>Beside a sparse S the borders stay out of the factors. Block elimination is then unstable. It runs on a neighbour
 * of S that is not singular to working precision, and iterative refinement against the true system mends it. Where that
 * fails, the whole is factored.
 */
final class Bordered {
    private static final int SWEEPS = 4;
    private static final double BACKWARD_ERROR = 1e-13;
    private static final double PERTURBATION = 3e-12;

    private final MatrixSpan.Combination s;
    private final int n;
    private final double norm;
    private final double columnScale;
    private final double[] rowScales;
    private final Matrix e;
    private final Matrix f;
    private final Matrix g;
    private final @Nullable Elimination elimination;
    private @Nullable LinearSolver whole;

    /** The factors of S, W = S^-1 E, and those of G - F W. */
    private record Elimination(LinearSolver inner, Matrix w, Lu complement) {}

    /** A vector or matrix of the system, split as the system is. */
    record Parts(Matrix top, Matrix bottom) {
        Parts plus(Parts other) {
            return new Parts(top.plus(other.top), bottom.plus(other.bottom));
        }

        private double[] sizes() {
            return Vectors.of(
                    top.cols(), j -> Tall.norm(top.cols() == 1 ? top : top.column(j)) + Tall.norm(bottom.column(j)));
        }
    }

    Bordered(MatrixSpan.Combination s, Matrix e, Matrix f, Matrix g) {
        this.s = s;
        n = e.rows();
        // The borders are scaled to the size of S, so that pivots and residuals compare like with like.
        norm = s.weight() == 0 ? 1 : s.weight();
        columnScale = scaleFor(Tall.norm(e));
        this.e = e.times(columnScale);
        rowScales = Vectors.of(
                f.rows(),
                i -> scaleFor(Tall.norm(Tall.rows(f, i, i + 1)) + columnScale * Tall.norm(Tall.rows(g, i, i + 1))));
        this.f = f.scaleRows(rowScales);
        this.g = g.times(columnScale).scaleRows(rowScales);
        elimination = s.isSparse() ? eliminate() : null;
    }

    Parts solve(Matrix top, Matrix bottom) {
        Parts right = new Parts(top, bottom.scaleRows(rowScales));
        Parts x = Optional.ofNullable(elimination)
                .flatMap(factors -> refined(factors, right))
                .orElseGet(() -> {
                    Matrix all = whole().solve(Matrices.stacked(right.top, right.bottom));
                    return new Parts(Tall.rows(all, 0, n), Tall.rows(all, n, all.rows()));
                });
        return new Parts(x.top, x.bottom.times(columnScale));
    }

    /** The argument of the determinant. */
    double phase() {
        return elimination == null
                ? whole().logDeterminant().im()
                : elimination.inner.logDeterminant().im()
                        + elimination.complement.logDeterminant().im();
    }

    private double scaleFor(double size) {
        return size == 0 ? 1 : norm / size;
    }

    private @Nullable Elimination eliminate() {
        LinearSolver inner = s.perturbed(PERTURBATION).factor();
        if (inner.isSingular()) {
            return null;
        }
        Matrix w = inner.solve(e);
        Lu complement = Lu.of(g.minus(product(f, w)));
        return complement.isSingular() ? null : new Elimination(inner, w, complement);
    }

    private Optional<Parts> refined(Elimination factors, Parts right) {
        Parts x = substitute(factors, right);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Parts residual = new Parts(
                    right.top.minus(s.times(x.top)).minus(product(e, x.bottom)),
                    right.bottom.minus(product(f, x.top)).minus(product(g, x.bottom)));
            double[] excess = Vectors.plus(residual.sizes(), -BACKWARD_ERROR * norm, x.sizes());
            if (Vectors.max(excess.length, j -> excess[j]) == 0) {
                return Optional.of(x);
            }
            x = x.plus(substitute(factors, residual));
        }
        return Optional.empty();
    }

    private Parts substitute(Elimination factors, Parts right) {
        Matrix y = factors.inner.solve(right.top);
        Matrix t = factors.complement.solve(right.bottom.minus(product(f, y)));
        return new Parts(y.minus(product(factors.w, t)), t);
    }

    private LinearSolver whole() {
        if (whole == null) {
            Matrix all = s.isSparse()
                    ? Matrices.blocks(s.matrix(), e.toSparse(), f.toSparse(), g.toSparse())
                    : Matrices.blocks(s.matrix(), e, f, g);
            whole = LinearSolver.of(all);
            if (whole.isSingular()) { // as at a turning point that is hit exactly
                whole = LinearSolver.of(
                        all.plus(Matrices.sparseIdentity(all.rows()).times(EPS * norm)));
            }
        }
        return whole;
    }
}
