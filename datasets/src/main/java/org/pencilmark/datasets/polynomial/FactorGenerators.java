package org.pencilmark.datasets.polynomial;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Status;
import org.pencilmark.api.polynomial.GivenForm;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.api.polynomial.SpectralFactors.Order;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;

/** The generators and the benchmark set of {@code spectral-factors}. */
final class FactorGenerators {
    private static final Generator<SpectralFactors> ANNULI = generator(
            "annuli",
            ORDINARY,
            "Factors with roots in separate annuli, in dominant or minimal order",
            draw -> ordered(draw, planted -> planted));

    static final List<Generator<SpectralFactors>> ALL = List.of(
            ANNULI,
            generator(
                    "from-solvents",
                    ORDINARY,
                    "The factors that belong to given right or left solvents",
                    FactorGenerators::fromSolvents),
            generator("gaussian", ORDINARY, "Gaussian coefficients, in any order", draw -> {
                Solvent distinct = SolventGenerators.anySolvents(draw, Planted.gaussian(draw, Planted.degree(draw)))
                        .problem();
                return Case.of(SpectralFactors.KIND, new SpectralFactors(distinct.coefficients(), Order.ANY))
                        .tagged("distinct-roots")
                        .expecting(Status.SOLVED);
            }),
            generator(
                            "defective",
                            HARD,
                            "The dominant factor is a hidden Jordan block",
                            draw -> expecting(SolventGenerators.defectiveFactors(draw), Order.DOMINANT))
                    .sizes(2, 4),
            generator(
                    "wide-spread",
                    HARD,
                    "Factors whose norms are up to 1e5 apart, which forward division ruins",
                    draw -> expecting(SolventGenerators.wideFactors(draw), Order.DOMINANT)
                            .tagged("badly-scaled")),
            generator(
                            "no-dominant",
                            HARD,
                            "The two largest roots share their latent vector",
                            draw -> Case.of(
                                            SpectralFactors.KIND,
                                            new SpectralFactors(
                                                    Planted.withoutDominantSolvent(draw)
                                                            .coefficients(),
                                                    Order.DOMINANT))
                                    .tagged("unsolvable")
                                    .expecting(Status.NO_SOLUTION))
                    .sizes(2, 3)
                    .costing(12),
            generator(
                    "scaled",
                    HARD,
                    "Annuli, with coefficients scaled by up to 2^100",
                    draw -> ordered(draw, planted -> planted.scaled(draw, 10, 100))),
            generator(
                    "near-overflow",
                    EXTREME,
                    "Annuli, with coefficients scaled by up to 2^900",
                    draw -> ordered(draw, planted -> planted.scaled(draw, 300, 900))));

    static final List<Benchmark<SpectralFactors>> BENCHMARKS = Stream.concat(
                    ANNULI
                            .benchmarks(IntStream.concat(IntStream.rangeClosed(2, 22), IntStream.of(32, 40, 48))
                                    .toArray())
                            .stream(),
                    IntStream.of(4, 8, 12, 16, 32, 64)
                            .mapToObj(n -> Benchmark.of(
                                    "chain-" + n,
                                    () -> Case.of(
                                                    SpectralFactors.KIND,
                                                    new SpectralFactors(
                                                            Planted.chain(n).coefficients(), Order.DOMINANT))
                                            .tagged(Planted.SEPARATED))))
            .toList();

    private FactorGenerators() {}

    private static Generator<SpectralFactors> generator(
            String name, Level level, String description, Function<Draw, Case<SpectralFactors>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 5).costing(2);
    }

    private static Case<SpectralFactors> ordered(Draw draw, UnaryOperator<Planted> change) {
        boolean dominant = draw.coin();
        return expecting(
                change.apply(Planted.separatedFactors(draw, dominant)), dominant ? Order.DOMINANT : Order.MINIMAL);
    }

    private static Case<SpectralFactors> expecting(Planted planted, Order order) {
        return Case.of(SpectralFactors.KIND, new SpectralFactors(planted.p().coefficients(), order))
                .tagged(planted.tags())
                .expecting(new FactorsExpected(planted.parts()));
    }

    private static Case<SpectralFactors> fromSolvents(Draw draw) {
        Planted planted = Planted.separatedSolvents(draw);
        Side side = draw.oneOf(List.of(Side.values()));
        SpectralFactors problem = new SpectralFactors(
                        side.onTheRight(planted.p().coefficients()), Order.ANY)
                .withGiven(side.onTheRight(planted.parts()), GivenForm.solventsOn(side));
        return Case.of(SpectralFactors.KIND, problem).tagged(planted.tags()).expecting(Status.SOLVED);
    }
}
