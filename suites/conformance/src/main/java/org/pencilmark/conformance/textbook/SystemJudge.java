package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Norms.frobenius;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.textbook.SystemExpected;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.Truncation;

/** The judge of {@code linear-system}. Each column is scaled and judged on its own, with c = |A| |x| + |b|. */
final class SystemJudge implements Judge<LinearSystem, LinearSystem.Solution> {
    static final Check RESIDUAL = Check.of("residual", "|b - Ax| must be small against |A| |x| + |b|");
    static final Check ROWS =
            Check.of("row-residual", "each equation must hold to 8 digits of its own size, however small that is");
    static final Check LEAST_SQUARES = Check.of("least-squares", "x must minimize the residual of a nearby problem");
    static final Check MINIMUM_NORM = Check.of("minimum-norm", "x must have no part in the null space of A");

    /** One right side and its solution, scaled so that neither has an entry above 2, for a normalized A. */
    private record Column(Matrix x, Matrix b, Matrix residual, int exponent) {
        static Column of(Matrix unitA, int exponentOfA, Matrix x, Matrix b) {
            int exponent = Math.max(Scales.exponent(x), Scales.exponent(b) - exponentOfA);
            Matrix unitX = x.scalb(-exponent);
            Matrix unitB = b.scalb(-exponent - exponentOfA);
            return new Column(unitX, unitB, Measures.residual(unitA, unitX, unitB), exponent);
        }

        double scale(double normOfA) {
            return normOfA * frobenius(x) + frobenius(b);
        }
    }

    @Override
    public List<Check> checks() {
        return List.of(Measures.REGULAR, RESIDUAL, ROWS, LEAST_SQUARES, MINIMUM_NORM, Measures.FORWARD);
    }

    @Override
    public void judge(Case<LinearSystem> given, LinearSystem.Solution solution, Findings findings) {
        LinearSystem problem = given.problem();
        if (!findings.wellFormed(
                "x", solution.x(), problem.a().cols(), problem.b().cols())) {
            return;
        }
        Matrix a = Scales.normalized(problem.a());
        List<Column> columns = columns(problem, a, solution.x());
        Optional<List<Column>> known =
                given.expected(SystemExpected.class).map(truth -> columns(problem, a, truth.x()));
        if (problem.leastSquares()) {
            RankBand ranks = RankBand.of(a);
            leastSquares(problem, ranks, columns, findings);
            if (known.isPresent() && ranks.isClear()) {
                forward(problem, ranks.lowest(), columns, known.get(), findings);
            }
        } else if (Measures.regular(problem.a(), findings)) {
            residuals(problem, a, columns, findings);
            known.ifPresent(truth -> forward(problem, Truncation.of(a).withRank(a.cols()), columns, truth, findings));
        }
    }

    @Override
    public void judgeNoSolution(Case<LinearSystem> given, Optional<Certificate> certificate, Findings findings) {
        if (findings.holds(
                Check.STATUS, !given.problem().leastSquares(), () -> "least squares always have a solution")) {
            Measures.claimOfSingularity(given, given.problem().a(), findings);
        }
    }

    private static List<Column> columns(LinearSystem problem, Matrix unitA, Matrix x) {
        int exponent = problem.a().maxAbs() == 0 ? 0 : Scales.exponent(problem.a());
        return IntStream.range(0, x.cols())
                .mapToObj(
                        j -> Column.of(unitA, exponent, x.column(j), problem.b().column(j)))
                .toList();
    }

    private static void residuals(LinearSystem problem, Matrix a, List<Column> columns, Findings findings) {
        double[] rows = Measures.rowNorms(a);
        for (Column column : columns) {
            double length = frobenius(column.x);
            findings.atMost(
                    RESIDUAL, Measures.relative(column.residual, column.scale(Vectors.norm(rows))), problem.limit());
            findings.atMost(
                    ROWS,
                    Measures.entrywise(
                            column.residual,
                            (i, j) -> rows[i] * length + column.b.at(i, 0).abs()),
                    problem.rowLimit());
        }
    }

    /** Both checks must hold at one rank, the same for all columns. A failure is shown at the lowest. */
    private static void leastSquares(LinearSystem problem, RankBand ranks, List<Column> columns, Findings findings) {
        IntFunction<Findings> atRank = rank -> leastSquaresAt(problem, ranks.nearest(rank), columns);
        findings.addAll(IntStream.rangeClosed(ranks.least(), ranks.most())
                .mapToObj(atRank)
                .filter(attempt -> !attempt.anyFailed())
                .findFirst()
                .orElseGet(() -> atRank.apply(ranks.least())));
    }

    private static Findings leastSquaresAt(LinearSystem problem, Truncation svd, List<Column> columns) {
        Findings findings = new Findings();
        Matrix u = svd.u();
        Matrix v = svd.v();
        for (Column column : columns) {
            findings.atMost(LEAST_SQUARES, backwardError(svd, u, column), problem.limit());
            double outside =
                    Measures.relative(column.x.minus(product(v, adjointProduct(v, column.x))), frobenius(column.x));
            findings.atMost(MINIMUM_NORM, outside / svd.condition(), problem.limit());
            if (outside > 0.01 && !Measures.isDetermined(svd.condition(), problem)) {
                findings.unverified(MINIMUM_NORM, "the condition number leaves the null space open");
            }
        }
        return findings;
    }

    /** The estimate of Karlson and Walden (1997). Unlike the normal equations, it sees a squared condition number. */
    private static double backwardError(Truncation svd, Matrix u, Column column) {
        double scale = column.scale(svd.norm());
        double damping = svd.norm() * Measures.relative(column.residual, scale);
        double[] s = svd.svd().s();
        double[] weights = Vectors.of(svd.rank(), i -> RoundingRatio.of(s[i], Math.hypot(s[i], damping)));
        return Measures.relative(adjointProduct(u, column.residual).scaleRows(weights), scale);
    }

    /** A residual that the true solution leaves adds to the condition number. */
    private static void forward(
            LinearSystem problem, Truncation svd, List<Column> columns, List<Column> known, Findings findings) {
        double condition = svd.condition();
        for (int j = 0; j < columns.size(); j++) {
            Column truth = known.get(j);
            double length = frobenius(truth.x);
            double misfit =
                    problem.leastSquares() ? condition * Measures.relative(truth.residual, svd.norm() * length) : 0;
            if (length > 0) {
                Matrix found = columns.get(j).x.scalb(columns.get(j).exponent - truth.exponent);
                Measures.forward(found, truth.x, condition * (1 + misfit), problem, findings);
            }
        }
    }
}
