package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;

/**
 * The linearized equations of a quadratic's invariant pair, solved column by column in a Schur basis L = Q U Q* (Beyn
 * and Thümmler):
 *
 * <pre>
 * A H L^2 + B H L + C H + A X (D L + L D) + B X D + mu Gamma = R
 * Xh' H + Yh' (X D + H L) = S
 * &lt;tangent, (H, D, mu)&gt; = d
 * </pre>
 *
 * Only A z^2 + B z + C is factored, once for each eigenvalue z of L.
 */
final class BartelsStewart {
    private final SplitForm form;

    private final int m;
    private final int k;
    private final Schur schur;
    private final Matrix uSquared;
    private final Matrix ax;
    private final Matrix border;
    private final Matrix xhT;
    private final Matrix yhT;
    private final Matrix corner;

    /**
     * The data of one system.
     *
     * @param gamma the derivative of the residual along the path
     */
    record Sides(Matrix gamma, Displacement tangent, Matrix r, Matrix s, double d) {}

    /** The equations at a pair, normalized against (Xh, Yh) = (X, X L) of an anchor. */
    BartelsStewart(SplitForm form, Pair pair, Pair anchor) {
        this.form = form;

        m = form.order();
        k = pair.rank();
        schur = Schur.complex(pair.lambda());
        uSquared = product(schur.t(), schur.t());
        ax = product(form.matrices().get(2), pair.x());
        border = product(ax, pair.lambda()).plus(product(form.matrices().get(1), pair.x()));
        xhT = anchor.x().transpose();
        yhT = product(anchor.x(), anchor.lambda()).transpose();
        corner = product(yhT, pair.x());
    }

    ComplexVector eigenvalues() {
        return schur.values();
    }

    /** The argument of det K_j, which is that of the product of z_j - outsider. */
    double phase(int j) {
        return columnMatrix(schur.values().get(j)).phase();
    }

    /** Solves with (R, S) and with (Gamma, 0) at mu = 0, and combines the two so that the last equation holds. */
    Displacement byTwoSolves(Sides system) {
        Matrix r = product(system.r, schur.q());
        Matrix s = product(system.s, schur.q());
        Matrix gamma = product(system.gamma, schur.q());
        Sweep sweep = new Sweep();
        for (int j = 0; j < k; j++) {
            sweep.solveNext(
                    columnMatrix(schur.values().get(j)),
                    Matrices.sideBySide(r.column(j), gamma.column(j)),
                    Matrices.sideBySide(s.column(j), Matrices.zeros(k, 1)));
        }
        Displacement a = sweep.combined(Matrix.columnOf(1, 0), 0);
        Displacement b = sweep.combined(Matrix.columnOf(0, -1), 1);
        return a.plus(b.times((system.d - system.tangent.dot(a)) / system.tangent.dot(b)));
    }

    /**
     * The paper's scheme, which stays regular at a turning point. Each column gets a mu_j and a share of the last
     * equation. Run 0 has the data, and run i a unit share in column i; they are combined so that the mu_j agree.
     */
    Displacement byWiderBorders(Sides system) {
        Matrix r = product(system.r, schur.q());
        Matrix s = product(system.s, schur.q());
        Matrix gamma = product(system.gamma, schur.q());
        Displacement weighted = system.tangent.weighted();
        Matrix hRows = product(weighted.h(), schur.q()).adjoint();
        Matrix dRows = product(weighted.d(), schur.q()).adjoint();
        Sweep sweep = new Sweep();
        for (int j = 0; j < k; j++) {
            Complex z = schur.values().get(j);
            int newest = j + 1;
            Bordered wider = new Bordered(
                    form.at(z),
                    Matrices.sideBySide(columnBorder(z), gamma.column(j)),
                    Matrices.stacked(rowBorder(z), Tall.rows(hRows, j, j + 1)),
                    Matrices.blocks(
                            corner,
                            Matrices.zeros(k, 1),
                            Tall.rows(dRows, j, j + 1),
                            Matrix.columnOf(weighted.mu() / k)));
            sweep.solveNext(
                    wider,
                    widened(r.column(j), j + 2),
                    Matrices.stacked(
                            widened(s.column(j), j + 2), Matrix.of(1, j + 2, (row, run) -> run == newest ? 1 : 0)));
        }

        // The unknowns are the weights of runs 1 to k, and the common mu.
        Matrix mus = Matrices.stacked(sweep.columns.stream()
                .map(column -> widened(Tall.rows(column.bottom(), k, k + 1), k + 1))
                .toList());
        Matrix equations = Matrices.blocks(
                mus.columns(1, k + 1),
                Matrix.of(k, 1, (i, j) -> -1),
                Matrix.of(1, k, (i, j) -> 1),
                Matrices.zeros(1, 1));
        Matrix solution = Lu.of(equations).solve(Matrices.stacked(mus.column(0).negate(), Matrix.columnOf(system.d)));
        return sweep.combined(
                Matrices.stacked(Matrix.columnOf(1), Tall.rows(solution, 0, k)),
                solution.at(k, 0).re());
    }

    /** K_j. */
    private Bordered columnMatrix(Complex z) {
        return new Bordered(form.at(z), columnBorder(z), rowBorder(z), corner);
    }

    private Matrix columnBorder(Complex z) {
        return border.plus(ax.times(z));
    }

    private Matrix rowBorder(Complex z) {
        return xhT.plus(yhT.times(z));
    }

    private static Matrix widened(Matrix a, int cols) {
        return Matrices.sideBySide(a, Matrices.zeros(a.rows(), cols - a.cols()));
    }

    /** The recursion over the columns, for several right sides at once. A side may join at a later column. */
    private final class Sweep {
        private final List<Bordered.Parts> columns = new ArrayList<>();
        private final List<Accumulator> hs = new ArrayList<>();
        private final List<Accumulator> ds = new ArrayList<>();

        void solveNext(Bordered matrix, Matrix top, Matrix bottom) {
            int runs = top.cols();
            Matrix h = earlier(hs, schur.t(), m, runs);
            Matrix coupling = product(ax, earlier(ds, schur.t(), k, runs))
                    .plus(product(form.matrices().get(1), h))
                    .plus(product(form.matrices().get(2), earlier(hs, uSquared, m, runs)));
            Bordered.Parts column = matrix.solve(
                    top.minus(coupling),
                    bottom.minus(Matrices.stacked(product(yhT, h), Matrices.zeros(bottom.rows() - k, runs))));
            columns.add(column);
            hs.add(Accumulator.of(column.top()));
            ds.add(Accumulator.of(Tall.rows(column.bottom(), 0, k)));
        }

        /** The sum of the columns so far, weighted by the next column of a triangle. */
        private Matrix earlier(List<Accumulator> solved, Matrix triangle, int rows, int runs) {
            Accumulator sum = new Accumulator(rows, runs);
            for (int i = 0; i < solved.size(); i++) {
                sum.add(triangle.at(i, solved.size()), solved.get(i));
            }
            return sum.toMatrix();
        }

        /** A weighted sum of the runs, in the basis of the pair. */
        Displacement combined(Matrix weights, double mu) {
            Function<Function<Bordered.Parts, Matrix>, Matrix> gather = part -> product(
                            Matrices.sideBySide(columns.stream()
                                    .map(part)
                                    .map(runs -> product(runs, Tall.rows(weights, 0, runs.cols())))
                                    .toList()),
                            schur.q().adjoint())
                    .realPart();
            return new Displacement(
                    gather.apply(Bordered.Parts::top), gather.apply(column -> Tall.rows(column.bottom(), 0, k)), mu);
        }
    }
}
