package org.pencilmark.datasets.periodic;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.periodic.PeriodicSchurGenerators.each;
import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.api.periodic.PeriodicRiccati;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.periodic.RiccatiStep;

/** The generators and benchmark problems of {@code periodic-riccati}. */
final class PeriodicRiccatiGenerators {
    static final List<Generator<PeriodicRiccati>> ALL = List.of(
            of("random", ORDINARY, "Gaussian systems, with definite weights", d -> solvable(random(d, period(d)))),
            of("descriptor", ORDINARY, "the same with E", d -> solvable(descriptor(d, period(d)))),
            of("planted", ORDINARY, "Q is built from a chosen solution", PeriodicRiccatiGenerators::planted),
            of("singular-a", HARD, "a zero row in one A_k", PeriodicRiccatiGenerators::singular),
            of(
                    "no-state-cost",
                    HARD,
                    "Q = 0 and an unstable system, so that X = 0 solves but does not stabilize",
                    PeriodicRiccatiGenerators::noStateCost),
            of("scaled-weights", HARD, "Q and R times up to 1e30 either way", d -> scaled(d, 30)),
            of("expensive-control", HARD, "R up to 1e30 times Q", PeriodicRiccatiGenerators::expensive),
            of(
                    "unstabilizable",
                    HARD,
                    "a growing state that no input reaches",
                    PeriodicRiccatiGenerators::unstabilizable),
            of("far-scaled-weights", EXTREME, "Q and R times up to 1e280 either way", d -> scaled(d, 280)));

    static final List<Benchmark<PeriodicRiccati>> BENCHMARKS = IntStream.of(1, 4, 16)
            .boxed()
            .flatMap(p -> Stream.of(
                    of("period-" + p, ORDINARY, "", d -> solvable(random(d, p))),
                    of("descriptor-period-" + p, ORDINARY, "", d -> solvable(descriptor(d, p)))))
            .flatMap(generator -> generator.benchmarks(2, 4, 8, 16, 24).stream())
            .toList();

    private PeriodicRiccatiGenerators() {}

    private static Generator<PeriodicRiccati> of(
            String name, Level level, String description, Function<Draw, Case<PeriodicRiccati>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 5).costing(2);
    }

    private static int period(Draw draw) {
        return draw.integer(1, 4);
    }

    private static Case<PeriodicRiccati> solvable(PeriodicRiccati problem) {
        return Case.of(PeriodicRiccati.KIND, problem).expecting(Status.SOLVED);
    }

    /** At least half as many inputs as states, which keeps the equation well conditioned. */
    private static PeriodicRiccati random(Draw draw, int p) {
        int n = draw.size();
        List<Matrix> b = each(p, k -> draw.gaussian(n, draw.integer((n + 1) / 2, n)));
        b.forEach(input -> draw.assume(Svd.smallest(input) > 1e-2));
        return new PeriodicRiccati(
                each(
                        p,
                        k -> product(draw.unitary(n, false), draw.gaussian(n, n))
                                .times(1.2 / Math.sqrt(n))),
                b,
                each(p, k -> gram(draw, n, 0.01)),
                each(p, k -> gram(draw, b.get(k).cols(), 1)));
    }

    private static PeriodicRiccati descriptor(Draw draw, int p) {
        int n = draw.size();
        return random(draw, p)
                .withDescriptors(each(
                        p, k -> draw.unitary(n, false).scaleColumns(Vectors.of(n, i -> draw.uniform(0.5, 2)))));
    }

    /** Since X - F'XF is at least Q, the least eigenvalue of the Q_k bounds the condition. */
    private static Case<PeriodicRiccati> planted(Draw draw) {
        int p = period(draw);
        PeriodicRiccati base = draw.coin() ? random(draw, p) : descriptor(draw, p);
        List<Matrix> x = each(p, k -> gram(draw, draw.size(), draw.size()));
        List<Matrix> a = new ArrayList<>();
        List<Matrix> q = new ArrayList<>();
        double terms = 0;
        for (int k = 0; k < p; k++) {
            Matrix next = x.get((k + 1) % p);
            Matrix e = base.descriptor(k - 1);
            Matrix total = product(e.transpose(), x.get(k), e);
            RiccatiStep free =
                    RiccatiStep.of(base.a().get(k), base.b().get(k), base.r().get(k), next);
            double room = 0.9 * HermitianEigen.valuesOf(total)[0] / Norms.two(futureCost(free, next));
            a.add(free.a().times(Math.min(2, Math.sqrt(room))));
            RiccatiStep step =
                    RiccatiStep.of(a.get(k), base.b().get(k), base.r().get(k), next);
            q.add(Definiteness.hermitianPart(total.minus(futureCost(step, next))));
            terms = Math.max(terms, step.sizeOfTerms(q.get(k), e, Norms.frobenius(x.get(k)), Norms.frobenius(next)));
        }
        double least = q.stream()
                .mapToDouble(weight -> HermitianEigen.valuesOf(weight)[0])
                .min()
                .orElseThrow();
        return Case.of(PeriodicRiccati.KIND, new PeriodicRiccati(a, base.b(), q, base.r(), base.e(), base.tolerance()))
                .expecting(new PeriodicRiccatiExpected(x, terms / least));
    }

    private static Matrix futureCost(RiccatiStep step, Matrix next) {
        return step.controlCost().plus(product(step.closedLoop().transpose(), next, step.closedLoop()));
    }

    private static Case<PeriodicRiccati> singular(Draw draw) {
        PeriodicRiccati base = random(draw, period(draw));
        int row = draw.integer(0, draw.size() - 1);
        List<Matrix> a = new ArrayList<>(base.a());
        a.set(0, a.get(0).scaleRows(Vectors.of(draw.size(), i -> i == row ? 0 : 1)));
        return solvable(new PeriodicRiccati(a, base.b(), base.q(), base.r())).tagged("singular-a");
    }

    private static Case<PeriodicRiccati> noStateCost(Draw draw) {
        int n = draw.size();
        int p = period(draw);
        return solvable(new PeriodicRiccati(
                each(p, k -> draw.unitary(n, false).times(draw.uniform(1.2, 2))),
                each(p, k -> draw.conditioned(n, 10, false)),
                each(p, k -> Matrices.zeros(n, n)),
                each(p, k -> gram(draw, n, 1))));
    }

    private static Case<PeriodicRiccati> scaled(Draw draw, int decades) {
        PeriodicRiccati base = random(draw, period(draw));
        double factor = draw.scale(decades / 6, decades);
        return solvable(base.withWeights(times(base.q(), factor), times(base.r(), factor)))
                .tagged("badly-scaled");
    }

    private static Case<PeriodicRiccati> expensive(Draw draw) {
        PeriodicRiccati base = random(draw, period(draw));
        return solvable(base.withWeights(base.q(), times(base.r(), Draw.powerOfTen(draw.severity(2, 30)))))
                .tagged("badly-scaled");
    }

    private static Case<PeriodicRiccati> unstabilizable(Draw draw) {
        int n = draw.size();
        PeriodicRiccati base = random(draw, period(draw));
        int lost = draw.integer(0, n - 1);
        double[] reached = Vectors.of(n, i -> i == lost ? 0 : 1);
        Matrix growth = Matrices.diagonal(Vectors.of(n, i -> i == lost ? 2 : 0));
        PeriodicRiccati problem = new PeriodicRiccati(
                base.a().stream().map(a -> a.scaleRows(reached).plus(growth)).toList(),
                base.b().stream().map(b -> b.scaleRows(reached)).toList(),
                base.q(),
                base.r());
        return Case.of(PeriodicRiccati.KIND, problem).tagged("unsolvable").expecting(Status.NO_SOLUTION);
    }

    private static List<Matrix> times(List<Matrix> matrices, double factor) {
        return matrices.stream().map(matrix -> matrix.times(factor)).toList();
    }

    /** C'C + shift I, for a Gaussian C. */
    private static Matrix gram(Draw draw, int n, double shift) {
        Matrix c = draw.gaussian(n, n);
        return Structure.HAMILTONIAN
                .offDiagonalPart(Blas.adjointProduct(c, c))
                .plus(Matrices.identity(n).times(shift));
    }
}
