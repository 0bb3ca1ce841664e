package org.pencilmark.conformance.pencil;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.pencil.StandardEigenExpected;
import org.pencilmark.linalg.Balancing;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Schur;

/**
 * The judge of {@code standard-eigen}: the problem is the pencil (-A, I), and one Schur form serves all points.
 *
 * <p>An answer passes if it is backward stable for A, or else for the balanced A. LAPACK itself promises only the
 * second: on graded matrices its residuals can be large in the original scaling.
 */
final class StandardEigenJudge implements Judge<StandardEigen, StandardEigen.Solution> {
    static final Check ORTHONORMAL = Check.of("orthonormal", "vectors that are claimed to be orthonormal must be");

    @Override
    public List<Check> checks() {
        return List.of(
                VectorChecks.ZERO_VECTOR,
                SpectrumChecks.VALUE_ERROR,
                SpectrumChecks.COMPLETENESS,
                VectorChecks.RESIDUAL,
                VectorChecks.INDEPENDENCE,
                SpectrumChecks.EXPECTED,
                ORTHONORMAL);
    }

    @Override
    public void judge(Case<StandardEigen> given, StandardEigen.Solution solution, Findings findings) {
        Matrix a = given.problem().a().toDense();
        int n = a.rows();
        Matrix vectors = solution.vectors();
        if (!findings.wellFormed("eigenvalues", solution.eigenvalues(), n)
                || (vectors != null
                        && !(findings.wellFormed("vectors", vectors, n, n)
                                && VectorChecks.noneIsZero(vectors, findings)))) {
            return;
        }
        Findings plain = stability(given, a, solution.eigenvalues(), vectors);
        findings.addAll(plain.anyFailed() ? whenBalanced(given, solution).orElse(plain) : plain);
        if (solution.orthonormal()) {
            orthonormal(vectors, findings);
        }
    }

    /** The findings for the balanced matrix, if it passes there. */
    private static Optional<Findings> whenBalanced(Case<StandardEigen> given, StandardEigen.Solution solution) {
        Balancing balancing = Balancing.of(given.problem().a().toDense());
        Matrix vectors = solution.vectors() == null
                ? null
                : product(balancing.inverse(), Norms.withUnitColumns(solution.vectors()));
        if (vectors != null && !(vectors.isFinite() && VectorChecks.noneIsZero(vectors, new Findings()))) {
            return Optional.empty();
        }
        return Optional.of(stability(given, balancing.balanced(), solution.eigenvalues(), vectors))
                .filter(findings -> !findings.anyFailed());
    }

    private static Findings stability(
            Case<StandardEigen> given, Matrix a, ComplexVector eigenvalues, @Nullable Matrix vectors) {
        Findings findings = new Findings();
        ScaledPolynomial pencil = new ScaledPolynomial(List.of(a.negate(), Matrices.identity(a.rows())));
        List<Point> values = points(pencil, eigenvalues);
        SpectrumChecks spectrum = new SpectrumChecks(
                pencil,
                new TriangularResolvent(Schur.triangularForm(pencil.coefficient(0)), pencil.coefficient(1)),
                values);
        spectrum.valueError(findings);
        if (a.maxAbs() == 0) { // no scale can be taken from it, and no other matrix is near it
            findings.holds(
                    SpectrumChecks.VALUE_ERROR,
                    eigenvalues.stream().allMatch(Complex::isZero),
                    () -> "the matrix is zero");
        }
        spectrum.completeness(findings);
        if (vectors != null) {
            VectorChecks checks = new VectorChecks(pencil, values, vectors);
            checks.residual(findings);
            checks.independence(findings);
            if (given.tags().contains("hermitian")) {
                checks.hermitianIndependence(findings);
            }
        }
        given.expected(StandardEigenExpected.class)
                .ifPresent(known -> spectrum.expected(points(pencil, known.eigenvalues()), findings));
        return findings;
    }

    private static List<Point> points(ScaledPolynomial pencil, ComplexVector eigenvalues) {
        return eigenvalues.stream()
                .map(value -> pencil.point(value, Complex.ONE))
                .toList();
    }

    /** The unit is 10 n eps, which LAPACK's syevr needs. */
    private static void orthonormal(@Nullable Matrix vectors, Findings findings) {
        if (vectors == null) {
            findings.holds(ORTHONORMAL, false, () -> "there are no vectors");
            return;
        }
        Matrix identity = Matrices.sparseIdentity(vectors.rows());
        findings.atMost(
                ORTHONORMAL,
                Norms.two(Compensated.difference(vectors.adjoint(), vectors, identity, identity))
                        / (10 * vectors.rows() * EPS),
                SpectrumChecks.LIMIT);
    }
}
