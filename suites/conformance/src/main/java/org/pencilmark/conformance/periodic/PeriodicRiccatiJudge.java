package org.pencilmark.conformance.periodic;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.periodic.PeriodicRiccati;
import org.pencilmark.api.periodic.Region;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.periodic.PeriodicRiccatiExpected;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.periodic.RiccatiStep;

/**
 * The judge of {@code periodic-riccati}. A stabilizing solution is unique, so a small residual and a stable closed loop
 * prove an answer. The weights and X are first scaled together, which leaves the equation as it is.
 */
final class PeriodicRiccatiJudge implements Judge<PeriodicRiccati, PeriodicRiccati.Solution> {
    static final Check SYMMETRY = Check.of("symmetry", "each X_k must be symmetric");
    static final Check RESIDUAL =
            Check.of("residual", "each equation must hold to the tolerance, relative to its terms");
    static final Check SEMIDEFINITE = Check.of("semidefinite", "each X_k must be positive semidefinite");
    static final Check STABILIZING = Check.of("stabilizing", "the closed loop must have spectral radius below 1");
    static final Check FORWARD = Check.of(
            "forward", "X must match the known solution as closely as the tolerance and its conditioning allow");

    /** An X_k that is smaller than this share of the largest need not be accurate against its own size. */
    private static final double FLOOR = 1e-4;

    @Override
    public List<Check> checks() {
        return List.of(SYMMETRY, RESIDUAL, SEMIDEFINITE, STABILIZING, FORWARD);
    }

    @Override
    public void judge(Case<PeriodicRiccati> given, PeriodicRiccati.Solution solution, Findings findings) {
        PeriodicRiccati problem = given.problem();
        int n = problem.size();
        int p = problem.period();
        if (!findings.hasLength("X", solution.x().size(), p)
                || !IntStream.range(0, p)
                        .allMatch(k -> findings.wellFormedReal(
                                "X[" + k + "]", solution.x().get(k), n, n))) {
            return;
        }
        double top = size(problem, solution.x());
        int exponent = top == 0 ? 0 : -Math.getExponent(top);
        List<Matrix> x = solution.x().stream()
                .map(matrix -> matrix.toDense().scalb(exponent))
                .toList();
        double[] sizes = Vectors.of(p, k -> Norms.frobenius(x.get(k)) + FLOOR * Math.scalb(top, exponent));
        List<Matrix> closedLoop = new ArrayList<>();
        for (int k = 0; k < p; k++) {
            String where = "k = " + k;
            Matrix next = x.get((k + 1) % p);
            Matrix q = problem.q().get(k).scalb(exponent);
            Matrix e = problem.descriptor(k - 1);
            RiccatiStep step = RiccatiStep.of(
                    problem.a().get(k), problem.b().get(k), problem.r().get(k).scalb(exponent), next);
            Matrix f = step.closedLoop();
            Matrix residual = Compensated.difference(
                            f.transpose(), product(next, f), e.transpose(), product(x.get(k), e))
                    .plus(q)
                    .plus(step.controlCost());
            double terms = step.sizeOfTerms(q, e, sizes[k], sizes[(k + 1) % p]);
            findings.atMost(
                    RESIDUAL,
                    Double.isFinite(terms) ? RoundingRatio.of(Norms.frobenius(residual), terms) : Double.NaN,
                    problem.tolerance() + RoundingRatio.LIMIT * n * EPS,
                    () -> where);
            definiteness(x.get(k), sizes[k], problem.tolerance(), where, findings);
            closedLoop.add(Lu.of(problem.descriptor(k)).solve(f));
        }
        stabilizing(given, closedLoop, findings);
        given.expected(PeriodicRiccatiExpected.class).ifPresent(known -> {
            double error = Vectors.max(
                    p, k -> Norms.frobenius(solution.x().get(k).minus(known.x().get(k))));
            findings.atMost(
                    FORWARD,
                    RoundingRatio.of(error, size(problem, known.x())),
                    Math.max(problem.tolerance(), n * EPS) * known.condition());
        });
    }

    @Override
    public void judgeNoSolution(Case<PeriodicRiccati> given, Optional<Certificate> certificate, Findings findings) {
        Judge.takeOnExpectation(given, findings);
    }

    /** The largest norm of an X_k. Without a state cost X may be 0, and the cost of control sets the scale. */
    private static double size(PeriodicRiccati problem, List<Matrix> x) {
        double largest = Vectors.max(x.size(), k -> Norms.frobenius(x.get(k)));
        if (problem.q().stream().anyMatch(q -> q.maxAbs() > 0)) {
            return largest;
        }
        double authority = Vectors.max(
                x.size(),
                k -> Norms.frobenius(product(
                        problem.b().get(k),
                        Lu.of(problem.r().get(k)).solve(problem.b().get(k).transpose()))));
        return authority == 0 ? largest : Math.max(largest, 1 / authority);
    }

    private static void definiteness(Matrix x, double size, double tolerance, String where, Findings findings) {
        findings.atMost(
                SYMMETRY,
                RoundingRatio.of(Norms.frobenius(x.minus(x.transpose())), x.rows() * EPS * size),
                RoundingRatio.LIMIT,
                () -> where);
        double least = HermitianEigen.valuesOf(x.plus(x.transpose()))[0] / 2;
        findings.atMost(SEMIDEFINITE, RoundingRatio.of(Math.max(0, -least), size), Math.sqrt(tolerance), () -> where);
    }

    /** Only the largest eigenvalue matters, so here the product may be formed. */
    private static void stabilizing(Case<PeriodicRiccati> given, List<Matrix> closedLoop, Findings findings) {
        int n = given.problem().size();
        Matrix formed = Matrices.identity(n);
        long exponent = 0;
        for (Matrix step : closedLoop) {
            formed = product(step, formed);
            int shift = Math.getExponent(formed.maxAbs());
            formed = formed.scalb(-shift);
            exponent += shift;
        }
        Wide radius = Wide.of(Eigen.valuesOf(formed).asColumn().maxAbs()).scalb(exponent);
        double margin = Region.INSIDE.depth(radius);
        if (findings.holds(STABILIZING, margin > 0, () -> "the spectral radius is " + radius)
                && margin <= RoundingRatio.LIMIT * n * closedLoop.size() * EPS
                && !given.expects(Status.SOLVED)) {
            findings.unverified(STABILIZING, "the spectral radius is within rounding of 1");
        }
    }
}
