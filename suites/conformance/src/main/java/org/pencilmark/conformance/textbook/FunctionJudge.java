package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Norms.frobenius;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.textbook.FunctionExpected;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Sylvester;
import org.pencilmark.linalg.textbook.BranchCut;
import org.pencilmark.linalg.textbook.Singularity;

/**
 * The judge of {@code matrix-function}. Both functions come down to a matrix with its eigenvalues in the right half
 * plane: the root F itself, or F A for the sign.
 */
final class FunctionJudge implements Judge<MatrixFunction, MatrixFunction.Solution> {
    static final Check SQUARE = Check.of("square", "F F must equal I for the sign, and A for the root");
    static final Check COMMUTE = Check.of("commute", "the sign must commute with A");
    static final Check BRANCH = Check.of(
            "branch", "the eigenvalues of F A for the sign, and of F for the root, must have positive real parts");

    private static final int INVERSE_ITERATIONS = 4;

    @Override
    public List<Check> checks() {
        return List.of(Measures.REGULAR, SQUARE, COMMUTE, BRANCH, Measures.FORWARD);
    }

    @Override
    public void judge(Case<MatrixFunction> given, MatrixFunction.Solution solution, Findings findings) {
        MatrixFunction problem = given.problem();
        if (!findings.wellFormed("F", solution.f(), problem.size(), problem.size())
                || !Measures.regular(problem.a(), findings)) {
            return;
        }
        boolean sign = problem.function() == MatrixFunction.Name.SIGN;
        int half = Scales.exponent(problem.a()) / 2;
        Matrix a = problem.a().toDense().scalb(-2 * half);
        UnaryOperator<Matrix> scaled = value -> value.toDense().scalb(sign ? 0 : -half);
        Matrix f = scaled.apply(solution.f());
        double norm = frobenius(f);

        given.expected(FunctionExpected.class)
                .ifPresent(known -> forward(problem, a, f, scaled.apply(known.f()), findings));
        if (!square(problem, f, sign ? Matrices.identity(a.rows()) : a, findings)) {
            return;
        }
        if (sign) {
            findings.atMost(
                    COMMUTE,
                    Measures.relative(Compensated.difference(a, f, f, a), frobenius(a) * norm),
                    problem.limit());
        }
        branch(sign ? product(f, a) : f, problem.roundingLimit() * norm * (sign ? frobenius(a) : 1), findings);
    }

    @Override
    public void judgeNoSolution(Case<MatrixFunction> given, Optional<Certificate> certificate, Findings findings) {
        if (!Singularity.isExact(given.problem().a())) {
            Matrix a = Scales.normalized(given.problem().a());
            double distance = BranchCut.of(given.problem().function()).distance(a, Schur.valuesOf(a));
            Measures.claimWithoutProof(given, distance / frobenius(a), findings);
        }
    }

    /** A huge nilpotent part in F is nothing against |F|^2, so a residual that is large in itself withholds the pass. */
    private static boolean square(MatrixFunction problem, Matrix f, Matrix target, Findings findings) {
        Matrix residual = Measures.residual(f, f, target);
        double norm = frobenius(f);
        boolean passed = findings.atMost(SQUARE, Measures.relative(residual, norm * norm), problem.limit());
        if (passed && Measures.relative(residual, frobenius(target)) > Math.max(0.01, Math.sqrt(problem.limit()))) {
            findings.unverified(SQUARE, "F is so large that its square has no correct digit");
        }
        return passed;
    }

    private static void branch(Matrix m, double rounding, Findings findings) {
        ComplexVector values = Schur.valuesOf(m);
        double leftmost = Arrays.stream(values.re()).min().orElseThrow();
        ComplexVector suspects = leftmost > 0
                ? values
                : ComplexVector.of(
                        values.stream().filter(z -> z.re() == leftmost).toList());
        if (BranchCut.IMAGINARY_AXIS.distance(m, suspects) <= rounding) {
            findings.unverified(BRANCH, "rounding can move an eigenvalue across the imaginary axis");
        } else {
            findings.holds(BRANCH, leftmost > 0, () -> "an eigenvalue is in the left half plane");
        }
    }

    private static void forward(MatrixFunction problem, Matrix a, Matrix f, Matrix truth, Findings findings) {
        double condition = problem.function() == MatrixFunction.Name.SIGN
                ? frobenius(a) * frobenius(truth) * inverseSeparation(product(truth, a))
                : frobenius(truth) * inverseSeparation(truth);
        Measures.forward(f, truth, condition, problem, findings);
    }

    /** The norm of the inverse of X -> M X + X M, by inverse iteration in O(n^3). */
    private static double inverseSeparation(Matrix m) {
        List<Schur> forms = List.of(Schur.complex(m), Schur.complex(m.adjoint()));
        Matrix x = new Draw(Recipe.of(m.rows(), 1)).gaussian(m.rows(), m.rows());
        try {
            for (int step = 0; step < INVERSE_ITERATIONS; step++) {
                Schur form = forms.get(step % 2);
                x = Sylvester.solve(form, form, x.dividedBy(frobenius(x)));
            }
            return frobenius(x);
        } catch (BreakdownException singular) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
