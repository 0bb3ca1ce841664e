package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.MatrixSpan;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.invariant.ScaledPencil;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;

/**
 * The steps of the methods of Akinola and others (2017, 2018) on one pencil. Below, S = A - lambda B, x = x1 + i x2 and
 * lambda = a + i b; M = [A - a B, b B; -b B, A - a B] is S in real form.
 */
final class NewtonSteps {
    private static final int MOST_INNER_STEPS = 200;

    private final ScaledPencil pencil;
    private final int n;
    private @Nullable MatrixSpan realForms;
    private int innerSteps;

    /** The real Jacobian [M, columns; row, 0] of S x = 0 and x* B x = 1, with minus the values of those equations. */
    private record RealSystem(MatrixSpan.Combination m, Matrix columns, Matrix row, Matrix right, double shortfall) {}

    NewtonSteps(ScaledPencil pencil) {
        this.pencil = pencil;
        n = pencil.a().rows();
    }

    /** How many steps GMRES has taken. */
    int innerSteps() {
        return innerSteps;
    }

    /** Newton's step for S x = 0 and c* x = 1. */
    Estimate fixedVector(Estimate at, Matrix c) {
        return bordered(at, c, Complex.ONE.minus(Tall.dot(c, at.x())));
    }

    /** Newton's step for S x = 0 and x* B x = 1, as if the second equation were analytic. */
    Estimate twoNorm(Estimate at) {
        Matrix bx = pencil.timesB(at.x());
        return bordered(at, bx, Complex.of((1 - Tall.dot(at.x(), bx).re()) / 2));
    }

    /** The shortest solution of the 2n + 1 real equations in 2n + 2 unknowns, from the QR factors of J'. */
    Estimate gaussNewton(Estimate at) {
        RealSystem system = realSystem(at);
        Qr qr = Qr.of(Matrices.blocks(system.m.matrix(), system.columns, system.row, Matrices.zeros(1, 2))
                .transpose());
        Matrix right = Matrices.stacked(system.right, Matrix.columnOf(system.shortfall));
        Matrix d = product(qr.q(), Triangular.solveLower(qr.r().transpose(), right));
        return moved(at, Tall.rows(d, 0, 2 * n), Tall.rows(d, 2 * n, 2 * n + 2));
    }

    /** The same equations, made square by one that forbids a change of phase. */
    Estimate realSquare(Estimate at) {
        RealSystem system = realSystem(at);
        Matrix rows = Matrices.stacked(
                system.row, split(at.x().times(Complex.I.negate())).transpose());
        Bordered.Parts d = new Bordered(system.m, system.columns, rows, Matrices.zeros(2, 2))
                .solve(system.right, Matrix.columnOf(system.shortfall, 0));
        return moved(at, d.top(), d.bottom());
    }

    /** The Gauss-Newton step from one solve with S, which needs no border. */
    Estimate splitExactly(Estimate at) {
        SplitForm.Factored s = pencil.form().factorNear(at.lambda());
        return along(new Estimate(s.z(), at.x()), s.solver().solve(pencil.timesB(at.x())));
    }

    /** The same with real GMRES to a relative residual tau, preconditioned by [A - a B, b B; 0, A - a B]. */
    Estimate splitInexactly(Estimate at, double tau) {
        SplitForm.Factored real = realFactors(at.lambda());
        Complex lambda = at.lambda().isReal() ? real.z() : at.lambda();
        UnaryOperator<Matrix> preconditioner = v -> {
            Matrix second = real.solver().solve(Tall.rows(v, n, 2 * n));
            Matrix first = real.solver()
                    .solve(Tall.rows(v, 0, n).minus(pencil.timesB(second).times(lambda.im())));
            return Matrix.complex(first, second);
        };
        MatrixSpan.Combination s = pencil.form().at(lambda);
        Matrix g = split(pencil.timesB(at.x()));
        Gmres inner =
                Gmres.solve(v -> split(s.times(preconditioner.apply(v))), g, tau * Tall.norm(g), MOST_INNER_STEPS);
        innerSteps += inner.steps();
        return along(new Estimate(lambda, at.x()), preconditioner.apply(inner.x()));
    }

    /**
     * The factors of A - a B. A real eigenvalue much nearer to a than lambda is would make the preconditioner so ill
     * conditioned that the iteration stalls; then a is moved aside.
     */
    private SplitForm.Factored realFactors(Complex lambda) {
        SplitForm form = pencil.form();
        SplitForm.Factored factors = form.factorNear(Complex.of(lambda.re()));
        double b = Math.abs(lambda.im());
        return b * PowerMethod.growth(factors.solver(), form.slopeAt(lambda), n) > 10
                ? form.factorNear(Complex.of(lambda.re() + b / 3))
                : factors;
    }

    /** Given u = S^-1 B x, solves the 2 x 2 system for the change d of lambda. The new x is d u. */
    private Estimate along(Estimate at, Matrix u) {
        Matrix bx = pencil.timesB(at.x());
        Complex t = Tall.dot(bx, u);
        double length = Tall.norm(u);
        double phase = Complex.I.negate().times(t).times(Tall.dot(u, at.x())).re() / (1 + length * length);
        Complex d = new Complex((Tall.dot(at.x(), bx).re() + 1) / 2, phase).dividedBy(t);
        return new Estimate(at.lambda().plus(d), u.times(d));
    }

    /** Solves [S, -B x; c*, 0] [dx; dl] = [-S x; shortfall]. */
    private Estimate bordered(Estimate at, Matrix c, Complex shortfall) {
        Bordered.Parts d = new Bordered(
                        pencil.form().at(at.lambda()),
                        pencil.timesB(at.x()).negate(),
                        c.adjoint(),
                        Matrices.zeros(1, 1))
                .solve(at.residual(pencil).negate(), Tall.scalar(1, shortfall));
        return new Estimate(at.lambda().plus(d.bottom().at(0, 0)), at.x().plus(d.top()));
    }

    private RealSystem realSystem(Estimate at) {
        if (realForms == null) {
            Matrix a = pencil.a();
            Matrix b = pencil.b();
            realForms = new MatrixSpan(List.of(
                    Matrices.blockDiagonal(a, a),
                    Matrices.blockDiagonal(b, b),
                    Matrices.blocks(b.times(0), b, b.negate(), b.times(0))));
        }
        Matrix bx = pencil.timesB(at.x());
        return new RealSystem(
                realForms.combination(List.of(
                        Complex.ONE,
                        Complex.of(-at.lambda().re()),
                        Complex.of(at.lambda().im()))),
                Matrices.sideBySide(split(bx), split(bx.times(Complex.I))).negate(),
                split(bx).transpose().negate(),
                split(at.residual(pencil)).negate(),
                (Tall.dot(at.x(), bx).re() - 1) / 2);
    }

    private Estimate moved(Estimate at, Matrix dx, Matrix dLambda) {
        return new Estimate(
                at.lambda().plus(new Complex(dLambda.get(0, 0), dLambda.get(1, 0))),
                at.x().plus(Matrix.complex(Tall.rows(dx, 0, n), Tall.rows(dx, n, 2 * n))));
    }

    /** [x1; x2]. */
    private static Matrix split(Matrix x) {
        return Matrices.stacked(x.realPart(), x.imaginaryPart());
    }
}
