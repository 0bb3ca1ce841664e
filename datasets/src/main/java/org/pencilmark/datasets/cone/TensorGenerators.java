package org.pencilmark.datasets.cone;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.IdentityTensor;
import org.pencilmark.api.cone.Tensor;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.api.cone.TensorForm;
import org.pencilmark.api.cone.TensorOperator;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark sets of {@code tensor-cone-eigen}. */
final class TensorGenerators {
    static final List<Generator<TensorConeEigen>> ALL = Stream.of(
                    Generator.of(
                            "symmetric",
                            Level.ORDINARY,
                            "A symmetric Gaussian tensor of order 3 to 6, with either identity for B",
                            TensorGenerators::symmetric),
                    Generator.of(
                            "generalized",
                            Level.ORDINARY,
                            "Symmetric tensors, with a positive B",
                            TensorGenerators::generalized),
                    Generator.of(
                            "unsymmetric",
                            Level.ORDINARY,
                            "A full listing with no symmetry, and a planted solution",
                            (Draw draw) -> planted(draw, false)),
                    Generator.of(
                            "diagonal",
                            Level.ORDINARY,
                            "A diagonal tensor, whose H-eigenvalues are its diagonal",
                            TensorGenerators::diagonal),
                    Generator.of(
                            "matrix",
                            Level.ORDINARY,
                            "A matrix with a known Pareto spectrum, as a tensor of order 2",
                            TensorGenerators::matrix),
                    Generator.of(
                            "degenerate",
                            Level.HARD,
                            "A planted solution with x_i = w_i = 0",
                            (Draw draw) -> planted(draw, true)),
                    Generator.of(
                            "scaled",
                            Level.HARD,
                            "A and B each scaled by up to 2^30",
                            (Draw draw) -> scaled(draw, draw.severity(10, 30))),
                    Generator.of(
                            "near-overflow",
                            Level.EXTREME,
                            "A and B each scaled by up to 2^490",
                            (Draw draw) -> scaled(draw, draw.severity(100, 490))))
            .map(generator -> generator.sizes(2, 5).costing(3))
            .toList();

    static final List<Benchmark<TensorConeEigen>> BENCHMARKS = Stream.of(
                    benchmarks(3, Benchmark.STANDARD, 3, 5, 10, 20, 30, 40),
                    benchmarks(4, Benchmark.STANDARD, 3, 5, 8, 12, 16, 20),
                    benchmarks(6, Benchmark.STANDARD, 3, 5, 8),
                    benchmarks(4, "scale", 50),
                    benchmarks(8, "scale", 12),
                    List.of(
                            Benchmark.of("packed-4-24", () -> fixed(4, 24, IdentityTensor.Z))
                                    .in("speed"),
                            Benchmark.of("listed-4-24", () -> listed(fixed(4, 24, IdentityTensor.Z)))
                                    .in("speed")))
            .flatMap(List::stream)
            .toList();

    private TensorGenerators() {}

    private static List<Benchmark<TensorConeEigen>> benchmarks(int order, String set, int... sizes) {
        return Arrays.stream(sizes)
                .boxed()
                .flatMap(n -> Arrays.stream(IdentityTensor.values())
                        .map(b -> Benchmark.of(
                                        b.name().toLowerCase(Locale.ROOT) + "-" + order + "-" + n,
                                        () -> fixed(order, n, b))
                                .in(set)))
                .toList();
    }

    private static Case<TensorConeEigen> fixed(int order, int n, IdentityTensor b) {
        Draw draw = new Draw(Recipe.of(n, order + 100L * n));
        return solvable(new TensorConeEigen(order, n, gaussian(draw, order), b));
    }

    /** The same problem with all n^m entries of A written out. */
    private static Case<TensorConeEigen> listed(Case<TensorConeEigen> packed) {
        TensorConeEigen p = packed.problem();
        return solvable(p.withTensors(Tensors.listed(p.a(), p.order(), p.dim()), p.b()));
    }

    private static Case<TensorConeEigen> solvable(TensorConeEigen problem) {
        boolean definite =
                problem.b() == IdentityTensor.Z || (problem.b() == IdentityTensor.H && problem.order() % 2 == 0);
        return Case.of(TensorConeEigen.KIND, problem)
                .taggedIf(definite, "positive-definite-b")
                .expecting(Status.SOLVED);
    }

    private static Tensor gaussian(Draw draw, int order) {
        Tensor a = Tensor.symmetricOf(order, draw.size(), place -> draw.gaussian());
        draw.assume(Vectors.maxAbs(a.values()) > 0);
        return a;
    }

    private static IdentityTensor identity(Draw draw) {
        return draw.coin() ? IdentityTensor.H : IdentityTensor.Z;
    }

    private static Case<TensorConeEigen> symmetric(Draw draw) {
        int order = draw.integer(3, draw.size() <= 3 ? 6 : 4);
        return solvable(new TensorConeEigen(order, draw.size(), gaussian(draw, order), identity(draw)));
    }

    private static Case<TensorConeEigen> generalized(Draw draw) {
        int order = draw.integer(3, 4);
        int n = draw.size();
        Tensor b =
                Tensor.symmetricOf(order, n, place -> draw.uniform(0, 1) / n).plus(Tensor.diagonal(order, n, i -> 1));
        return solvable(new TensorConeEigen(order, n, gaussian(draw, order), b));
    }

    /** With x_0 = 1, the entry at (i, 0, ..., 0) adds its value to row i. */
    private static Case<TensorConeEigen> planted(Draw draw, boolean degenerate) {
        int order = draw.integer(3, 4);
        int n = draw.size();
        double lambda = draw.integer(-3, 3);
        KnownPencils.Pair pair = KnownPencils.Pair.of(draw, n, degenerate);
        Tensor a = Tensor.of(order, n, place -> draw.integer(-3, 3));
        TensorOperator operator = a.operator(order, n);
        double[] ax = Vectors.map(operator.times(pair.x()), entry -> Math.scalb(entry, operator.exponent()));
        Tensor correction = new Tensor(
                false,
                IntStream.range(0, n)
                        .mapToObj(i -> Arrays.copyOf(new int[] {i}, order))
                        .toList(),
                Vectors.of(n, i -> lambda * StrictMath.pow(pair.x()[i], order - 1) - ax[i] - pair.w()[i]));
        return solvable(new TensorConeEigen(order, n, a.plus(correction), IdentityTensor.H))
                .taggedIf(degenerate, "degenerate")
                .expecting(new TensorExpected(null, null, lambda, pair.x()));
    }

    private static Case<TensorConeEigen> diagonal(Draw draw) {
        int order = draw.integer(3, 5);
        double[] entries = Vectors.of(draw.size(), i -> draw.integer(-9, 9));
        double norm = Vectors.maxAbs(entries);
        draw.assume(norm > 0);
        TensorConeEigen problem = new TensorConeEigen(
                order, draw.size(), Tensor.diagonal(order, draw.size(), i -> entries[i]), IdentityTensor.H);
        double[] values = Arrays.stream(entries).sorted().distinct().toArray();
        double[] radii = Vectors.map(values, lambda -> 30 * problem.tolerance() * (norm + Math.abs(lambda)));
        return solvable(problem).tagged("degenerate").expecting(new TensorExpected(values, radii, null, null));
    }

    private static Case<TensorConeEigen> matrix(Draw draw) {
        Case<ConeEigen> given =
                (draw.coin() ? KnownPencils.positive(draw) : KnownPencils.subsetSums(draw)).toConeEigen();
        Matrix a = given.problem().pencil().a();
        ConeExpected known = given.expected(ConeExpected.class).orElseThrow();
        return solvable(new TensorConeEigen(
                        2, a.rows(), Tensor.of(2, a.rows(), at -> a.get(at[0], at[1])), identity(draw)))
                .expecting(new TensorExpected(known.eigenvalues(), known.radii(), known.lambda(), known.x()));
    }

    private static Case<TensorConeEigen> scaled(Draw draw, int exponent) {
        TensorConeEigen p = (draw.coin() ? symmetric(draw) : generalized(draw)).problem();
        TensorForm b = p.b() instanceof Tensor entries ? entries.times(Math.scalb(1.0, draw.sign() * exponent)) : p.b();
        return solvable(p.withTensors(p.a().times(Math.scalb(1.0, draw.sign() * exponent)), b))
                .tagged("badly-scaled");
    }
}
