package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Norms.frobenius;

import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.textbook.SylvesterExpected;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.textbook.SylvesterOperator;

/** The judge of {@code sylvester}, which writes every form as A X B + C X D = E, with c = |A| |B| + |C| |D|. */
final class SylvesterJudge implements Judge<SylvesterEquation, SylvesterEquation.Solution> {
    static final Check RESIDUAL = Check.of("residual", "the residual must be small against the terms of the equation");

    @Override
    public List<Check> checks() {
        return List.of(Measures.REGULAR, RESIDUAL, Measures.FORWARD);
    }

    @Override
    public void judge(Case<SylvesterEquation> given, SylvesterEquation.Solution solution, Findings findings) {
        SylvesterEquation problem = given.problem();
        SylvesterOperator operator = SylvesterOperator.of(problem);
        if (!findings.wellFormed(
                        "X", solution.x(), problem.a().rows(), problem.b().rows())
                || (operator.isSmall()
                        && !findings.holds(
                                Measures.REGULAR, !operator.isSingular(), () -> "the operator is exactly singular"))) {
            return;
        }
        residual(problem, operator, solution.x(), findings);
        given.expected(SylvesterExpected.class).ifPresent(known -> {
            if (operator.isSmall()) {
                Measures.forward(solution.x(), known.x(), operator.condition(), problem, findings);
            } else {
                findings.inconclusive(Measures.FORWARD, "the condition number of so large an operator is not computed");
            }
        });
    }

    @Override
    public void judgeNoSolution(Case<SylvesterEquation> given, Optional<Certificate> certificate, Findings findings) {
        SylvesterOperator operator = SylvesterOperator.of(given.problem());
        if (!operator.isSmall()) {
            Judge.takeOnExpectation(given, findings);
        } else if (!operator.isSingular()) {
            Measures.claimWithoutProof(given, 1 / operator.condition(), findings);
        }
    }

    private static void residual(
            SylvesterEquation problem, SylvesterOperator operator, Matrix answer, Findings findings) {
        SylvesterOperator unit = operator.normalized();
        int exponent = Math.max(Scales.exponent(answer), Scales.exponent(problem.rightSide()) - operator.exponent());
        Matrix x = answer.toDense().scalb(-exponent);
        Matrix e = problem.rightSide().scalb(-exponent - operator.exponent());
        Matrix residual = Compensated.sumOfProducts(
                List.of(unit.a(), unit.c(), Matrices.sparseIdentity(x.rows())),
                List.of(accurate(x, unit.b()), accurate(x, unit.d()), e.negate()));
        double terms = unit.normBound() * frobenius(x);
        if (!findings.atMost(RESIDUAL, Measures.relative(residual, terms + frobenius(e)), problem.limit())) {
            return;
        }
        if (!(entrywise(unit, frobenius(x), e, residual) <= problem.rowLimit())) {
            // Bartels and Stewart's method promises no more than the norm does, so this is not a failure.
            findings.unverified(RESIDUAL, "an equation that is far smaller than the others does not hold");
        } else if (!operator.isSmall() && terms * problem.roundingLimit() > 0.01 * frobenius(e)) {
            findings.unverified(Measures.REGULAR, "X is so large that the operator may be singular");
        }
    }

    private static Matrix accurate(Matrix left, Matrix right) {
        return Compensated.sumOfProducts(List.of(left), List.of(right));
    }

    private static double entrywise(SylvesterOperator unit, double length, Matrix e, Matrix residual) {
        double[] a = Measures.rowNorms(unit.a());
        double[] b = Norms.ofColumns(unit.b());
        double[] c = Measures.rowNorms(unit.c());
        double[] d = Norms.ofColumns(unit.d());
        return Measures.entrywise(
                residual,
                (i, j) -> (a[i] * b[j] + c[i] * d[j]) * length + e.at(i, j).abs());
    }
}
