package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/**
 * Newton's and Broyden's methods for P(X) = 0, and a fixed-step iteration. They reach whichever solvent attracts their
 * start, and a real start on real data stays real.
 */
public final class LocalIteration extends SolventSolver {
    /** The multiple of I that Bekhiti (2020) takes for the inverse Jacobian. */
    private static final double BOOK_STEP = 0.01;

    private final Options options;

    /** How X is corrected. */
    public enum Method {
        /** Quadratic at a solvent that shares no root with its quotient. O(n^6) a step. */
        NEWTON("newton", "single & !large", "near-start", 100),
        /** The same step from a Schur form of X, in O(n^4). */
        NEWTON_SCHUR("newton-schur", "single", "near-start", 100),
        /** Rank-one updates of the inverse Jacobian at the start. O(n^4) a step. */
        BROYDEN("broyden", "single & !large", "near-start", 2000),
        /** X - P(X) / 100, which is what Broyden's method does if its update is discarded. */
        FIXED_STEP("fixed-step", "single", "none", 2000);

        private final String id;
        private final String accepts;
        private final String mustSolve;
        private final int limit;

        Method(String id, String accepts, String mustSolve, int limit) {
            this.id = id;
            this.accepts = accepts;
            this.mustSolve = mustSolve;
            this.limit = limit;
        }
    }

    /**
     * The parameters of the method.
     *
     * @param exactFirstJacobian whether Broyden's method starts from the true inverse Jacobian, and not from I / 100
     */
    public record Options(Method method, int maxSteps, boolean exactFirstJacobian) {
        public Options(Method method) {
            this(method, method.limit, true);
        }
    }

    public LocalIteration(Method method) {
        this(new Options(method));
    }

    public LocalIteration(Options options) {
        super(options.method.id, options.method.accepts, options.method.mustSolve);
        this.options = options;
    }

    @Override
    Answer<List<Matrix>> find(Equation equation, Solvent problem) {
        Matrix start = problem.start();
        return from(
                        start == null
                                ? defaultStart(problem.size(), 1)
                                : problem.side()
                                        .onTheRight(List.of(start.toDense()))
                                        .get(0),
                        equation)
                .map(List::of);
    }

    /** The book's starts: 0.01 times a sign in every entry for Newton's method, and otherwise I / 10. */
    Matrix defaultStart(int n, int sign) {
        return options.method == Method.NEWTON || options.method == Method.NEWTON_SCHUR
                ? Matrix.of(n, n, (i, j) -> 0.01 * sign)
                : Matrices.identity(n).times(0.1);
    }

    Answer<Matrix> from(Matrix start, Equation equation) {
        if (equation.isSolvedBy(start)) {
            return Answer.solved(start).after(0);
        }
        MatrixPolynomial p = equation.p();
        UnaryOperator<Matrix> correction =
                switch (options.method) {
                    case NEWTON -> x -> NewtonStep.byKronecker(p, x);
                    case NEWTON_SCHUR -> x -> NewtonStep.bySchurForm(p, x);
                    case BROYDEN ->
                        new Secant(
                                p,
                                options.exactFirstJacobian
                                        ? Lu.of(p.jacobian(start)).inverse()
                                        : Matrices.identity(p.order() * p.order())
                                                .times(BOOK_STEP));
                    case FIXED_STEP -> x -> p.at(x).times(-BOOK_STEP);
                };
        Iterator<Matrix> iterates =
                Stream.iterate(start, x -> x.plus(correction.apply(x))).iterator();
        iterates.next();
        return equation.iterate(options.maxSteps, () -> Optional.of(iterates.next()));
    }

    /** Broyden's corrections s = -B f, with f = vec P(X). After each, B is changed so that it maps the change in f to s. */
    private static final class Secant implements UnaryOperator<Matrix> {
        private final MatrixPolynomial p;
        private Matrix b;
        private @Nullable Matrix s;

        Secant(MatrixPolynomial p, Matrix b) {
            this.p = p;
            this.b = b;
        }

        @Override
        public Matrix apply(Matrix x) {
            Matrix f = Kronecker.vec(p.at(x));
            if (s != null) {
                // The old f had B f = -s, so B y = B f + s. The direction of s is scaled, which avoids overflow.
                Matrix bf = product(b, f);
                Matrix direction = s.dividedBy(s.maxAbs());
                Complex curvature = adjointProduct(direction, bf.plus(s)).at(0, 0);
                b = b.minus(product(bf.times(Complex.ONE.dividedBy(curvature)), adjointProduct(direction, b)));
            }
            s = product(b, f).negate();
            return Kronecker.unvec(s, p.order());
        }
    }
}
