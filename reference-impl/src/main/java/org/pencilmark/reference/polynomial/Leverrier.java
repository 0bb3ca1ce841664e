package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/**
 * Leverrier's and Faddeev's recurrence of traces, in the three forms of Bekhiti (2020). It cancels badly, and loses the
 * small coefficients unless n d is small and the roots are of one size.
 */
public final class Leverrier extends InverseSolver {
    private static final double[] SHIFTS = {0, 0.5, -0.5, 1, -1, 2, -2, 0.3, -0.7};

    private final Form form;

    /** What the recurrence runs on. */
    public enum Form {
        /** The coefficients of the monic polynomial. O(n^4 d^2). */
        DIRECT,
        /** Its companion matrix. O((n d)^4). */
        COMPANION,
        /** The shifted and inverted companion pencil, which allows a singular A_d. O((n d)^4). */
        DESCRIPTOR
    }

    public Leverrier(Form form) {
        super(
                "leverrier-" + form.name().toLowerCase(Locale.ROOT),
                form == Form.DESCRIPTOR ? "small" : "small & !singular-leading");
        this.form = form;
    }

    @Override
    Fraction invert(BalancedPolynomial balanced) {
        MatrixPolynomial p = balanced.scaled();
        if (form == Form.DESCRIPTOR) {
            return descriptor(p);
        }
        Lu leading = Lu.of(p.leading());
        if (leading.reciprocalCondition() < p.order() * EPS) {
            throw new BreakdownException("the last coefficient is singular");
        }
        Complex scale = leading.logDeterminant().exp();
        Fraction monic = form == Form.DIRECT
                ? direct(p.monic())
                : corner(resolvent(p.monic().companion().a()), p.order());
        return new Fraction(
                monic.determinant().map(c -> c.times(scale)),
                monic.adjugate().map(n -> leading.solveFromRight(n).times(scale)));
    }

    /** With b_i = A_(d-i): c_k = trace(sum of i b_i N_(k-i)) / k and N_k = c_k I - sum of b_i N_(k-i), both descending. */
    private static Fraction direct(MatrixPolynomial monic) {
        int d = monic.degree();
        int m = monic.order() * d;
        Matrix identity = Matrices.identity(monic.order());
        List<Matrix> c = new ArrayList<>(List.of(Matrices.identity(1)));
        List<Matrix> adjugate = new ArrayList<>(List.of(identity));
        for (int k = 1; k <= m; k++) {
            Matrix sum = monic.coefficient(-1);
            Complex trace = Complex.ZERO;
            for (int i = Math.max(1, k - (m - d)); i <= Math.min(k, d); i++) {
                Matrix term = product(monic.coefficient(d - i), adjugate.get(k - i));
                sum = sum.plus(term);
                trace = trace.plus(Algebra.trace(term).times(i));
            }
            c.add(c.get(0).times(trace.dividedBy(k)));
            if (k <= m - d) {
                adjugate.add(identity.times(trace.dividedBy(k)).minus(sum));
            }
        }
        return new Fraction(new MatrixPolynomial(c).reversed(), new MatrixPolynomial(adjugate).reversed());
    }

    /** Faddeev's method, which is the direct one on z I - M. */
    private static Fraction resolvent(Matrix m) {
        return direct(new MatrixPolynomial(List.of(m.negate(), Matrices.identity(m.rows()))));
    }

    /** P(z)^-1 is the top right block of the inverse of its companion pencil. */
    private static Fraction corner(Fraction pencil, int n) {
        return new Fraction(pencil.determinant(), pencil.adjugate().map(b -> b.block(0, n, b.cols() - n, b.cols())));
    }

    /** With K = mu E + C and w = z + mu, the pencil is -K (I - w K^-1 E), whose inverse is a reversed resolvent. */
    private static Fraction descriptor(MatrixPolynomial p) {
        CompanionPencil pencil = p.companion();
        DoubleFunction<Lu> negatedK = shift -> Lu.of(pencil.b().times(-shift).minus(pencil.a()));
        double mu = Arrays.stream(SHIFTS)
                .boxed()
                .max(Comparator.comparingDouble(shift -> negatedK.apply(shift).reciprocalCondition()))
                .orElseThrow();
        Lu k = negatedK.apply(mu);
        Complex s = k.logDeterminant().exp();
        Fraction inW = resolvent(k.solve(pencil.b()).negate());
        return corner(
                new Fraction(
                        shifted(inW.determinant().reversed().map(c -> c.times(s)), mu),
                        shifted(
                                inW.adjugate()
                                        .reversed()
                                        .map(b -> k.solveFromRight(b).times(s)),
                                mu)),
                p.order());
    }

    /** The coefficients of Q(z + mu), by repeated synthetic division. */
    private static MatrixPolynomial shifted(MatrixPolynomial q, double mu) {
        Matrix[] c = q.coefficients().toArray(Matrix[]::new);
        for (int low = 0; low < q.degree(); low++) {
            for (int k = q.degree() - 1; k >= low; k--) {
                c[k] = c[k].plus(c[k + 1].times(mu));
            }
        }
        return new MatrixPolynomial(List.of(c));
    }
}
