package org.pencilmark.conformance.textbook;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Norms.frobenius;

import java.util.Arrays;
import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Subspace;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.textbook.SubspaceExpected;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.Truncation;

/** The judge of {@code subspace}. */
final class SubspaceJudge implements Judge<Subspace, Subspace.Solution> {
    static final Check DIMENSION = Check.of("dimension", "the basis must have as many vectors as the ranks imply");
    static final Check SPAN = Check.of("span", "the basis must span the subspace of a nearby matrix");

    @Override
    public List<Check> checks() {
        return List.of(DIMENSION, Measures.UNITARY, SPAN);
    }

    @Override
    public void judge(Case<Subspace> given, Subspace.Solution solution, Findings findings) {
        Subspace problem = given.problem().map(Scales::normalized);
        int dimension = solution.basis().cols();
        Matrix q = dimension == 0 ? Matrices.zeros(problem.ambientDimension(), 0) : solution.basis();
        if (!findings.wellFormed("basis", q, problem.ambientDimension(), dimension)
                || !dimension(dimension, 0, problem.ambientDimension(), findings)) {
            return;
        }
        Measures.unitary("the basis", q, problem, findings);
        given.expected(SubspaceExpected.class)
                .ifPresent(known -> dimension(dimension, known.dimension(), known.dimension(), findings));
        Matrix a = problem.a();
        RankBand ranks = RankBand.of(a);
        switch (problem.form()) {
            case RANGE -> {
                dimension(dimension, ranks.least(), ranks.most(), findings);
                span(problem, outside(q, a), ranks.nearest(dimension), findings);
            }
            case NULL -> {
                dimension(dimension, a.cols() - ranks.most(), a.cols() - ranks.least(), findings);
                span(
                        problem,
                        Compensated.sumOfProducts(List.of(a), List.of(q)),
                        ranks.nearest(a.cols() - dimension),
                        findings);
            }
            case INTERSECTION -> {
                RankBand others = RankBand.of(requireNonNull(problem.b()));
                Findings found = intersection(problem, ranks.lowest(), others.lowest(), q);
                if (found.anyFailed() && !(ranks.isClear() && others.isClear())) {
                    findings.unverified(DIMENSION, "the rank of A or B depends on where its singular values are cut");
                } else {
                    findings.addAll(found);
                }
            }
        }
    }

    private static boolean dimension(int found, int least, int most, Findings findings) {
        return findings.holds(
                DIMENSION,
                least <= found && found <= most,
                () -> "the basis has " + found + " vectors, not " + (least == most ? least : least + " to " + most));
    }

    /** The neglected singular values remain in the error, and a pivoted QR factorization leaves somewhat more. */
    private static void span(Subspace problem, Matrix error, Truncation svd, Findings findings) {
        double neglected = Math.sqrt(problem.size()) * svd.tail();
        findings.atMost(SPAN, Measures.ratio(Math.max(0, frobenius(error) - neglected), svd.norm()), problem.limit());
    }

    /** Each small singular value of the two bases side by side is a common direction. */
    private static Findings intersection(Subspace problem, Truncation a, Truncation b, Matrix q) {
        Findings findings = new Findings();
        double condition = a.condition() + b.condition();
        double blur = problem.roundingLimit() * condition;
        Matrix joined = Matrices.sideBySide(a.u(), b.u());
        double[] s = joined.isEmpty() ? new double[0] : Svd.values(joined);
        int certain = joined.cols() - above(s, Math.min(blur, Truncation.CUT / 2));
        int possible = joined.cols() - above(s, Math.max(blur, 2 * Truncation.CUT));
        dimension(q.cols(), certain, possible, findings);
        int independent = Math.max(0, Math.min(s.length, joined.cols() - Math.min(q.cols(), possible)));
        double neglected = 2 * Vectors.norm(Arrays.copyOfRange(s, independent, s.length));
        for (Truncation range : List.of(a, b)) {
            findings.atMost(
                    SPAN, Math.max(0, frobenius(outside(range.u(), q)) - neglected) / condition, problem.limit());
        }
        return findings;
    }

    private static int above(double[] values, double threshold) {
        return (int) Arrays.stream(values).filter(value -> value > threshold).count();
    }

    /** The part of some columns that lies outside the span of an orthonormal basis, but for its sign. */
    private static Matrix outside(Matrix basis, Matrix columns) {
        return Measures.residual(basis, adjointProduct(basis, columns), columns);
    }
}
