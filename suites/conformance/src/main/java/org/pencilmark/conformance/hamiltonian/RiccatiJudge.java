package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.hamiltonian.RiccatiExpected;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;

/**
 * The judge of {@code riccati}. The stabilizing solution is unique, so a small residual and a stable closed loop prove an
 * answer. X and the data are first scaled by powers of two to about 1.
 */
final class RiccatiJudge implements Judge<Riccati, Riccati.Solution> {
    static final Check SYMMETRY = Check.of("symmetry", "X must be symmetric");
    static final Check RESIDUAL =
            Check.of("residual", "the equation must hold to the tolerance, relative to its terms, or to rounding");
    static final Check STABILIZING = Check.of("stabilizing", "the eigenvalues of A - GX must have negative real parts");
    static final Check FORWARD = Check.of(
            "forward", "X must match the known solution as closely as the tolerance and its conditioning allow");

    @Override
    public List<Check> checks() {
        return List.of(SYMMETRY, RESIDUAL, STABILIZING, FORWARD);
    }

    @Override
    public void judge(Case<Riccati> given, Riccati.Solution solution, Findings findings) {
        Riccati problem = given.problem();
        int n = problem.size();
        if (!findings.wellFormedReal("X", solution.x(), n, n)) {
            return;
        }
        Blocks data = problem.blocks();
        double unscaled = size(data, solution.x());
        int weight = unscaled == 0 ? data.evenWeight() : Math.getExponent(unscaled);
        Blocks h = scaled(data, weight);
        Matrix x = solution.x().toDense().scalb(-weight);
        double size = Math.scalb(unscaled, -weight);
        findings.atMost(SYMMETRY, RoundingRatio.of(Norms.frobenius(x.minus(x.transpose())), n * EPS * size), LIMIT);
        Matrix feedback = product(h.g(), x);
        Matrix residual = Compensated.sumOfProducts(
                List.of(h.q(), h.a().transpose(), x, x),
                List.of(Matrices.sparseIdentity(n), x, h.a(), feedback.negate()));
        // The tolerance weighs the terms as they are. Bounds by norms would let a stiff A hide errors in the slow
        // states.
        double terms = Norms.frobenius(h.q())
                + 2 * Norms.frobenius(Blas.adjointProduct(h.a(), x))
                + Norms.frobenius(product(x, feedback));
        double rounding = 2 * size * Norms.frobenius(h.a()) + Norms.frobenius(product(x.abs(), h.g().abs(), x.abs()));
        findings.atMost(
                RESIDUAL,
                RoundingRatio.of(Norms.frobenius(residual), problem.tolerance() * terms + LIMIT * n * EPS * rounding),
                1);
        findings.error(RoundingRatio.of(Norms.frobenius(residual), Math.max(terms, rounding)));
        Matrix loop = h.a().minus(feedback);
        Stability.judge(
                STABILIZING, loop, n * EPS * (Norms.frobenius(h.a()) + Norms.frobenius(feedback)), given, findings);
        given.expected(RiccatiExpected.class)
                .ifPresent(known -> findings.atMost(
                        FORWARD,
                        RoundingRatio.of(Norms.frobenius(solution.x().minus(known.x())), size(data, known.x())),
                        Math.max(problem.tolerance(), n * EPS) * known.condition()));
    }

    @Override
    public void judgeNoSolution(Case<Riccati> given, Optional<Certificate> certificate, Findings findings) {
        Judge.takeOnExpectation(given, findings);
    }

    /** The norm of X. If Q = 0, then X may be 0, and A and G set the scale. */
    private static double size(Blocks h, Matrix x) {
        double floor = h.q().maxAbs() == 0 && h.g().maxAbs() > 0 ? Norms.frobenius(h.a()) / Norms.frobenius(h.g()) : 0;
        return Math.max(Norms.frobenius(x), floor);
    }

    /** The equation of X / 2^weight, with entries of about 1. Both scalings are made at once, since either might overflow. */
    private static Blocks scaled(Blocks h, int weight) {
        int top = Math.max(exponent(h.a()), Math.max(exponent(h.g()) + weight, exponent(h.q()) - weight));
        return Structure.HAMILTONIAN.of(h.a().scalb(-top), h.g().scalb(weight - top), h.q().scalb(-weight - top));
    }

    /** A zero block is below every other, however that is weighted. */
    private static int exponent(Matrix block) {
        return block.maxAbs() == 0 ? 4 * Double.MIN_EXPONENT : Math.getExponent(block.maxAbs());
    }
}
