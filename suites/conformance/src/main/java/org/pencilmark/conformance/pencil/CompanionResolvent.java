package org.pencilmark.conformance.pencil;

import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.GeneralizedSchur;

/**
 * The {@link Resolvent} of a polynomial of any degree, from one Schur form of its companion pencil L. O((n d)^2) a point.
 *
 * <p>The singular values of L(z) are not those of P(z). But the first n columns of its inverse are a^(d-1) P^-1 at the top
 * and b^(d-1) P^-1 at the bottom, so solves with P itself cost no more.
 */
final class CompanionResolvent extends TriangularResolvent {
    private final ScaledPolynomial polynomial;
    private final Window input;
    private final Window top;
    private final Window bottom;

    /** One block of the companion's coordinates, in terms of a Schur basis. */
    private record Window(UnaryOperator<Parts> toSchur, UnaryOperator<Parts> fromSchur) {
        Window(Matrix basis, int from, int to) {
            this(
                    Parts.multiplier(basis.block(from, to, 0, basis.cols()).adjoint()),
                    Parts.multiplier(basis.block(from, to, 0, basis.cols())));
        }
    }

    private CompanionResolvent(ScaledPolynomial polynomial, GeneralizedSchur form) {
        super(form.s().negate(), form.t(), polynomial.order());
        this.polynomial = polynomial;
        int n = polynomial.order();
        int count = form.s().rows();
        input = new Window(form.q(), 0, n);
        top = new Window(form.z(), 0, n);
        bottom = new Window(form.z(), count - n, count);
    }

    /** A pencil is its own companion, and needs no bases. */
    static Resolvent of(ScaledPolynomial polynomial) {
        if (polynomial.degree() == 1) {
            GeneralizedSchur form = GeneralizedSchur.withoutBases(polynomial.coefficient(0), polynomial.coefficient(1))
                    .triangular();
            return new TriangularResolvent(form.s(), form.t());
        }
        CompanionPencil companion = polynomial.companion();
        return new CompanionResolvent(
                polynomial, GeneralizedSchur.of(companion.a(), companion.b()).triangular());
    }

    /** The diagonal belongs to L, and bounds nothing of P. */
    @Override
    double inverseDiagonalSum(Point z) {
        return 0;
    }

    @Override
    Parts inverseTimes(Point z, Parts x) {
        return output(z)
                .fromSchur
                .apply(super.inverseTimes(z, input.toSchur.apply(x)))
                .times(factor(z));
    }

    @Override
    Parts inverseAdjointTimes(Point z, Parts x) {
        return input.fromSchur
                .apply(super.inverseAdjointTimes(z, output(z).toSchur.apply(x)))
                .times(factor(z));
    }

    /** The larger block. */
    private Window output(Point z) {
        return z.a().abs() >= z.b().abs() ? top : bottom;
    }

    /** Trades the weight of L for that of P, and undoes the block's monomial but for its phase, which no norm sees. */
    private double factor(Point z) {
        double a = z.a().abs();
        double b = z.b().abs();
        return polynomial.weight(z) / ((a + b) * Math.pow(Math.max(a, b), polynomial.degree() - 1));
    }
}
