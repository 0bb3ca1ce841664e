package org.pencilmark.datasets.polynomial;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.polynomial.GivenForm;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.Solvent.Select;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** The generators and the benchmark set of {@code solvent}. */
final class SolventGenerators {
    private static final Generator<Solvent> ANNULI = generator(
            "annuli",
            ORDINARY,
            "Factors with roots in separate annuli; the dominant or the minimal solvent",
            draw -> extreme(draw, planted -> planted));
    private static final Generator<Solvent> NEAR_START = generator(
            "near-start", ORDINARY, "The same, with a start within 1e-4 of the answer", SolventGenerators::nearStart);

    static final List<Generator<Solvent>> ALL = List.of(
            ANNULI,
            NEAR_START,
            generator(
                    "from-factors",
                    ORDINARY,
                    "The solvents that belong to given factors",
                    SolventGenerators::fromFactors),
            generator(
                    "other-side",
                    ORDINARY,
                    "The solvents that belong to given ones on the other side",
                    SolventGenerators::otherSide),
            generator(
                    "interlaced",
                    ORDINARY,
                    "Planted solvents whose spectra interlace, named by their eigenvalues",
                    SolventGenerators::interlaced),
            generator(
                    "gaussian",
                    ORDINARY,
                    "Gaussian coefficients; any solvent or a complete set, which is complex as a rule",
                    draw -> anySolvents(draw, Planted.gaussian(draw, Planted.degree(draw)))),
            generator("chain", ORDINARY, "An overdamped chain of masses", draw -> chain(draw.size(), draw.coin()))
                    .costing(8),
            generator("defective", HARD, "The dominant solvent is a hidden Jordan block", SolventGenerators::defective)
                    .sizes(2, 4),
            generator("wide-spread", HARD, "Factors whose norms are up to 1e5 apart", SolventGenerators::wideSpread),
            generator("zero-inner", HARD, "Only the outer coefficients are not zero", SolventGenerators::zeroInner),
            generator(
                            "singular-leading",
                            HARD,
                            "Q(z) (zI - X), where Q has a singular leading coefficient",
                            SolventGenerators::singularLeading)
                    .sizes(2, 5),
            generator(
                            "no-dominant",
                            HARD,
                            "The two largest roots share their latent vector",
                            draw -> Case.of(
                                            Solvent.KIND,
                                            new Solvent(
                                                    Planted.withoutDominantSolvent(draw)
                                                            .coefficients(),
                                                    Side.RIGHT,
                                                    Select.DOMINANT))
                                    .tagged("unsolvable")
                                    .expecting(Status.NO_SOLUTION))
                    .sizes(2, 3)
                    .costing(12),
            generator(
                    "scaled",
                    HARD,
                    "Annuli, with coefficients scaled by up to 2^100",
                    draw -> extreme(draw, planted -> planted.scaled(draw, 10, 100))),
            generator(
                    "near-overflow",
                    EXTREME,
                    "Annuli, with coefficients scaled by up to 2^900",
                    draw -> extreme(draw, planted -> planted.scaled(draw, 300, 900))));

    static final List<Benchmark<Solvent>> BENCHMARKS = Stream.of(
                    ANNULI.benchmarks(2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 48),
                    NEAR_START.benchmarks(2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 48),
                    Benchmark.series("chain", n -> chain(n, false), 4, 8, 12, 16, 32, 64))
            .flatMap(List::stream)
            .toList();

    private SolventGenerators() {}

    private static Generator<Solvent> generator(
            String name, Level level, String description, Function<Draw, Case<Solvent>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 5).costing(2);
    }

    private static Side side(Draw draw) {
        return draw.oneOf(List.of(Side.values()));
    }

    private static Case<Solvent> extreme(Draw draw, UnaryOperator<Planted> change) {
        boolean dominant = draw.coin();
        return first(
                change.apply(Planted.separatedFactors(draw, dominant)),
                side(draw),
                dominant ? Select.DOMINANT : Select.MINIMAL);
    }

    /** Asks for the rightmost factor, which is a solvent. */
    private static Case<Solvent> first(Planted planted, Side side, Select select) {
        return Case.of(Solvent.KIND, new Solvent(side.onTheRight(planted.p().coefficients()), side, select))
                .tagged(planted.tags())
                .expecting(new SolventExpected(side.onTheRight(planted.parts().subList(0, 1))));
    }

    private static Case<Solvent> nearStart(Draw draw) {
        Case<Solvent> far = extreme(draw, planted -> planted);
        SolventExpected known = far.expected(SolventExpected.class).orElseThrow();
        Matrix x = known.solvents().get(0);
        Matrix start = x.plus(draw.unitary(x.rows(), false).times(1e-4 * x.maxAbs()));
        return far.withProblem(far.problem().withStart(start))
                .tagged("near-start")
                .expecting(known);
    }

    private static Case<Solvent> fromFactors(Draw draw) {
        Planted planted = Planted.separatedFactors(draw, draw.coin());
        Solvent problem = new Solvent(planted.p().coefficients(), side(draw), Select.ANY)
                .withGiven(planted.parts(), GivenForm.FACTORS);
        return Case.of(Solvent.KIND, problem).tagged(planted.tags()).expecting(Status.SOLVED);
    }

    private static Case<Solvent> otherSide(Draw draw) {
        Planted planted = Planted.separatedSolvents(draw);
        Side known = side(draw);
        Solvent problem = new Solvent(known.onTheRight(planted.p().coefficients()), known.other(), Select.ANY)
                .withGiven(known.onTheRight(planted.parts()), GivenForm.solventsOn(known));
        return Case.of(Solvent.KIND, problem).tagged(planted.tags()).expecting(Status.SOLVED);
    }

    private static Case<Solvent> interlaced(Draw draw) {
        int n = draw.size();
        int d = draw.integer(2, 3);
        int[] order = draw.permutation(n * d);
        List<Matrix> roots = IntStream.range(0, d)
                .mapToObj(k -> Matrices.diagonal(Vectors.of(n, i -> (order[k * n + i] + 0.75) / n - d / 2.0)))
                .toList();
        List<Matrix> solvents = roots.stream()
                .map(diagonal -> Algebra.similar(draw.conditioned(n, 3, false), diagonal))
                .toList();
        Planted planted = Planted.ofSolvents(draw, Planted.leading(draw, false), solvents);
        return Case.of(
                        Solvent.KIND,
                        new Solvent(planted.p().coefficients(), Side.RIGHT, Select.ANY).withGiven(roots, null))
                .tagged("distinct-roots")
                .expecting(new SolventExpected(solvents));
    }

    /** Distinct roots with a nonsingular leading coefficient always have a complete set (Dennis, Traub and Weber 1976). */
    static Case<Solvent> anySolvents(Draw draw, MatrixPolynomial p) {
        List<Complex> roots = new BalancedPolynomial(p).roots();
        draw.assume(IntStream.range(0, roots.size())
                .allMatch(i -> roots.stream()
                        .limit(i)
                        .allMatch(z -> z.minus(roots.get(i)).abs() > 0.01 * (1 + z.abs()))));
        return Case.of(
                        Solvent.KIND,
                        new Solvent(p.coefficients(), side(draw), draw.coin() ? Select.ANY : Select.COMPLETE))
                .tagged("distinct-roots")
                .expecting(Status.SOLVED);
    }

    private static Case<Solvent> zeroInner(Draw draw) {
        MatrixPolynomial full = Planted.gaussian(draw, draw.integer(2, 3));
        return anySolvents(
                draw, MatrixPolynomial.of(full.degree(), k -> full.coefficient(k % full.degree() == 0 ? k : -1)));
    }

    private static Case<Solvent> chain(int n, boolean dominant) {
        return Case.of(
                        Solvent.KIND,
                        new Solvent(
                                Planted.chain(n).coefficients(),
                                Side.RIGHT,
                                dominant ? Select.DOMINANT : Select.MINIMAL))
                .tagged(Planted.SEPARATED)
                .expecting(Status.SOLVED);
    }

    /** A Jordan block at 4 beside a factor of norm below 2. */
    static Planted defectiveFactors(Draw draw) {
        int n = draw.size();
        return Planted.ofFactors(
                Planted.leading(draw, false),
                List.of(
                        Algebra.similar(draw.unitary(n, false), Gallery.jordanBlock(n, 4)),
                        draw.conditioned(n, 2, false)));
    }

    private static Case<Solvent> defective(Draw draw) {
        return first(defectiveFactors(draw), side(draw), Select.DOMINANT);
    }

    static Planted wideFactors(Draw draw) {
        double factor = Draw.powerOfTen(draw.severity(2, 5));
        return Planted.ofFactors(Planted.leading(draw, false), Planted.annuli(draw, draw.integer(2, 3), factor, false));
    }

    private static Case<Solvent> wideSpread(Draw draw) {
        return first(wideFactors(draw), side(draw), Select.DOMINANT).tagged("badly-scaled", "dominant-gap");
    }

    /** The finite roots of Q have moduli of 4 or more, and those of X at most 1.5. */
    private static Case<Solvent> singularLeading(Draw draw) {
        int n = draw.size();
        Matrix x = Planted.annuli(draw, 1, 1, false).get(0);
        int rank = draw.integer(1, n - 1);
        Matrix leading = Matrices.diagonal(Vectors.of(n, i -> i < rank ? 1 : 0));
        MatrixPolynomial p = new MatrixPolynomial(List.of(draw.unitary(n, false).times(4), leading)).timesFactor(x);
        return first(new Planted(p, List.of(x), List.of("singular-leading")), side(draw), Select.MINIMAL);
    }
}
