package org.pencilmark.datasets.singular;

import static org.pencilmark.api.singular.BlockType.COMPLEX_FULL;
import static org.pencilmark.api.singular.BlockType.COMPLEX_SCALAR;
import static org.pencilmark.api.singular.BlockType.REAL_FULL;
import static org.pencilmark.api.singular.BlockType.REAL_SCALAR;
import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.linalg.Blas.product;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.BlockType;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Eigentriples;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.singular.BlockStructure;

/** The generators and the benchmark sets of {@code structured-singular-value}. */
final class MuGenerators {
    private static final List<BlockType> COMPLEX = List.of(COMPLEX_SCALAR, COMPLEX_FULL);
    private static final List<BlockType> REAL = List.of(REAL_SCALAR, REAL_FULL);
    private static final List<BlockType> ANY = List.of(BlockType.values());

    private static final Generator<StructuredSingularValue> PLANTED_COMPLEX = Generator.of(
            "planted-complex",
            ORDINARY,
            "mu = 1 with complex blocks, hidden by a scaling",
            draw -> planted(draw, COMPLEX, 3));
    private static final Generator<StructuredSingularValue> PLANTED_MIXED = Generator.of(
            "planted-mixed", ORDINARY, "The same, with blocks of all four types", draw -> planted(draw, ANY, 3));
    private static final Generator<StructuredSingularValue> PLANTED_REAL = Generator.of(
            "planted-real", ORDINARY, "The same, with a real M and real blocks", draw -> planted(draw, REAL, 3));
    private static final Generator<StructuredSingularValue> GAUSSIAN = Generator.of(
            "gaussian",
            ORDINARY,
            "A Gaussian M with complex blocks, for which only the proofs speak",
            draw -> of(structured(draw, draw.gaussian(draw.size(), draw.size(), draw.coin()), COMPLEX)));

    static final List<Generator<StructuredSingularValue>> ALL = List.of(
            PLANTED_COMPLEX.sizes(1, 5).costing(12),
            PLANTED_MIXED.sizes(2, 5).costing(12),
            PLANTED_REAL.sizes(1, 5).costing(12),
            GAUSSIAN.sizes(2, 4).costing(12),
            small(
                    "one-block",
                    ORDINARY,
                    "One complex block: mu is the norm or the spectral radius",
                    MuGenerators::oneBlock),
            small(
                    "rank-one",
                    HARD,
                    "M of rank one, with real and complex scalars: mu has a formula",
                    MuGenerators::rankOne),
            small(
                    "real-scalars",
                    HARD,
                    "A real M and real scalars: mu comes from all choices of sign",
                    MuGenerators::realScalars),
            small("real-full", HARD, "A complex M and one real full block: mu has a formula", MuGenerators::realFull),
            small(
                    "triangular",
                    HARD,
                    "A triangular M, whose large entries above the diagonal do not count",
                    MuGenerators::triangular),
            small(
                    "badly-scaled",
                    HARD,
                    "mu = 1, hidden by a scaling of up to 2^40",
                    draw -> planted(draw, ANY, draw.severity(6, 20))),
            small("near-overflow", EXTREME, "mu near 2^-950 or 2^950", MuGenerators::extreme));

    static final List<Benchmark<StructuredSingularValue>> BENCHMARKS = Stream.of(
                    PLANTED_COMPLEX.benchmarks(2, 3, 4, 5, 6, 8, 10, 12),
                    PLANTED_MIXED.benchmarks(2, 3, 4, 5, 6, 8, 10, 12),
                    PLANTED_REAL.benchmarks(2, 3, 4, 5, 6, 8, 10, 12),
                    GAUSSIAN.benchmarks(2, 3, 4, 5, 6, 8, 10, 12),
                    Benchmark.in("scale", PLANTED_COMPLEX.benchmarks(40)))
            .flatMap(List::stream)
            .toList();

    private MuGenerators() {}

    private static Generator<StructuredSingularValue> small(
            String name, Level level, String description, Function<Draw, Case<StructuredSingularValue>> builder) {
        return Generator.of(name, level, description, builder).sizes(2, 4).costing(25);
    }

    private static Case<StructuredSingularValue> of(StructuredSingularValue problem) {
        return Case.of(StructuredSingularValue.KIND, problem);
    }

    private static Case<StructuredSingularValue> known(Matrix m, int[] sizes, List<BlockType> types, double mu) {
        return of(new StructuredSingularValue(m, sizes, types)).expecting(MuExpected.exactly(mu));
    }

    private static int[] ones(int n) {
        return IntStream.range(0, n).map(i -> 1).toArray();
    }

    private static List<BlockType> types(Draw draw, int count, List<BlockType> choices) {
        return IntStream.range(0, count).mapToObj(b -> draw.oneOf(choices)).toList();
    }

    /** M with random blocks of order 3 at most. */
    private static StructuredSingularValue structured(Draw draw, Matrix m, List<BlockType> choices) {
        IntStream.Builder orders = IntStream.builder();
        for (int left = m.rows(); left > 0; ) {
            int order = draw.integer(1, Math.min(3, left));
            orders.add(order);
            left -= order;
        }
        int[] sizes = orders.build().toArray();
        return new StructuredSingularValue(m, sizes, types(draw, sizes.length, choices));
    }

    /** With real blocks alone mu is not continuous in a complex M, so that rounding would change it. M is then real. */
    private static Case<StructuredSingularValue> planted(Draw draw, List<BlockType> choices, int spread) {
        int n = draw.size();
        StructuredSingularValue frame = structured(draw, Matrices.identity(n), choices);
        BlockStructure structure = BlockStructure.of(frame);
        boolean complex = !REAL.containsAll(frame.types());
        Matrix m = MuModels.planted(draw, structure, n, complex);
        // A complex block of M Q must have a share in the eigenvector, for the same reason.
        Matrix top = Svd.thin(m).u().column(0);
        draw.assume(!complex
                || structure.blocks().stream()
                        .anyMatch(block ->
                                !block.type().isReal() && block.rowsOf(top).maxAbs() > 0.01));
        return of(frame.withMatrix(MuModels.hidden(draw, m, structure, spread)))
                .expecting(MuExpected.exactly(1))
                .tagged("tight");
    }

    private static Case<StructuredSingularValue> oneBlock(Draw draw) {
        int n = draw.size();
        Matrix m = draw.gaussian(n, n, draw.coin());
        Eigentriples triples = Eigentriples.of(m);
        draw.assume(IntStream.range(0, n).allMatch(i -> triples.overlap(i).abs() > 1e-2));
        BlockType type = draw.oneOf(COMPLEX);
        double mu = type.isScalar() ? triples.values().asColumn().maxAbs() : Norms.two(m);
        return known(m, new int[] {n}, List.of(type), mu).tagged("tight", "attainable");
    }

    private static Case<StructuredSingularValue> rankOne(Draw draw) {
        int n = draw.size();
        Matrix m = product(draw.gaussian(n, 1, true), draw.gaussian(1, n, true));
        List<BlockType> types = types(draw, n, List.of(REAL_SCALAR, COMPLEX_SCALAR));
        draw.assume(types.contains(COMPLEX_SCALAR) && m.diagonal().stream().allMatch(c -> c.abs() > 0.05));
        return known(m, ones(n), types, KnownMu.ofRankOne(m.diagonal(), types));
    }

    private static Case<StructuredSingularValue> realScalars(Draw draw) {
        int n = draw.size();
        Matrix m = draw.gaussian(n, n);
        OptionalDouble mu = KnownMu.ofRealScalars(m);
        draw.assume(mu.isPresent());
        return known(m, ones(n), Collections.nCopies(n, REAL_SCALAR), mu.orElseThrow());
    }

    private static Case<StructuredSingularValue> realFull(Draw draw) {
        int n = draw.size();
        Matrix m = draw.gaussian(n, n, true);
        draw.assume(Svd.values(m.imaginaryPart())[1] > 0.1);
        return known(m, new int[] {n}, List.of(REAL_FULL), KnownMu.ofRealFull(m));
    }

    private static Case<StructuredSingularValue> triangular(Draw draw) {
        int n = draw.size();
        double size = Draw.powerOfTen(draw.severity(0, 8));
        Matrix m = Matrix.of(n, n, (i, j) -> i == j ? draw.integer(-1, 1) : i < j ? size * draw.gaussian() : 0);
        return known(m, ones(n), types(draw, n, ANY), m.diagonal().asColumn().maxAbs());
    }

    private static Case<StructuredSingularValue> extreme(Draw draw) {
        int exponent = draw.sign() * draw.severity(600, 950);
        StructuredSingularValue plain = planted(draw, ANY, 1).problem();
        return known(plain.m().scalb(exponent), plain.sizes(), plain.types(), Math.scalb(1.0, exponent))
                .tagged("tight");
    }
}
