package org.pencilmark.conformance.polynomial;

import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.api.polynomial.SpectralFactors.Order;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.polynomial.FactorsExpected;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.linalg.polynomial.SolventSpectra;

/** The judge of {@code spectral-factors}. Each coefficient of the product has its own weight, so small factors count too. */
final class FactorsJudge implements Judge<SpectralFactors, SpectralFactors.Solution> {
    static final Check PRODUCT =
            Check.of("product", "multiplied out, the factors must give each coefficient to the tolerance");
    static final Check ORDER = Check.of(
            "order", "the moduli must fall from factor to factor in dominant order, and rise in minimal order");

    @Override
    public List<Check> checks() {
        return List.of(PRODUCT, ORDER, RootChecks.GIVEN, RootChecks.FORWARD);
    }

    @Override
    public void judge(Case<SpectralFactors> given, SpectralFactors.Solution solution, Findings findings) {
        SpectralFactors problem = given.problem();
        int n = problem.size();
        int d = problem.coefficients().size() - 1;
        if (!RootChecks.wellFormed("factors", solution.factors(), d, n, findings)) {
            return;
        }
        BalancedPolynomial p = new BalancedPolynomial(new MatrixPolynomial(problem.coefficients()));
        List<Matrix> factors = p.scale(solution.factors());
        double error = p.distance(MatrixPolynomial.ofFactors(p.scaled().leading(), factors));
        findings.atMost(PRODUCT, error, problem.tolerance());
        findings.error(error);
        if (problem.given() != null) {
            RootChecks.given(factors, p.scale(problem.given()), problem.tolerance(), findings);
        } else if (problem.order() != Order.ANY) {
            for (int k = 1; k < d; k++) {
                boolean falls = problem.order() == Order.DOMINANT;
                order(factors.get(falls ? k : k - 1), factors.get(falls ? k - 1 : k), findings);
            }
        }
        given.expected(FactorsExpected.class).ifPresent(known -> {
            List<Matrix> exact = p.scale(known.factors());
            RootChecks.forward(
                    Vectors.max(
                            d,
                            i -> Norms.frobenius(factors.get(i).minus(exact.get(i)))
                                    / Norms.frobeniusOrOne(exact.get(i))),
                    10 * d * problem.tolerance(),
                    d * n * n,
                    () -> p.productJacobian(exact),
                    findings);
        });
    }

    @Override
    public void judgeNoSolution(Case<SpectralFactors> given, Optional<Certificate> certificate, Findings findings) {
        Judge.takeOnExpectation(given, findings);
    }

    private static void order(Matrix smaller, Matrix larger, Findings findings) {
        RootChecks.inOrder(
                ORDER,
                SolventSpectra.moduli(smaller).getMax(),
                SolventSpectra.moduli(larger).getMin(),
                Norms.frobenius(smaller),
                true,
                findings);
    }
}
