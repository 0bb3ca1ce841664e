package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Norms.frobenius;

import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Sylvester;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.BranchCut;
import org.pencilmark.linalg.textbook.Singularity;

/** The methods for the sign and the principal square root of a matrix. */
public final class MatrixFunctions extends TextbookSolver<MatrixFunction, MatrixFunction.Solution> {
    private static final Budget NEWTON_BUDGET = Budget.of(100);

    /** Convergence is quadratic, so the step after an error of this size reaches rounding level. */
    private static final double NEARLY = 1e-8;

    private final Method method;

    /** The methods. */
    public enum Method {
        /** {@link #SIGN_SCHUR} or {@link #SQRT_SCHUR}. */
        AUTO,
        /** Orders the Schur form by half planes, and solves one Sylvester equation. */
        SIGN_SCHUR,
        /** X = (X + X^-1) / 2. Far from 1, an eigenvalue only halves at each step. */
        SIGN_NEWTON,
        /** The same, with X first scaled to a determinant of modulus 1. */
        SIGN_NEWTON_SCALED,
        /** The triangular recurrence of Bjorck and Hammarling (1983). */
        SQRT_SCHUR,
        /** V diag(sqrt(lambda)) V*, for a Hermitian matrix. */
        SQRT_SPECTRAL
    }

    private record NewtonIterate(Matrix x, double change) {}

    public MatrixFunctions(Method method) {
        super(MatrixFunction.KIND, promiseOf(method));
        this.method = method;
    }

    private static Promise promiseOf(Method method) {
        String solvable = "!unsolvable";
        return switch (method) {
            case AUTO -> Promise.of("auto", "all", "all");
            case SIGN_SCHUR -> Promise.of("sign-schur", "sign", solvable);
            case SIGN_NEWTON -> Promise.of("sign-newton", "sign", "has-tolerance & " + solvable);
            case SIGN_NEWTON_SCALED -> Promise.of("sign-newton-scaled", "sign", "has-tolerance & " + solvable);
            case SQRT_SCHUR -> Promise.of("sqrt-schur", "sqrt", solvable);
            case SQRT_SPECTRAL -> Promise.of("sqrt-spectral", "sqrt & hermitian", "positive-definite");
        };
    }

    @Override
    Answer<MatrixFunction.Solution> run(MatrixFunction problem) {
        boolean sign = problem.function() == MatrixFunction.Name.SIGN;
        int half = Scales.exponent(problem.a()) / 2;
        Matrix a = problem.a().toDense().scalb(-2 * half);
        Schur schur = Schur.of(a);
        BranchCut cut = BranchCut.of(problem.function());
        if (cut.distance(a, schur.values()) <= 0.5 * problem.roundingLimit() * frobenius(a)) {
            // An eigenvalue that is merely tiny is near both cuts, but may well be on the right side of them.
            if (Singularity.reciprocalCondition(a) > problem.roundingLimit() || Singularity.isExact(problem.a())) {
                return Answer.<MatrixFunction.Solution>noSolution()
                        .withMessage("to within rounding, the function is not defined at an eigenvalue");
            }
            if (schur.values().stream()
                    .anyMatch(z -> z.minus(cut.foot(z)).abs() <= problem.roundingLimit() * z.abs())) {
                return Answer.gaveUp("an eigenvalue is too small to tell whether the function is defined at it");
            }
        }
        Answer<Matrix> answer =
                switch (method) {
                    case AUTO, SIGN_SCHUR, SQRT_SCHUR -> Answer.solved(sign ? sign(schur) : root(schur.triangular()));
                    case SIGN_NEWTON -> newton(problem.a().toDense(), false);
                    case SIGN_NEWTON_SCALED -> newton(a, true);
                    case SQRT_SPECTRAL -> Answer.solved(spectralRoot(a));
                };
        return tested(
                        answer.map(f -> a.isReal() ? f.realPart() : f),
                        f -> satisfies(f, a, sign, MARGIN * problem.limit()))
                .map(f -> new MatrixFunction.Solution(sign ? f : f.scalb(half)));
    }

    /** With the left half plane first, the sign of T is [-I Z; 0 I], where T11 Z - Z T22 = -2 T12. */
    private static Matrix sign(Schur schur) {
        IntPredicate left = i -> schur.values().get(i).re() < 0;
        int n = schur.t().rows();
        int k = (int) IntStream.range(0, n).filter(left).count();
        if (k == 0 || k == n) {
            return Matrices.identity(n).times(k == 0 ? 1 : -1);
        }
        Schur ordered = schur.reordered(left);
        Matrix t = ordered.t();
        Matrix z = Sylvester.solve(
                t.block(0, k, 0, k),
                t.block(k, n, k, n).negate(),
                t.block(0, k, k, n).times(-2));
        Matrix sign =
                Matrices.blocks(Matrices.identity(k).negate(), z, Matrices.zeros(n - k, k), Matrices.identity(n - k));
        return product(ordered.q(), sign, ordered.q().adjoint());
    }

    private static Answer<Matrix> newton(Matrix a, boolean scaled) {
        UnaryOperator<NewtonIterate> step = last -> {
            Lu lu = Lu.of(last.x);
            double factor = scaled ? Math.exp(-lu.logDeterminant().re() / a.rows()) : 1;
            Matrix x = last.x.times(factor);
            Matrix inverse = lu.inverse().dividedBy(factor);
            return new NewtonIterate(x.plus(inverse).scalb(-1), Norms.one(x.minus(inverse)) / Norms.one(x));
        };
        return NEWTON_BUDGET
                .iterate(new NewtonIterate(a, 1), step, last -> last.change / NEARLY)
                .map(NewtonIterate::x);
    }

    /** R R = T, column by column and upwards. */
    private static Matrix root(Schur schur) {
        Tableau r = new Tableau(schur.t());
        for (int j = 0; j < r.cols(); j++) {
            r.set(j, j, r.at(j, j).sqrt());
            for (int i = j - 1; i >= 0; i--) {
                for (int k = i + 1; k < j; k++) {
                    r.subtract(i, j, r.at(i, k).times(r.at(k, j)));
                }
                r.set(i, j, r.at(i, j).dividedBy(r.at(i, i).plus(r.at(j, j))));
            }
        }
        return product(schur.q(), r.toMatrix(), schur.q().adjoint());
    }

    private static Matrix spectralRoot(Matrix a) {
        HermitianEigen eigen = HermitianEigen.of(a);
        return product(
                eigen.vectors().scaleColumns(Vectors.map(eigen.values(), Math::sqrt)),
                eigen.vectors().adjoint());
    }

    private static boolean satisfies(Matrix f, Matrix a, boolean sign, double limit) {
        double norm = frobenius(f);
        return frobenius(product(f, f).minus(sign ? Matrices.identity(a.rows()) : a)) <= limit * norm * norm
                && (!sign || frobenius(product(a, f).minus(product(f, a))) <= limit * frobenius(a) * norm);
    }
}
