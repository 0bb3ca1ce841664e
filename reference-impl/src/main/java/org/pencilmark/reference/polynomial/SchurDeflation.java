package org.pencilmark.reference.polynomial;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/**
 * The default for {@code spectral-factors}: deflation with solvents from Schur vectors, and then, if need be, Newton's
 * method on the whole product. O(d (n d)^3).
 */
public final class SchurDeflation extends FactorSolver {
    private static final double WELL_CONDITIONED = 30;
    private static final int NEWTON_STEPS = 2;

    /** The largest order of the product's Jacobian, which is d n^2. */
    private static final int JACOBIAN_LIMIT = 2000;

    public SchurDeflation() {
        super("schur-deflation", "all", "!unsolvable");
    }

    @Override
    Answer<List<Matrix>> find(Equation equation, SpectralFactors problem) {
        Answer<List<Matrix>> first = deflate(equation, problem, RootChoice.CONDITION_LIMIT);
        boolean settled = first.isSolved() && multipliesOut(equation, first.orElseThrow());
        return settled || problem.order() != SpectralFactors.Order.ANY
                ? first
                : deflate(equation, problem, WELL_CONDITIONED);
    }

    private static Answer<List<Matrix>> deflate(Equation equation, SpectralFactors problem, double conditionLimit) {
        return Deflation.run(equation, equation.tolerance(), (left, place) -> {
                    RootChoice roots = RootChoice.bySchurVectors(left, conditionLimit);
                    Optional<Matrix> solvent =
                            switch (problem.order()) {
                                case ANY -> roots.search(1).map(found -> found.get(0));
                                case DOMINANT -> roots.dominant();
                                case MINIMAL -> roots.minimal();
                                case GIVEN ->
                                    roots.like(requireNonNull(problem.given()).get(place));
                            };
                    return solvent.map(Answer::solved).orElseGet(() -> Answer.gaveUp("finds no solvent for its roots"));
                })
                .map(factors -> refined(equation, factors));
    }

    private static List<Matrix> refined(Equation equation, List<Matrix> start) {
        int n = equation.p().order();
        List<Matrix> factors = start;
        for (int step = 0;
                step < NEWTON_STEPS && start.size() * n * n <= JACOBIAN_LIMIT && !multipliesOut(equation, factors);
                step++) {
            factors = newtonStep(equation.balanced(), equation.balanced().scale(factors));
        }
        return factors;
    }

    private static List<Matrix> newtonStep(BalancedPolynomial balanced, List<Matrix> scaled) {
        MatrixPolynomial p = balanced.scaled();
        MatrixPolynomial product = MatrixPolynomial.ofFactors(p.leading(), scaled);
        Matrix residual = Matrices.stacked(IntStream.range(0, scaled.size())
                .mapToObj(k -> Kronecker.vec(p.coefficient(k).minus(product.coefficient(k)))
                        .dividedBy(balanced.weight(k)))
                .toList());
        MatrixPolynomial steps = MatrixPolynomial.ofBlockRow(
                Kronecker.unvec(Lu.of(balanced.productJacobian(scaled)).solve(residual), p.order()));
        return IntStream.range(0, scaled.size())
                .mapToObj(i -> scaled.get(i).plus(steps.coefficient(i).times(Norms.frobeniusOrOne(scaled.get(i)))))
                .map(balanced::unscale)
                .toList();
    }
}
