package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/**
 * Bernoulli's method and the block power method, which follow the same sequence to the dominant solvent. The minimal
 * solvent is the inverse of the reversed polynomial's dominant one.
 *
 * <p>Convergence is linear, at the ratio of the moduli across the gap. O(d n^3) a step.
 */
public final class PowerIteration extends SolventSolver {
    private static final double SINGULAR = 1e-8;

    private final Options options;

    /** How the terms of the sequence are kept apart. */
    public enum Method {
        /** All are divided by the newest. */
        BERNOULLI,
        /** They are left alone, as in Bekhiti (2020), and collapse to rank one. */
        BERNOULLI_UNSCALED,
        /** Their stack is orthonormalized. */
        BLOCK_POWER
    }

    /** The parameters of the method. */
    public record Options(Method method, int maxSteps) {
        public Options(Method method) {
            this(method, 5000);
        }
    }

    public PowerIteration(Method method) {
        this(new Options(method));
    }

    public PowerIteration(Options options) {
        super(
                options.method == Method.BLOCK_POWER ? "block-power" : "bernoulli",
                "select-any | select-dominant | select-minimal",
                options.method == Method.BERNOULLI_UNSCALED
                        ? "none"
                        : "select-dominant & dominant-gap | select-minimal & minimal-gap");
        this.options = options;
    }

    @Override
    Answer<List<Matrix>> find(Equation equation, Solvent problem) {
        return extreme(equation, problem.select() == Solvent.Select.MINIMAL).map(List::of);
    }

    Answer<Matrix> extreme(Equation equation, boolean minimal) {
        MatrixPolynomial p = equation.balanced().scaled();
        Sequence sequence = new Sequence((minimal ? p.reversed() : p).monic());
        return equation.iterate(options.maxSteps, () -> sequence.step(minimal).map(equation.balanced()::unscale));
    }

    /** The last d terms of U_(k+d) = -sum of A_j U_(k+j), which starts from 0, ..., 0, I. */
    private final class Sequence {
        private final int n;
        private final int m;
        private final Matrix recurrence;
        private Matrix terms;

        Sequence(MatrixPolynomial monic) {
            n = monic.order();
            m = n * monic.degree();
            recurrence = Matrices.sideBySide(monic.coefficients().subList(0, monic.degree()))
                    .negate();
            terms = Matrices.identity(m).columns(m - n, m);
        }

        /** Adds a term, and gives U_(k+1) U_k^-1 or its inverse. The newest terms are the largest, and so the accurate ones. */
        Optional<Matrix> step(boolean inverse) {
            Matrix longer = Matrices.stacked(terms, product(recurrence, terms));
            Matrix older = longer.block(m - n, m, 0, n);
            Matrix newer = longer.block(m, m + n, 0, n);
            terms = rescaled(longer.block(n, m + n, 0, n));
            Lu divisor = Lu.of(inverse ? newer : older);
            return divisor.isSingular()
                    ? Optional.empty()
                    : Optional.of(divisor.solveFromRight(inverse ? older : newer))
                            .filter(Matrix::isFinite);
        }

        private Matrix rescaled(Matrix stack) {
            if (options.method == Method.BERNOULLI_UNSCALED) {
                return stack;
            }
            if (options.method == Method.BERNOULLI) {
                Lu newest = Lu.of(stack.block(m - n, m, 0, n));
                if (newest.reciprocalCondition() > SINGULAR) {
                    return newest.solveFromRight(stack);
                }
            }
            return Qr.of(stack).q();
        }
    }
}
