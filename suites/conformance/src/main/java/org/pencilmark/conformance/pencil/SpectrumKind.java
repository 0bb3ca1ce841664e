package org.pencilmark.conformance.pencil;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.HomogeneousSpectrum;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Expected;
import org.pencilmark.datasets.pencil.GeneralizedEigenExpected;
import org.pencilmark.datasets.pencil.PencilCases;
import org.pencilmark.datasets.pencil.PolynomialEigenExpected;
import org.pencilmark.linalg.GeneralizedEigenpairs;

/**
 * A kind whose problem is a list of coefficients and whose answer is a list of pairs. Pencils and polynomials share their
 * relations and most faults through it.
 *
 * @param toCase makes a case of coefficients, with its tags measured
 * @param toExpected makes the known answer of alpha and beta
 * @param singular the claim that a problem is singular
 * @param <P> the problem record
 * @param <S> the solution record
 */
record SpectrumKind<P extends Problem, S extends HomogeneousSpectrum>(
        Function<P, List<Matrix>> coefficients,
        Function<List<Matrix>, Case<P>> toCase,
        Function<GeneralizedEigenpairs, S> toSolution,
        BiFunction<ComplexVector, ComplexVector, Expected<P>> toExpected,
        S singular) {
    static final SpectrumKind<GeneralizedEigen, GeneralizedEigen.Solution> GENERALIZED = new SpectrumKind<>(
            GeneralizedEigen::coefficients,
            c -> PencilCases.generalized(c.get(0).negate(), c.get(1)),
            pairs -> new GeneralizedEigen.Solution(pairs.alpha(), pairs.beta(), vectorsOf(pairs)),
            GeneralizedEigenExpected::new,
            GeneralizedEigen.Solution.SINGULAR);
    static final SpectrumKind<PolynomialEigen, PolynomialEigen.Solution> POLYNOMIAL = new SpectrumKind<>(
            PolynomialEigen::coefficients,
            PencilCases::polynomial,
            pairs -> new PolynomialEigen.Solution(pairs.alpha(), pairs.beta(), vectorsOf(pairs)),
            PolynomialEigenExpected::new,
            PolynomialEigen.Solution.SINGULAR);

    /** A change to the list of values. */
    @FunctionalInterface
    interface Change extends BiFunction<ComplexVector, ComplexVector, List<ComplexVector>> {
        static Change ofBoth(UnaryOperator<ComplexVector> change) {
            return (alpha, beta) -> List.of(change.apply(alpha), change.apply(beta));
        }

        static Change ofAlpha(UnaryOperator<Complex> change) {
            return (alpha, beta) -> List.of(alpha.map(change), beta);
        }

        static Change swap() {
            return (alpha, beta) -> List.of(beta, alpha);
        }
    }

    /** The case whose i-th coefficient is a function of i and the original's. */
    Case<P> changed(P problem, BiFunction<Integer, Matrix, Matrix> change) {
        List<Matrix> c = coefficients.apply(problem);
        return toCase.apply(IntStream.range(0, c.size())
                .mapToObj(i -> change.apply(i, c.get(i)))
                .toList());
    }

    Case<P> reversed(P problem) {
        List<Matrix> c = coefficients.apply(problem);
        return changed(problem, (i, unused) -> c.get(c.size() - 1 - i));
    }

    /** A solution with other values and no vectors. A claim of singularity stays. */
    S withValues(S solution, Change change) {
        if (solution.singular()) {
            return solution;
        }
        List<ComplexVector> values = change.apply(requireNonNull(solution.alpha()), requireNonNull(solution.beta()));
        return ofValues(values.get(0), values.get(1));
    }

    S ofValues(ComplexVector alpha, ComplexVector beta) {
        return toSolution.apply(new GeneralizedEigenpairs(alpha, beta, Matrices.zeros(0, 0)));
    }

    private static @Nullable Matrix vectorsOf(GeneralizedEigenpairs pairs) {
        return pairs.vectors().isEmpty() ? null : pairs.vectors();
    }
}
