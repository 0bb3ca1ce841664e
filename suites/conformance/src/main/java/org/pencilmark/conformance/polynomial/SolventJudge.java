package org.pencilmark.conformance.polynomial;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.Solvent.Select;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.polynomial.SolventExpected;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.linalg.polynomial.SolventSpectra;

/** The judge of {@code solvent}. It transposes a problem on the left, and measures in the {@link BalancedPolynomial}. */
final class SolventJudge implements Judge<Solvent, Solvent.Solution> {
    static final Check BACKWARD_ERROR =
            Check.of("backward-error", "each matrix must be an exact solvent of a nearby polynomial");
    static final Check SELECTION =
            Check.of("selection", "a dominant solvent must hold the largest roots, and a minimal one the smallest");
    static final Check ALL_ROOTS = Check.of("all-roots", "a complete set must hold every latent root");
    static final Check INDEPENDENCE =
            Check.of("independence", "a complete set must have a nonsingular Vandermonde matrix");
    static final Check RESIDUES =
            Check.of("residues", "residues must give the partial fractions of the inverse polynomial");

    private static final double CONDITION_LIMIT = 1e9;

    @Override
    public List<Check> checks() {
        return List.of(
                BACKWARD_ERROR, SELECTION, RootChecks.GIVEN, ALL_ROOTS, INDEPENDENCE, RESIDUES, RootChecks.FORWARD);
    }

    @Override
    public void judge(Case<Solvent> given, Solvent.Solution solution, Findings findings) {
        Solvent problem = given.problem();
        if (!RootChecks.wellFormed("solvents", solution.solvents(), problem.count(), problem.size(), findings)) {
            return;
        }
        Side side = problem.side();
        double tolerance = problem.tolerance();
        BalancedPolynomial p = new BalancedPolynomial(new MatrixPolynomial(side.onTheRight(problem.coefficients())));
        List<Matrix> solvents = p.scale(side.onTheRight(solution.solvents()));
        double error = Vectors.max(
                solvents.size(),
                i -> p.backwardError(solvents.get(i), p.scaled().accuratelyAt(solvents.get(i))));
        findings.atMost(BACKWARD_ERROR, error, tolerance);
        findings.error(error);
        if (error <= tolerance && solvents.stream().anyMatch(x -> SolventSpectra.skewness(x) * tolerance > 1)) {
            findings.unverified(BACKWARD_ERROR, "a matrix so dwarfs its eigenvalues that there may be no such solvent");
        }
        switch (problem.select()) {
            case ANY -> {}
            case DOMINANT, MINIMAL -> selection(p, solvents.get(0), problem.select() == Select.DOMINANT, findings);
            case COMPLETE -> completeness(p, solvents, tolerance, findings);
            case GIVEN -> RootChecks.given(solvents, p.scale(requireNonNull(problem.given())), tolerance, findings);
        }
        List<Matrix> residues = solution.residues();
        if (residues != null
                && findings.holds(
                        Check.SHAPE, solvents.size() == problem.degree(), () -> "only a complete set has residues")
                && RootChecks.wellFormed("residues", residues, problem.degree(), problem.size(), findings)) {
            residues(p, solvents, side.onTheRight(residues), tolerance, findings);
        }
        given.expected(SolventExpected.class).ifPresent(known -> {
            List<Matrix> exact = p.scale(side.onTheRight(known.solvents()));
            IntStream.range(0, exact.size())
                    .forEach(i -> forward(p, solvents.get(i), exact.get(i), tolerance, findings));
        });
    }

    @Override
    public void judgeNoSolution(Case<Solvent> given, Optional<Certificate> certificate, Findings findings) {
        Judge.takeOnExpectation(given, findings);
    }

    /** The eigenvalues of a solvent are roots, so it is enough that they lie on one side of the border. */
    private static void selection(BalancedPolynomial p, Matrix x, boolean dominant, Findings findings) {
        List<Complex> roots = p.roots();
        int below = dominant ? roots.size() - x.rows() : x.rows();
        if (roots.size() > x.rows()) {
            double inner = roots.get(below - 1).abs();
            double outer = roots.get(below).abs();
            double border = (inner + outer) / 2;
            DoubleSummaryStatistics moduli = SolventSpectra.moduli(x);
            RootChecks.inOrder(
                    SELECTION,
                    dominant ? border : moduli.getMax(),
                    dominant ? moduli.getMin() : border,
                    Norms.frobenius(x),
                    RootChecks.areClose(inner, outer),
                    findings);
        }
    }

    private static void completeness(BalancedPolynomial p, List<Matrix> solvents, double tolerance, Findings findings) {
        ComplexVector held = ComplexVector.of(
                solvents.stream().flatMap(x -> Eigen.valuesOf(x).stream()).toList());
        findings.atMost(
                ALL_ROOTS,
                SolventSpectra.gap(held, ComplexVector.of(p.roots()), SolventSpectra.FLOOR),
                Math.sqrt(tolerance));
        findings.atMost(INDEPENDENCE, 1 / SolventSpectra.independence(solvents, solvents.size()), CONDITION_LIMIT);
    }

    /** The sum of X_i^k Y_i is A_d^-1 for k = d - 1, and zero before. */
    private static void residues(
            BalancedPolynomial p, List<Matrix> solvents, List<Matrix> given, double tolerance, Findings findings) {
        int d = solvents.size();
        List<Matrix> residues = given.stream()
                .map(y -> y.scalb(p.normExponent() - p.gammaExponent()))
                .toList();
        Lu leading = Lu.of(p.scaled().leading());
        for (int k = 0; k < d; k++) {
            int power = k;
            Matrix sum = Compensated.sumOfProducts(
                    solvents.stream()
                            .map(x -> MatrixPolynomial.powers(x, power).get(power))
                            .toList(),
                    residues);
            double size = IntStream.range(0, d)
                    .mapToDouble(
                            i -> Math.pow(Norms.frobenius(solvents.get(i)), power) * Norms.frobenius(residues.get(i)))
                    .sum();
            if (k == d - 1) {
                Matrix inverse = leading.inverse();
                sum = sum.minus(inverse);
                // The judge's own inverse is only as accurate as its conditioning allows.
                size += 30 * EPS / tolerance * Norms.frobenius(inverse) / leading.reciprocalCondition();
            }
            findings.atMost(RESIDUES, sum.maxAbs() == 0 ? 0 : Norms.frobenius(sum) / size, tolerance);
        }
    }

    private static void forward(BalancedPolynomial p, Matrix x, Matrix exact, double tolerance, Findings findings) {
        List<Matrix> powers = MatrixPolynomial.powers(exact, p.scaled().degree());
        double terms = IntStream.range(0, powers.size())
                .mapToDouble(k -> p.weight(k) * Norms.frobenius(powers.get(k)))
                .sum();
        double size = Norms.frobeniusOrOne(exact);
        RootChecks.forward(
                Norms.frobenius(x.minus(exact)) / size,
                10 * tolerance,
                x.rows() * x.rows(),
                () -> p.scaled().jacobian(exact).times(size / terms),
                findings);
    }
}
