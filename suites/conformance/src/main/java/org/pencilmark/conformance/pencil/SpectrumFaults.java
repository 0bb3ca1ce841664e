package org.pencilmark.conformance.pencil;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.conformance.pencil.SpectrumChecks.COMPLETENESS;
import static org.pencilmark.conformance.pencil.SpectrumChecks.EXPECTED;
import static org.pencilmark.conformance.pencil.SpectrumChecks.VALUE_ERROR;
import static org.pencilmark.conformance.pencil.SpectrumJudge.FALSE_SINGULAR;
import static org.pencilmark.conformance.pencil.SpectrumJudge.MISSED_SINGULAR;
import static org.pencilmark.conformance.pencil.VectorChecks.INDEPENDENCE;
import static org.pencilmark.conformance.pencil.VectorChecks.RESIDUAL;
import static org.pencilmark.conformance.pencil.VectorChecks.ZERO_VECTOR;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.HomogeneousSpectrum;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.pencil.SpectrumKind.Change;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.pencil.LocalPencil;
import org.pencilmark.linalg.pencil.ScaledCoefficients;

/**
 * Mistakes of solvers for pencils and polynomials that the judge must catch.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
record SpectrumFaults<P extends Problem, S extends HomogeneousSpectrum>(SpectrumKind<P, S> kind) {
    static List<Fault<GeneralizedEigen, GeneralizedEigen.Solution>> generalized() {
        return new SpectrumFaults<>(SpectrumKind.GENERALIZED)
                .with(List.of(Fault.misreading(
                        "B^-1 A, whatever the condition of B",
                        VALUE_ERROR,
                        p -> new GeneralizedEigen(Lu.of(p.b()).solve(p.a()), Matrices.identity(p.size())))));
    }

    static List<Fault<PolynomialEigen, PolynomialEigen.Solution>> polynomial() {
        return new SpectrumFaults<>(SpectrumKind.POLYNOMIAL)
                .with(List.of(
                        Fault.damaging(
                                "every infinite eigenvalue called simple",
                                PolynomialEigenJudge.INFINITE_BLOCKS,
                                (p, s) -> s.withInfiniteBlocks(LocalPencil.conjugate(new int[] {infiniteCount(s)}))),
                        Fault.damaging(
                                "all infinite eigenvalues in one block",
                                PolynomialEigenJudge.INFINITE_BLOCKS,
                                (p, s) -> s.withInfiniteBlocks(IntStream.of(infiniteCount(s))
                                        .filter(size -> size > 0)
                                        .toArray()))));
    }

    private List<Fault<P, S>> with(List<Fault<P, S>> own) {
        return Stream.of(ofValues(), ofVectors(), ofSingularity(), own)
                .flatMap(List::stream)
                .toList();
    }

    private List<Fault<P, S>> ofValues() {
        return List.of(
                values(
                        "a value twice and another missing",
                        COMPLETENESS,
                        Change.ofBoth(v -> ComplexVector.of(v.size(), i -> v.get(Math.max(0, i - 1))))),
                values("right values with wrong multiplicities", COMPLETENESS, (alpha, beta) -> {
                    int[] distinct = IntStream.range(0, alpha.size())
                            .filter(j -> firstNear(alpha, beta, j) == j)
                            .toArray();
                    return selected(
                            alpha, beta, IntStream.range(0, alpha.size()).map(j -> distinct[j % distinct.length]));
                }),
                values(
                        "finite values only",
                        Check.SHAPE,
                        (alpha, beta) -> selected(
                                alpha,
                                beta,
                                IntStream.range(0, beta.size())
                                        .filter(j -> !beta.get(j).isZero()))),
                values(
                        "single precision",
                        VALUE_ERROR,
                        Change.ofAlpha(z -> new Complex((float) z.re(), (float) z.im()))),
                values("alpha and beta swapped", VALUE_ERROR, Change.swap()),
                values("a sign", EXPECTED, Change.ofAlpha(Complex::negate)),
                values(
                        "infinity as a quotient",
                        Check.FINITE,
                        (alpha, beta) -> List.of(
                                ComplexVector.of(alpha.size(), i -> alpha.get(i).dividedBy(beta.get(i))),
                                beta.map(z -> Complex.ONE))),
                values(
                        "an absolute threshold for beta = 0",
                        VALUE_ERROR,
                        (alpha, beta) -> List.of(
                                alpha,
                                ComplexVector.of(
                                        beta.size(),
                                        i -> beta.get(i).abs()
                                                        < 1e-12 * alpha.get(i).abs()
                                                ? Complex.ZERO
                                                : beta.get(i)))),
                Fault.misreading(
                        "descending coefficients",
                        VALUE_ERROR,
                        p -> kind.reversed(p).problem()),
                Fault.misreading(
                        "gamma not undone",
                        VALUE_ERROR,
                        p -> kind.toCase().apply(scaled(p).coefficients()).problem()),
                Fault.answering("no-solution", Check.STATUS, p -> Answer.noSolution()));
    }

    private List<Fault<P, S>> ofVectors() {
        return List.of(
                Fault.misreading(
                        "left vectors",
                        RESIDUAL,
                        p -> kind.changed(p, (i, x) -> x.transpose()).problem()),
                vectors("conjugated vectors", RESIDUAL, pairs -> pairs.vectors().conjugate()),
                columns(
                        "reordered vectors",
                        RESIDUAL,
                        (pairs, j) -> (j + 1) % pairs.alpha().size()),
                columns(
                        "one vector for a multiple value",
                        INDEPENDENCE,
                        (pairs, j) -> firstNear(pairs.alpha(), pairs.beta(), j)),
                vectors(
                        "zero vectors at infinity",
                        ZERO_VECTOR,
                        pairs -> pairs.vectors().scaleColumns(pairs.beta().re())),
                vectors(
                        "real storage left packed",
                        RESIDUAL,
                        pairs -> StandardEigenFaults.packed(pairs.alpha(), pairs.vectors())));
    }

    private List<Fault<P, S>> ofSingularity() {
        return List.of(
                Fault.damaging("plausible values for a singular problem", MISSED_SINGULAR, (p, s) -> {
                    int count = p.size() * (kind.coefficients().apply(p).size() - 1);
                    return s.singular()
                            ? kind.ofValues(
                                    ComplexVector.real(Vectors.of(count, i -> i)),
                                    ComplexVector.real(Vectors.filled(count, 1)))
                            : s;
                }),
                Fault.damaging(
                        "singular, for a problem that is 1e-7 away",
                        FALSE_SINGULAR,
                        (p, s) -> scaled(p).isSingularWithin(1e-6) && !scaled(p).isSingularWithin(1e-10)
                                ? kind.singular()
                                : s),
                Fault.damaging(
                        "singular, for a problem that is only graded",
                        FALSE_SINGULAR,
                        (p, s) -> scaled(p).isSingularWithin(scaled(p).unit()) ? kind.singular() : s));
    }

    private ScaledCoefficients scaled(P problem) {
        return ScaledCoefficients.of(kind.coefficients().apply(problem));
    }

    private Fault<P, S> values(String name, Check caughtBy, Change damage) {
        return Fault.damaging(name, caughtBy, (p, s) -> kind.withValues(s, damage));
    }

    private Fault<P, S> vectors(String name, Check caughtBy, Function<GeneralizedEigenpairs, Matrix> damage) {
        return Fault.damaging(name, caughtBy, (p, s) -> {
            Matrix vectors = s.vectors();
            if (vectors == null) {
                return s;
            }
            GeneralizedEigenpairs pairs =
                    new GeneralizedEigenpairs(requireNonNull(s.alpha()), requireNonNull(s.beta()), vectors);
            return kind.toSolution().apply(new GeneralizedEigenpairs(pairs.alpha(), pairs.beta(), damage.apply(pairs)));
        });
    }

    private Fault<P, S> columns(
            String name, Check caughtBy, BiFunction<GeneralizedEigenpairs, Integer, Integer> source) {
        return vectors(
                name,
                caughtBy,
                pairs -> pairs.vectors()
                        .selectColumns(IntStream.range(0, pairs.alpha().size())
                                .map(j -> source.apply(pairs, j))
                                .toArray()));
    }

    private static List<ComplexVector> selected(ComplexVector alpha, ComplexVector beta, IntStream places) {
        int[] chosen = places.toArray();
        return Change.ofBoth(v -> ComplexVector.of(chosen.length, i -> v.get(chosen[i])))
                .apply(alpha, beta);
    }

    private static int firstNear(ComplexVector alpha, ComplexVector beta, int j) {
        Point value = Point.along(alpha.get(j), beta.get(j));
        return IntStream.range(0, j)
                .filter(i -> Point.along(alpha.get(i), beta.get(i)).distance(value) <= 1e-14)
                .findFirst()
                .orElse(j);
    }

    private static int infiniteCount(HomogeneousSpectrum solution) {
        return (int) solution.eigenvalues().stream()
                .filter(value -> !value.isFinite())
                .count();
    }
}
