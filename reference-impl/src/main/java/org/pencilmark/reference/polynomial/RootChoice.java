package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Assignment;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.GeneralizedSchur;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Triangular;

/** The latent roots of a polynomial, and the solvent that belongs to a choice of n of them. */
final class RootChoice {
    /** A basis this ill conditioned is taken for a singular one. */
    static final double CONDITION_LIMIT = 1e7;

    private static final int SUBSETS_A_LEVEL = 2000;
    private static final int POLISHING_STEPS = 3;

    private final Equation equation;
    private final double conditionLimit;
    private final Function<int[], Subspace> subspace;
    private final List<Complex> roots;

    /** The places of the finite roots, in falling modulus. */
    private final List<Integer> finite;

    private int budget = 10 * SUBSETS_A_LEVEL;

    /** A basis Z of an invariant subspace of the companion pencil, with C Z = E Z L. */
    private record Subspace(Matrix z, Matrix l) {}

    private RootChoice(
            Equation equation,
            double conditionLimit,
            ComplexVector alpha,
            ComplexVector beta,
            Function<int[], Subspace> subspace) {
        this.equation = equation;
        this.conditionLimit = conditionLimit;
        this.subspace = subspace;
        roots = alpha.dividedBy(beta).stream().toList();
        finite = IntStream.range(0, roots.size())
                .filter(i -> roots.get(i).abs() < 1 / (roots.size() * EPS))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -roots.get(i).abs()))
                .toList();
    }

    /** Chooses by reordering the generalized Schur form. */
    static RootChoice bySchurVectors(Equation equation, double conditionLimit) {
        CompanionPencil pencil = equation.balanced().scaled().companion();
        GeneralizedSchur schur = GeneralizedSchur.of(pencil.a(), pencil.b()).triangular();
        int n = equation.p().order();
        return new RootChoice(equation, conditionLimit, schur.alpha(), schur.beta(), chosen -> {
            GeneralizedSchur front = schur.reordered(i -> Arrays.stream(chosen).anyMatch(place -> place == i));
            return new Subspace(
                    front.z().columns(0, n),
                    Triangular.solveUpper(front.t().block(0, n, 0, n), front.s().block(0, n, 0, n)));
        });
    }

    /** Chooses among the eigenvectors, and so cannot build a defective solvent. */
    static RootChoice byLatentVectors(Equation equation) {
        CompanionPencil pencil = equation.balanced().scaled().companion();
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.of(pencil.a(), pencil.b());
        Matrix values = Matrices.diagonal(pairs.alpha().dividedBy(pairs.beta()));
        return new RootChoice(
                equation,
                CONDITION_LIMIT,
                pairs.alpha(),
                pairs.beta(),
                chosen -> new Subspace(
                        Norms.withUnitColumns(pairs.vectors().selectColumns(chosen)), values.select(chosen, chosen)));
    }

    Optional<Matrix> dominant() {
        return solventOf(finite.stream().limit(order()));
    }

    Optional<Matrix> minimal() {
        return solventOf(finite.stream().skip(Math.max(0, finite.size() - order())));
    }

    /** The solvent of the roots that are nearest to the eigenvalues of a matrix. */
    Optional<Matrix> like(Matrix given) {
        ComplexVector wanted = Eigen.valuesOf(equation.balanced().scale(given));
        int m = finite.size();
        int[] matched = Assignment.cheapest(Matrix.of(
                m,
                m,
                (i, j) -> i < order()
                        ? wanted.get(i).minus(roots.get(finite.get(j))).abs()
                        : 0));
        return solventOf(Arrays.stream(matched).limit(order()).mapToObj(finite::get));
    }

    /** Searches for so many independent solvents, trying the larger roots first. */
    Optional<List<Matrix>> search(int count) {
        return extend(List.of(), finite, count);
    }

    private Optional<List<Matrix>> extend(List<Matrix> found, List<Integer> left, int count) {
        if (found.size() == count) {
            return Optional.of(found);
        }
        int[] subset = IntStream.range(0, order()).toArray();
        boolean more = left.size() >= order();
        for (int tried = 0; more && tried < SUBSETS_A_LEVEL && budget-- > 0; tried++) {
            List<Integer> chosen = Arrays.stream(subset).mapToObj(left::get).toList();
            Optional<List<Matrix>> whole = solventOf(chosen.stream())
                    .map(x -> Stream.concat(found.stream(), Stream.of(x)).toList())
                    .filter(equation::areIndependent)
                    .flatMap(longer -> extend(
                            longer,
                            left.stream()
                                    .filter(place -> !chosen.contains(place))
                                    .toList(),
                            count));
            if (whole.isPresent()) {
                return whole;
            }
            more = advance(subset, left.size());
        }
        return Optional.empty();
    }

    /** Steps to the next subset of the numbers below m, in lexicographic order, if there is one. */
    private static boolean advance(int[] subset, int m) {
        for (int i = subset.length - 1; i >= 0; i--) {
            if (subset[i] < m - subset.length + i) {
                int next = subset[i] + 1;
                for (int j = i; j < subset.length; j++) {
                    subset[j] = next++;
                }
                return true;
            }
        }
        return false;
    }

    private Optional<Matrix> solventOf(Stream<Integer> places) {
        int[] chosen = places.mapToInt(Integer::intValue).toArray();
        try {
            return chosen.length < order()
                    ? Optional.empty()
                    : similarity(subspace.apply(chosen)).map(this::polished).filter(equation::isSolvedBy);
        } catch (BreakdownException inseparable) {
            return Optional.empty();
        }
    }

    /** The blocks of Z are X^k W, and each gives X = B L B^-1. For large roots the last is the accurate one. */
    private Optional<Matrix> similarity(Subspace found) {
        int n = order();
        int m = found.z.rows();
        Matrix block = Stream.of(found.z.block(0, n, 0, n), found.z.block(m - n, m, 0, n))
                .max(Comparator.comparingDouble(Svd::smallest))
                .orElseThrow();
        Lu basis = Lu.of(block);
        if (basis.reciprocalCondition() * conditionLimit < 1) {
            return Optional.empty();
        }
        Matrix x = basis.solveFromRight(product(block, found.l));
        boolean real = equation.p().isReal() && x.imaginaryPart().maxAbs() <= 1e-9 * x.maxAbs();
        return Optional.of(equation.balanced().unscale(real ? x.realPart() : x));
    }

    /** Takes Newton steps while they are small and halve the backward error. */
    private Matrix polished(Matrix start) {
        Matrix x = start;
        double error = equation.error(x);
        try {
            for (int step = 0; step < POLISHING_STEPS && error > 4 * order() * EPS; step++) {
                Matrix next = x.plus(NewtonStep.bySchurForm(equation.p(), x));
                double nextError = equation.error(next);
                if (!(nextError <= error / 2 && next.minus(x).maxAbs() <= 1e-3 * x.maxAbs())) {
                    break;
                }
                x = next;
                error = nextError;
            }
        } catch (BreakdownException notIsolated) {
            return x;
        }
        return x;
    }

    private int order() {
        return equation.p().order();
    }
}
