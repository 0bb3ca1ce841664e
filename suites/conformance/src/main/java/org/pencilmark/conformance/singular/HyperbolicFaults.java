package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.singular.Placement.PLACEMENT;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.HyperbolicGsvd.Factors;
import org.pencilmark.api.singular.HyperbolicGsvd.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** Mistakes of solvers of the generalized hyperbolic SVD that the judge must catch. */
final class HyperbolicFaults {
    static final List<Fault<HyperbolicGsvd, Solution>> ALL = List.of(
            Fault.answering("products formed", PLACEMENT, HyperbolicFaults::fromProducts),
            eachValue("signs dropped", PLACEMENT, Math::abs),
            eachValue(
                    "d for d^2", HyperbolicJudge.FORWARD, lambda -> Math.copySign(Math.sqrt(Math.abs(lambda)), lambda)),
            eachValue("reciprocals", PLACEMENT, lambda -> 1 / lambda),
            eachValue("a moderate number for infinity", PLACEMENT, lambda -> Double.isInfinite(lambda) ? 1e12 : lambda),
            eachValue("NaN for infinity", Check.FINITE, lambda -> Double.isInfinite(lambda) ? Double.NaN : lambda),
            values("one value twice", PLACEMENT, v -> Vectors.of(v.length, i -> v[Math.max(0, i - 1)])),
            values("a tiny value of the wrong sign", PLACEMENT, HyperbolicFaults::tinyNegated),
            values(
                    "finite values only",
                    Check.SHAPE,
                    v -> Arrays.stream(v).filter(Double::isFinite).toArray()),
            new Fault<>(
                    "the row space of Y, with its null space not eliminated", PLACEMENT, HyperbolicFaults::onRowSpace),
            vectors(
                    "a zero vector",
                    HyperbolicJudge.RESIDUAL,
                    (v, w) -> w.scaleColumns(Vectors.of(v.length, j -> Math.min(j, 1)))),
            vectors("vectors in rows", HyperbolicJudge.RESIDUAL, (v, w) -> w.transpose()),
            vectors("one vector for equal values", HyperbolicJudge.INDEPENDENT, HyperbolicFaults::firstOfEqual),
            factors(
                    "an orthogonal H",
                    FactorChecks.HYPERBOLIC,
                    d -> new Factors(d.q(), Qr.of(d.h()).q(), d.p(), d.e(), d.f(), d.signs())),
            factors(
                    "H inverted",
                    FactorChecks.FACTOR_Y,
                    d -> new Factors(
                            d.q(), d.h().isSquare() ? Lu.of(d.h()).inverse() : d.h(), d.p(), d.e(), d.f(), d.signs())),
            factors(
                    "P transposed",
                    FactorChecks.FACTOR_X,
                    d -> new Factors(d.q(), d.h(), d.p().transpose(), d.e(), d.f(), d.signs())),
            factors(
                    "Q not normalized",
                    FactorChecks.ORTHOGONAL,
                    d -> new Factors(d.q().times(2), d.h(), d.p(), d.e().times(0.5), d.f(), d.signs())),
            factors(
                    "E lower triangular",
                    FactorChecks.TRIANGULAR,
                    d -> new Factors(d.q(), d.h(), d.p(), d.e().transpose(), d.f(), d.signs())),
            factors(
                    "signs not exchanged",
                    FactorChecks.SIGNS,
                    d -> new Factors(
                            d.q(),
                            d.h(),
                            d.p(),
                            d.e(),
                            d.f(),
                            Arrays.stream(d.signs()).sorted().toArray())),
            factors(
                    "only the diagonal of F",
                    FactorChecks.PARALLEL,
                    d -> new Factors(d.q(), d.h(), d.p(), d.e(), Matrices.diagonal(d.f().diagonal()), d.signs())));

    private HyperbolicFaults() {}

    private static Fault<HyperbolicGsvd, Solution> values(String name, Check check, UnaryOperator<double[]> mistake) {
        return Fault.damaging(name, check, (problem, right) -> new Solution(mistake.apply(right.eigenvalues())));
    }

    private static Fault<HyperbolicGsvd, Solution> eachValue(String name, Check check, DoubleUnaryOperator mistake) {
        return values(name, check, v -> Vectors.map(v, mistake));
    }

    private static Fault<HyperbolicGsvd, Solution> vectors(
            String name, Check check, BiFunction<double[], Matrix, Matrix> mistake) {
        return Fault.damaging(
                name,
                check,
                (problem, right) -> right.vectors() == null
                        ? right
                        : new Solution(right.eigenvalues(), mistake.apply(right.eigenvalues(), right.vectors())));
    }

    private static Fault<HyperbolicGsvd, Solution> factors(String name, Check check, UnaryOperator<Factors> mistake) {
        return Fault.damaging(
                name,
                check,
                (problem, right) -> right.factors()
                        .map(factors -> new Solution(right.eigenvalues(), right.vectors(), mistake.apply(factors)))
                        .orElse(right));
    }

    private static Answer<Solution> fromProducts(HyperbolicGsvd problem) {
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.withoutVectors(
                adjointProduct(problem.x(), problem.x()),
                adjointProduct(problem.y(), problem.y().scaleRows(problem.j())));
        return Answer.solved(
                new Solution(Vectors.dividedBy(pairs.alpha().re(), pairs.beta().re())));
    }

    private static double[] tinyNegated(double[] values) {
        double largest = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        return Vectors.map(values, lambda -> Math.abs(lambda) < EPS * largest ? -lambda : lambda);
    }

    private static Answer<Solution> onRowSpace(
            HyperbolicGsvd problem, Function<HyperbolicGsvd, Answer<Solution>> sound) {
        Svd svd = Svd.thin(problem.y());
        Matrix basis = svd.v().columns(0, svd.rank(1e-14 * svd.s()[0]));
        double[] infinite = Vectors.filled(problem.size() - basis.cols(), Double.POSITIVE_INFINITY);
        return sound.apply(new HyperbolicGsvd(product(problem.x(), basis), product(problem.y(), basis), problem.j()))
                .map(part -> new Solution(Vectors.concat(part.eigenvalues(), infinite)));
    }

    private static Matrix firstOfEqual(double[] values, Matrix vectors) {
        return vectors.selectColumns(IntStream.range(0, values.length)
                .map(j -> IntStream.range(0, j)
                        .filter(i -> Math.abs(values[i] - values[j]) <= 1e-12 * Math.abs(values[j]))
                        .findFirst()
                        .orElse(j))
                .toArray());
    }
}
