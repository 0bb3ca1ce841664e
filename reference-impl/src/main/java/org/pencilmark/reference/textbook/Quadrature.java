package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Exponential;
import org.pencilmark.linalg.Norms;

/**
 * For stable A and B, X is minus the integral of exp(tA) C exp(tB). The rectangle rule gives -h times the sum of
 * E^k C F^k, with E = exp(hA) or Euler's I + hA, and F likewise. Its error is of order h.
 *
 * <p>The number of terms is doubled at each step, by squaring E and F (Smith 1968).
 */
public final class Quadrature extends EquationSolver {
    private static final Budget DOUBLINGS = Budget.of(30);

    private final boolean exponential;
    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param step h, for A and B scaled so that their largest entry is between 1 and 2
     */
    public record Options(double step) {
        public static final Options DEFAULT = new Options(0.001);

        public Options {
            if (!(step > 0 && step <= 1)) {
                throw new IllegalArgumentException("step must be above 0 and at most 1, but is " + step);
            }
        }
    }

    /** The sum of the first terms, and the powers of E and F that the next term has. */
    private record Partial(Matrix sum, Matrix e, Matrix f) {
        Partial doubled() {
            return new Partial(sum.plus(product(e, sum, f)), product(e, e), product(f, f));
        }
    }

    private Quadrature(String id, boolean exponential, Options options) {
        super(Promise.of(id, "continuous & has-tolerance", "stable & coarse"));
        this.exponential = exponential;
        this.options = options;
    }

    /** With E = I + hA. */
    public static Quadrature euler(Options options) {
        return new Quadrature("quadrature-euler", false, options);
    }

    /** With E = exp(hA). */
    public static Quadrature exponential(Options options) {
        return new Quadrature("quadrature-exponential", true, options);
    }

    @Override
    Answer<Matrix> solveScaled(Equation equation) {
        Partial first = new Partial(equation.side().times(-options.step()), flow(equation.a()), flow(equation.b()));
        return DOUBLINGS
                .iterate(
                        first,
                        Partial::doubled,
                        partial -> Norms.frobenius(partial.e) * Norms.frobenius(partial.f) / EPS)
                .map(Partial::sum);
    }

    /** exp(hA), or Euler's I + hA. */
    private Matrix flow(Matrix a) {
        Matrix step = a.times(options.step());
        return exponential ? Exponential.of(step) : Matrices.identity(a.rows()).plus(step);
    }
}
