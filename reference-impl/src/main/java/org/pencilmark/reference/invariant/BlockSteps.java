package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.MatrixSpan;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.SparseLu;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.MatrixFunction;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;

/**
 * The steps of the block methods of Demyanko and Nechepurenko (2018), on T(t + z) = A0 + z A1 + z^2 N(z).
 *
 * <p>They use N only within A1 X + N(X, L) L, which is the sum of A_i X F_i(L), with F_i(z) the divided difference of
 * f_i at t and t + z. L is shifted by the target throughout.
 */
final class BlockSteps {
    private static final int MOST_ROUNDS = 50;
    private static final int MOST_INNER_STEPS = 50;
    private static final double NEWTON_FORCING = 1e-5;

    /** Orthonormalizing the solutions magnifies their errors; at 0.01 the iteration stalls on the duct. */
    private static final double INVERSE_FORCING = 1e-4;

    private final SplitForm form;
    private final Complex target;
    private final MatrixSpan.Combination a0;
    private final MatrixSpan.Combination a1;
    private final Matrix a0Adjoint;
    private final LinearSolver factors;
    private final boolean incomplete;
    private int solves;

    /**
     * An iterate.
     *
     * @param y A0 X, which is orthonormal
     * @param w A1 X + N(X, L) L
     * @param rounds how many rounds the small equation took
     */
    record State(Matrix x, Matrix l, Matrix y, Matrix w, int rounds) {
        /** R = Y + A1 X L + N(X, L) L^2. */
        Matrix residual() {
            return y.plus(product(w, l));
        }
    }

    /** Factors A0, incompletely if the drop tolerance is above 0. */
    BlockSteps(SplitForm form, Complex target, double dropTolerance) {
        this.form = form;
        this.target = target;
        a0 = form.at(target);
        a1 = form.slopeAt(target);
        a0Adjoint = a0.matrix().adjoint();
        incomplete = dropTolerance > 0;
        factors = incomplete ? SparseLu.incomplete(a0.matrix(), dropTolerance) : a0.factor();
        if (factors.isSingular()) {
            throw new BreakdownException("T is singular at the target");
        }
    }

    /** How many columns the factors have been applied to. */
    int solves() {
        return solves;
    }

    State start(int p, long seed) {
        Matrix x = Tall.random(form.order(), p, seed);
        Qr qr = Qr.of(a0.times(x));
        Pair pair = new Pair(x, Matrices.zeros(p, p)).dividedBy(qr.r());
        return new State(pair.x(), pair.lambda(), qr.q(), a1.times(pair.x()), 0);
    }

    /** The pair of T itself. */
    Pair unshifted(State state) {
        return new Pair(state.x, state.l.plus(Tall.scalar(state.l.rows(), target)));
    }

    /** Algorithm 1: solves A0 X' = -A1 X - N(X, L) L. */
    State inverseStep(State state) {
        Matrix right = state.w.negate();
        return project(incomplete ? solveInexactly(state, right) : solve(right), state.l);
    }

    /** GMRES from X Y* b, with a preconditioner that is tuned to be exact on Y. */
    private Matrix solveInexactly(State state, Matrix right) {
        Matrix yStar = state.y.adjoint();
        Matrix tuning = state.x.minus(solve(state.y));
        UnaryOperator<Matrix> preconditioner = v -> solve(v).plus(product(tuning, product(yStar, v)));
        double forcing = INVERSE_FORCING * Math.min(1, Norms.two(state.residual()));
        return Matrices.sideBySide(IntStream.range(0, right.cols())
                .mapToObj(right::column)
                .map(b -> {
                    Matrix guess = product(state.x, product(yStar, b));
                    return guess.plus(
                            gmres(a0::times, preconditioner, b.minus(a0.times(guess)), forcing * Tall.norm(b)));
                })
                .toList());
    }

    /** Algorithm 3: corrects X column by column in a Schur basis, by GMRES on projected equations. */
    State newtonStep(State state) {
        int p = state.l.rows();
        Schur schur = SortedSchur.of(state.l, p, z -> -z.abs());
        Matrix c = schur.t();
        Matrix y = product(state.y, schur.q());
        Matrix r = product(state.residual(), schur.q());
        UnaryOperator<Matrix> offY = complementOf(y);
        UnaryOperator<Matrix> offZ = complementOf(Qr.of(product(a0Adjoint, y)).q());
        UnaryOperator<Matrix> preconditioner = v -> offZ.apply(solve(offY.apply(v)));
        double goal = NEWTON_FORCING * Norms.two(r);
        Matrix f = Matrices.zeros(form.order(), 0);
        for (int j = 0; j < p; j++) {
            Complex z = c.at(j, j);
            MatrixSpan.Combination tangent = form.combination(g -> g.at(target).plus(z.times(g.slopeAt(target))));
            Matrix right = offY.apply(r.column(j).minus(a1.times(product(f, c.block(0, j, j, j + 1)))));
            f = Matrices.sideBySide(f, gmres(v -> offY.apply(tangent.times(v)), preconditioner, right, goal));
        }
        return project(product(state.x, schur.q()).minus(f), c);
    }

    /** Normalizes X, and solves I + Y* (A1 X + N(X, L) L) L = 0 for L by Algorithm 2. */
    private State project(Matrix newX, Matrix oldL) {
        Qr qr = Qr.of(a0.times(newX));
        Pair pair = new Pair(newX, oldL).dividedBy(qr.r());
        Matrix y = qr.q();
        Matrix yStar = y.adjoint();
        List<Matrix> images =
                form.matrices().stream().map(a -> product(a, pair.x())).toList();
        List<Matrix> small = images.stream().map(image -> product(yStar, image)).toList();
        Lu slope = Lu.of(product(yStar, a1.times(pair.x())));
        Matrix l = pair.lambda();
        Matrix best = l;
        double least = Double.POSITIVE_INFINITY;
        int rounds = 0;
        for (; rounds < MOST_ROUNDS; rounds++) {
            Matrix r = Matrices.identity(l.rows()).plus(product(secant(small, l), l));
            double size = Tall.norm(r);
            if (size < least) {
                least = size;
                best = l;
            } else if (rounds > 1 || !Double.isFinite(size)) {
                break;
            }
            if (size <= 1e-14) {
                break;
            }
            l = l.minus(slope.solve(r));
        }
        return new State(pair.x(), best, y, secant(images, best), rounds);
    }

    /** The sum of M_i F_i(L). */
    private Matrix secant(List<Matrix> m, Matrix l) {
        Matrix unshifted = l.plus(Tall.scalar(l.rows(), target));
        return IntStream.range(0, m.size())
                .mapToObj(i -> product(
                        m.get(i),
                        MatrixFunction.dividedDifference(form.functions().get(i), unshifted, target)))
                .reduce(Matrix::plus)
                .orElseThrow();
    }

    /** An estimate of how far A0^-1 T is from its tangent on a circle about the target. Its solves are not counted. */
    double bendAt(double radius) {
        if (form.poles().stream().anyMatch(pole -> pole.minus(target).abs() <= radius)) {
            return Double.POSITIVE_INFINITY;
        }
        return Vectors.max(3, k -> {
            Complex z = Complex.polar(radius, 2 * k + 1);
            return PowerMethod.growth(
                    factors,
                    form.combination(
                            f -> f.at(target.plus(z)).minus(f.at(target)).minus(z.times(f.slopeAt(target)))),
                    form.order());
        });
    }

    private Matrix solve(Matrix b) {
        solves += b.cols();
        return factors.solve(b);
    }

    private static Matrix gmres(
            UnaryOperator<Matrix> operator, UnaryOperator<Matrix> preconditioner, Matrix b, double goal) {
        return preconditioner.apply(Gmres.solve(v -> operator.apply(preconditioner.apply(v)), b, goal, MOST_INNER_STEPS)
                .x());
    }

    /** The projection I - Q Q*. */
    private static UnaryOperator<Matrix> complementOf(Matrix q) {
        List<Accumulator> columns = IntStream.range(0, q.cols())
                .mapToObj(j -> Accumulator.of(q.column(j)))
                .toList();
        return v -> {
            Accumulator rest = Accumulator.of(v);
            columns.forEach(column -> rest.add(column.dot(rest).negate(), column));
            return rest.toMatrix();
        };
    }
}
