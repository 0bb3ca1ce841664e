package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Norms.frobenius;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.textbook.InverseExpected;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.Truncation;

/**
 * The judge of {@code matrix-inverse}.
 *
 * <p>The equations that define a generalized inverse lose their force as the condition number grows: an X that drops a
 * small singular value meets them all. So X must also be near the inverse that the SVD of A gives.
 */
final class InverseJudge implements Judge<MatrixInverse, MatrixInverse.Solution> {
    static final Check RESIDUAL = Check.of("residual", "AX - I or XA - I must be small against |A| |X|");
    static final Check SCALED = Check.of(
            "scaled-residual",
            "the residual must keep 8 digits once the rows of A, or its columns, are scaled to one size");
    static final Check AXA = Check.of("axa", "AXA must equal A");
    static final Check XAX = Check.of("xax", "XAX must equal X");
    static final Check HERMITIAN = Check.of("hermitian", "AX and XA must be Hermitian, for a Moore-Penrose inverse");
    static final Check COMMUTE = Check.of("commute", "AX must equal XA, for a group inverse");

    @Override
    public List<Check> checks() {
        return List.of(Measures.REGULAR, RESIDUAL, SCALED, AXA, XAX, HERMITIAN, COMMUTE, Measures.FORWARD);
    }

    @Override
    public void judge(Case<MatrixInverse> given, MatrixInverse.Solution solution, Findings findings) {
        MatrixInverse problem = given.problem();
        if (!findings.wellFormed(
                "X", solution.x(), problem.a().cols(), problem.a().rows())) {
            return;
        }
        int exponent = problem.a().maxAbs() == 0 ? 0 : Scales.exponent(problem.a());
        Matrix a = Scales.normalized(problem.a());
        Matrix x = solution.x().toDense().scalb(exponent);
        Optional<Matrix> known =
                given.expected(InverseExpected.class).map(truth -> truth.x().scalb(exponent));
        if (problem.form() != MatrixInverse.Form.INVERSE) {
            generalized(problem, a, x, known, findings);
        } else if (Measures.regular(problem.a(), findings)) {
            findings.atMost(RESIDUAL, residual(a, x), problem.limit());
            findings.atMost(SCALED, withEqualRows(a, x), problem.rowLimit());
            findings.atMost(SCALED, withEqualRows(a.transpose(), x.transpose()), problem.rowLimit());
            known.ifPresent(truth -> Measures.forward(x, truth, frobenius(a) * frobenius(truth), problem, findings));
        }
    }

    @Override
    public void judgeNoSolution(Case<MatrixInverse> given, Optional<Certificate> certificate, Findings findings) {
        Matrix a = given.problem().a();
        switch (given.problem().form()) {
            case INVERSE -> Measures.claimOfSingularity(given, a, findings);
            case MOORE_PENROSE -> findings.holds(Check.STATUS, false, () -> "every matrix has a Moore-Penrose inverse");
            case GROUP -> {
                RankBand ranks = RankBand.of(Scales.normalized(a));
                Measures.claimWithoutProof(given, ranks.isClear() ? distanceToIndexTwo(ranks.lowest()) : 0, findings);
            }
        }
    }

    /** A stable method makes one of the two residuals small, but not always both. */
    private static double residual(Matrix a, Matrix x) {
        Matrix identity = Matrices.identity(a.rows());
        double smaller =
                Math.min(frobenius(Measures.residual(a, x, identity)), frobenius(Measures.residual(x, a, identity)));
        return Measures.ratio(smaller, frobenius(a) * frobenius(x));
    }

    private static double withEqualRows(Matrix a, Matrix x) {
        double[] factors = Scales.ofRows(a);
        return residual(a.scaleRows(factors), x.scaleColumns(Vectors.map(factors, factor -> 1 / factor)));
    }

    /** A change to A turns its range and null space by as much as its size times the condition number. */
    private static double distanceToIndexTwo(Truncation svd) {
        return svd.transversality() / svd.condition();
    }

    private static void generalized(
            MatrixInverse problem, Matrix a, Matrix x, Optional<Matrix> known, Findings findings) {
        boolean group = problem.form() == MatrixInverse.Form.GROUP;
        Matrix ax = Compensated.sumOfProducts(List.of(a), List.of(x));
        Matrix xa = Compensated.sumOfProducts(List.of(x), List.of(a));
        RankBand ranks = RankBand.of(a);
        // A X is a projector, so its trace is the rank that the solver has chosen.
        Truncation svd = ranks.nearest(Arrays.stream(ax.diagonal().re()).sum());
        if (group && !(distanceToIndexTwo(svd) > problem.roundingLimit())) {
            findings.unverified(Measures.FORWARD, "A is within rounding of a matrix that has no group inverse");
            return;
        }
        Matrix own = group ? svd.groupInverse() : svd.pseudoinverse();
        double p = frobenius(own);
        double k = svd.norm() * p;
        double limit = problem.limit();

        // The neglected values are a change to A, which the solver is free to make.
        double freedom = 4 * Measures.ratio(svd.tail(), svd.norm());
        double neglected =
                4 * svd.tail() * (1 + svd.tail() * p) / (group ? svd.transversality() * svd.transversality() : 1);
        double unexplained = Math.max(0, frobenius(Measures.residual(ax, a, a)) - neglected);
        findings.atMost(AXA, Measures.ratio(unexplained, k * svd.norm()), limit);
        findings.atMost(XAX, Measures.relative(Measures.residual(xa, x, x), k * p), limit + freedom);
        if (group) {
            findings.atMost(COMMUTE, Measures.relative(ax.minus(xa), k * k), limit + freedom);
        } else {
            findings.atMost(HERMITIAN, Measures.relative(ax.minus(ax.adjoint()), k * k), limit + freedom);
            findings.atMost(HERMITIAN, Measures.relative(xa.minus(xa.adjoint()), k * k), limit + freedom);
        }
        double condition = Math.max(1, group ? k / svd.transversality() : k) * (1 + freedom / limit);
        if (Measures.isDetermined(condition, problem)) {
            Measures.forward(x, ranks.isClear() ? known.orElse(own) : own, condition, problem, findings);
        } else {
            findings.unverified(Measures.FORWARD, "at this rank and tolerance, no digit of the inverse is fixed");
        }
    }
}
