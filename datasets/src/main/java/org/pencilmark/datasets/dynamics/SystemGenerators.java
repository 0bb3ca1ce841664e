package org.pencilmark.datasets.dynamics;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** The generators and benchmarks of {@code complementarity-system}. Each builds its system around a known solution. */
final class SystemGenerators {
    private static final int COST = 13;

    private static final Generator<ComplementaritySystem> SWITCHING = generator(
            "switching",
            Level.ORDINARY,
            "a positive definite D, and controls with kinks",
            draw -> general(draw, square(draw)));
    private static final Generator<ComplementaritySystem> DIFFUSIVE = generator(
            "diffusive",
            Level.ORDINARY,
            "a symmetric stable A, which every contour encloses",
            draw -> general(draw, stable(draw)).tagged("sectorial"));
    private static final Generator<ComplementaritySystem> PERIODIC = generator(
            "periodic", Level.ORDINARY, "a passive system with x(0) - x(T) given", SystemGenerators::periodic);
    private static final Generator<ComplementaritySystem> DEFECTIVE = generator(
            "defective",
            Level.HARD,
            "A is similar to one Jordan block, which no method may diagonalize",
            SystemGenerators::defective);

    static final List<Generator<ComplementaritySystem>> ALL = List.of(
            generator(
                    "smooth",
                    Level.ORDINARY,
                    "no control switches, so that any claim of order is tested in full",
                    SystemGenerators::smooth),
            SWITCHING,
            DIFFUSIVE,
            PERIODIC,
            generator(
                    "mixed", Level.ORDINARY, "some controls are free, and change their sign", SystemGenerators::mixed),
            generator(
                    "two-solutions",
                    Level.ORDINARY,
                    "a Z-matrix with a second solution above the least",
                    SystemGenerators::twoSolutions),
            DEFECTIVE,
            generator(
                    "undamped",
                    Level.HARD,
                    "imaginary and zero eigenvalues, outside every sector",
                    SystemGenerators::undamped),
            generator("layer", Level.HARD, "a term exp(-2000 t) that no grid resolves", SystemGenerators::layer),
            generator("small-d", Level.HARD, "D = 0.001 I, on which waveform sweeps diverge", SystemGenerators::smallD),
            generator(
                            "diode",
                            Level.HARD,
                            "D = 0: a state lands on its bound, or rests there throughout",
                            SystemGenerators::diode)
                    .sizes(1, 1),
            generator(
                            "dichotomy",
                            Level.HARD,
                            "fast growing and decaying modes, each fixed at its own end",
                            SystemGenerators::dichotomy)
                    .sizes(2, 4),
            generator("units", Level.HARD, "states and controls in units up to 2^20 apart", SystemGenerators::units),
            generator(
                    "amplitude",
                    Level.EXTREME,
                    "a solution of size up to 1e200 or down to 1e-200",
                    SystemGenerators::amplitude));

    static final List<Benchmark<ComplementaritySystem>> BENCHMARKS = benchmarks();

    private SystemGenerators() {}

    private static Generator<ComplementaritySystem> generator(
            String name, Level level, String description, Function<Draw, Case<ComplementaritySystem>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 4).costing(COST);
    }

    private static List<Benchmark<ComplementaritySystem>> benchmarks() {
        List<Benchmark<ComplementaritySystem>> all = new ArrayList<>();
        Stream.of(SWITCHING, DIFFUSIVE, PERIODIC, DEFECTIVE)
                .forEach(generator -> all.addAll(generator.benchmarks(2, 4, 8, 12, 16, 24, 32)));
        for (int cells : new int[] {5, 8, 10, 15, 20}) {
            all.add(Benchmark.of("signorini-" + cells, () -> SystemProblems.signorini(cells, 50, 100, 200)));
        }
        all.add(Benchmark.of("defective-150", () -> chain(150)).in("speed"));
        for (int steps : new int[] {1000, 4000, 16000, 64000}) {
            all.add(Benchmark.of("periodic-" + steps + "-steps", () -> periodicOn(steps))
                    .in("speed"));
        }
        all.add(Benchmark.of("signorini-100", () -> SystemProblems.signorini(100, 25, 50, 100))
                .in("scale"));
        return List.copyOf(all);
    }

    private static Case<ComplementaritySystem> general(Draw draw, Matrix a) {
        PlantedSystem planted = switching(draw);
        return planted.solving(coupled(draw, planted, a), "p-matrix", "semidefinite");
    }

    private static Case<ComplementaritySystem> smooth(Draw draw) {
        PlantedSystem planted = switching(draw)
                .replacing(
                        0,
                        i -> i % 2 == 0 ? Formulas.of("2 + cos(2*t + %s)", draw.uniform(0, 6)) : Expression.ZERO,
                        i -> i % 2 == 0 ? Expression.ZERO : Expression.parse("1 + t"))
                .upToOrder(null);
        return planted.solving(coupled(draw, planted, stable(draw)), "p-matrix", "semidefinite", "sectorial");
    }

    private static Case<ComplementaritySystem> periodicOn(int steps) {
        Case<ComplementaritySystem> base = periodic(new Draw(Recipe.of(4, 1)));
        return base.withProblem(base.problem().withGrids(1, steps / 4, steps / 2, steps))
                .expecting(base.expected().orElseThrow());
    }

    private static Case<ComplementaritySystem> periodic(Draw draw) {
        PlantedSystem planted = switching(draw);
        Matrix identity = Matrices.identity(draw.size());
        ComplementaritySystem problem = passive(
                draw,
                planted,
                skew(draw, draw.size()).minus(identity),
                definite(draw, planted.u().size()));
        return planted.solving(
                planted.resolved(draw, problem.withEnds(planted.ends(identity, identity.negate()))),
                "p-matrix",
                "semidefinite",
                "passive");
    }

    private static Case<ComplementaritySystem> mixed(Draw draw) {
        int m = draw.integer(1, 3);
        int bounded = draw.integer(0, m - 1);
        PlantedSystem planted = PlantedSystem.switching(draw, draw.size(), m)
                .replacing(bounded, i -> Formulas.of("sin(4*t + %s)", draw.uniform(0, 6)), i -> Expression.ZERO);
        return planted.solving(
                coupled(draw, planted, stable(draw))
                        .withFree(IntStream.range(bounded, m).toArray()),
                "p-matrix",
                "semidefinite",
                "sectorial");
    }

    /** Only u_0 is ever positive, and D_00 = 1, so the planted solution is the least. */
    private static Case<ComplementaritySystem> twoSolutions(Draw draw) {
        int n = draw.size();
        PlantedSystem planted =
                PlantedSystem.switching(draw, n, 2).replacing(1, i -> Expression.ZERO, i -> Expression.parse("2 + t"));
        Matrix d = Matrix.of(2, 2, (i, j) -> i == j ? 1 : -draw.uniform(1.2, 2));
        return planted.solving(
                planted.system(
                                stable(draw),
                                uniform(draw, n, 2),
                                uniform(draw, 2, n).times(0.5),
                                d)
                        .withSelection(ComplementaritySystem.Selection.LEAST_ELEMENT),
                "sectorial");
    }

    private static Case<ComplementaritySystem> defective(Draw draw) {
        Matrix q = draw.unitary(draw.size(), false);
        return general(draw, product(q, Gallery.jordanBlock(draw.size(), -draw.integer(3, 5)), q.transpose()))
                .tagged("sectorial");
    }

    /** A dense triangle with a single eigenvalue, driven at two states, so that its expressions stay short. */
    private static Case<ComplementaritySystem> chain(int n) {
        Matrix a = Matrix.of(n, n, (i, j) -> i == j ? -2 : i < j ? 1.0 / ((j - i) * (j - i)) : 0);
        Matrix b = Matrix.of(n, 2, (i, j) -> i == n - 1 - j ? 1 : 0);
        ComplementaritySystem problem = new ComplementaritySystem(
                        a, b, b.transpose(), Matrices.identity(2), 1, Vectors.filled(n, 0.2), 128, 256, 512)
                .withForcing(
                        Collections.nCopies(n, Expression.parse("cos(3*t)")),
                        List.of(Expression.parse("sin(7*t)"), Expression.parse("-cos(5*t)")));
        return Case.of(ComplementaritySystem.KIND, problem).tagged("p-matrix", "semidefinite", "sectorial");
    }

    private static Case<ComplementaritySystem> undamped(Draw draw) {
        return general(draw, skew(draw, draw.size()).times(draw.severity(1, 3)));
    }

    private static Case<ComplementaritySystem> layer(Draw draw) {
        PlantedSystem planted =
                switching(draw).adding("exp(-2000*t)", "-2000*exp(-2000*t)").upToOrder(1.0);
        int n = draw.size();
        int m = planted.u().size();
        // The fast state drives nothing, so that f and g have no layer, which no grid could sample.
        Matrix a = Matrix.of(n, n, (i, j) -> i == j ? (i == 0 ? -2000 : -i) : i < j ? draw.uniform(-1, 1) : 0);
        Matrix c = uniform(draw, m, n).scaleColumns(Vectors.of(n, j -> j == 0 ? 0 : 1));
        return planted.solving(
                planted.system(a, uniform(draw, n, m), c, definite(draw, m)),
                "p-matrix",
                "semidefinite",
                "sectorial",
                "stiff");
    }

    private static Case<ComplementaritySystem> smallD(Draw draw) {
        int n = draw.size();
        int m = Math.min(n, 2);
        PlantedSystem planted = PlantedSystem.switching(draw, n, m).upToOrder(1.0);
        Matrix b = draw.unitary(n, false).columns(0, m);
        return planted.solving(
                planted.system(
                                stable(draw),
                                b,
                                b.transpose(),
                                Matrices.identity(m).times(0.001))
                        .withGrids(1, 32, 64, 128, 256),
                "p-matrix",
                "semidefinite",
                "passive",
                "sectorial",
                "stiff",
                "strong-coupling");
    }

    /** x' = u - speed and x &ge; 0, so x falls to zero and stays. */
    private static Case<ComplementaritySystem> diode(Draw draw) {
        double start = draw.coin() ? 0 : draw.uniform(0.3, 0.8);
        double speed = draw.uniform(1, 2);
        Matrix one = Matrices.identity(1);
        ComplementaritySystem problem = new ComplementaritySystem(
                        one.times(0), one, one, one.times(0), 1, new double[] {start}, PlantedSystem.STEPS.clone())
                .withForcing(List.of(Formulas.number(-speed)), List.of(Expression.ZERO));
        return Case.of(ComplementaritySystem.KIND, problem)
                .tagged("semidefinite", "passive", "sectorial")
                .taggedIf(start > 0, "jumps")
                .expecting(new SystemExpected(
                        List.of(Formulas.of("max(0, %s - %s*t)", start, speed)), null, null, null, 1.0, null));
    }

    /** With C = B' S for S = diag(±1), x'Sx is a storage function that these ends bound, so the system is passive. */
    private static Case<ComplementaritySystem> dichotomy(Draw draw) {
        int n = draw.size();
        int m = 1;
        PlantedSystem planted = PlantedSystem.switching(draw, n, m).upToOrder(1.0);
        double[] signs = Vectors.of(n, i -> i % 2 == 0 ? 1 : -1);
        Matrix a = Matrices.diagonal(Vectors.times(signs, -draw.severity(19, 45)));
        Matrix b = uniform(draw, n, m);
        ComplementaritySystem problem = planted.system(a, b, b.transpose().scaleColumns(signs), definite(draw, m))
                .withEnds(planted.ends(
                        Matrices.diagonal(Vectors.positivePart(signs)),
                        Matrices.diagonal(Vectors.positivePart(Vectors.times(signs, -1)))))
                .withGrids(1, 64, 128, 256);
        return planted.solving(problem, "p-matrix", "semidefinite", "passive", "stiff");
    }

    private static Case<ComplementaritySystem> units(Draw draw) {
        Case<ComplementaritySystem> base = draw.coin() ? periodic(draw) : general(draw, stable(draw));
        int bound = draw.severity(2, 10);
        return rescaled(
                base,
                draw.powersOfTwo(draw.size(), bound),
                draw.powersOfTwo(base.problem().controls(), bound));
    }

    private static Case<ComplementaritySystem> amplitude(Draw draw) {
        Case<ComplementaritySystem> base = general(draw, stable(draw));
        ComplementaritySystem problem = base.problem();
        double size = draw.scale(50, 200);
        Matrix onStates = Matrices.identity(problem.size()).times(size);
        Matrix onControls = Matrices.identity(problem.controls()).times(size);
        return scaledAnswer(
                base,
                problem.withForcing(
                                Formulas.times(onStates, problem.forcing()),
                                Formulas.times(onControls, problem.offset()))
                        .withStart(onStates.times(problem.ends().target())),
                onStates,
                onControls);
    }

    private static Case<ComplementaritySystem> rescaled(
            Case<ComplementaritySystem> base, double[] states, double[] controls) {
        Matrix s = Matrices.diagonal(states);
        Matrix r = Matrices.diagonal(controls);
        return scaledAnswer(
                base,
                SystemProblems.inControls(
                        SystemProblems.inBasis(base.problem(), s, Lu.of(s).inverse()),
                        Lu.of(r).inverse()),
                s,
                r);
    }

    private static Case<ComplementaritySystem> scaledAnswer(
            Case<ComplementaritySystem> base, ComplementaritySystem scaled, Matrix onStates, Matrix onControls) {
        SystemExpected known = base.expected(SystemExpected.class).orElseThrow();
        return base.withProblem(scaled)
                .tagged("badly-scaled")
                .expecting(known.mapped(x -> Formulas.times(onStates, x), u -> Formulas.times(onControls, u)));
    }

    private static PlantedSystem switching(Draw draw) {
        return PlantedSystem.switching(draw, draw.size(), draw.integer(1, 3));
    }

    private static ComplementaritySystem coupled(Draw draw, PlantedSystem planted, Matrix a) {
        int m = planted.u().size();
        return planted.resolved(
                draw, planted.system(a, uniform(draw, a.rows(), m), uniform(draw, m, a.rows()), definite(draw, m)));
    }

    private static ComplementaritySystem passive(Draw draw, PlantedSystem planted, Matrix a, Matrix d) {
        Matrix b = uniform(draw, a.rows(), d.rows());
        return planted.system(a, b, b.transpose(), d);
    }

    /** Entries that shrink with the size, so that the norm stays near 1. */
    private static Matrix uniform(Draw draw, int rows, int cols) {
        return Matrix.of(rows, cols, (i, j) -> draw.uniform(-1, 1)).dividedBy(Math.sqrt(Math.max(rows, cols)));
    }

    private static Matrix square(Draw draw) {
        return uniform(draw, draw.size(), draw.size());
    }

    private static Matrix skew(Draw draw, int n) {
        Matrix k = uniform(draw, n, n);
        return k.minus(k.transpose());
    }

    private static Matrix stable(Draw draw) {
        Matrix s = square(draw);
        return Definiteness.hermitianPart(product(s, s.transpose()))
                .plus(Matrices.identity(draw.size()).times(0.5))
                .negate();
    }

    private static Matrix definite(Draw draw, int m) {
        Matrix s = uniform(draw, m, m);
        return product(s, s.transpose())
                .plus(skew(draw, m))
                .plus(Matrices.identity(m).times(0.5));
    }
}
