package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.SolverProgress;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.NullVectors;
import org.pencilmark.reference.Parallel;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Collects the eigenvalues that a Newton-type method reaches from seeded starts. The runs go in parallel, and report
 * their {@link SolverProgress}. It never claims that its list is complete. Its iterations are the starts.
 */
public final class Multistart extends ReferenceSolver<ParetoSpectrum, ParetoSpectrum.Solution> {
    /** Values closer than this share of their natural size count once. */
    private static final double SAME = 1e-6;

    /** A task has about so many entries of starting vectors, which outweighs handing it to a thread. */
    private static final int ENTRIES_PER_TASK = 200;

    private final Options options;
    private final ConeNewton newton;

    /**
     * The parameters of a search.
     *
     * @param newton the method, with the seed of the starts
     * @param starts the most starts
     * @param startsPerValue it ends once it has made so many starts for each value found, and for one more; give it the
     *     value of {@code starts} to make them all
     * @param threads which does not change the result
     */
    public record Options(ConeNewton.Options newton, int starts, int startsPerValue, int threads) {
        public Options(NewtonMethod method) {
            // A run that has not converged in 30 steps seldom will, and a new start is cheaper.
            this(
                    new ConeNewton.Options(method, ConeNewton.Stop.TOLERANCE, OptionalDouble.empty(), 30, 1),
                    7000,
                    40,
                    Parallel.defaultThreads());
        }
    }

    public Multistart(NewtonMethod method) {
        this(new Options(method));
    }

    public Multistart(Options options) {
        super(ParetoSpectrum.KIND, "multistart-" + options.newton().method().id(), "all", "none");
        this.options = options;
        newton = new ConeNewton(options.newton());
    }

    @Override
    protected Answer<ParetoSpectrum.Solution> attempt(ParetoSpectrum problem) {
        PencilModel model = newton.model(problem);
        SplittableRandom random = new SplittableRandom(options.newton().seed());
        List<Eigenpair> found = List.of();
        int made = 0;
        while (made < wanted(found)) {
            List<double[]> starts = Stream.generate(() -> model.randomStart(random))
                    .limit(wanted(found) - made)
                    .toList();
            found = Eigenpair.distinct(Stream.concat(found.stream(), reachedFrom(starts, made, model).stream())
                    .toList());
            made += starts.size();
        }
        List<Eigenpair> values = Eigenpair.distinct(
                found.stream().map(pair -> widened(pair, model)).toList());
        return Answer.solved(Eigenpair.spectrum(values, model, false)).after(made);
    }

    private int wanted(List<Eigenpair> found) {
        return (int) Math.min(options.starts(), options.startsPerValue() * (found.size() + 1L));
    }

    private List<Eigenpair> reachedFrom(List<double[]> starts, int before, PencilModel model) {
        int share = Math.max(1, ENTRIES_PER_TASK / model.size());
        IntUnaryOperator end = task -> Math.min(starts.size(), (task + 1) * share);
        List<Eigenpair> reached = new ArrayList<>();
        Parallel.forEachOrdered(
                (starts.size() + share - 1) / share,
                options.threads(),
                task -> IntStream.range(task * share, end.applyAsInt(task))
                        .mapToObj(k -> newton.run(model, starts.get(k), (before + k) % 2 == 0))
                        .flatMap(run -> run.solution().stream())
                        .map(point -> new Eigenpair(
                                point.lambda()[0], Vectors.withUnitMaximum(point.x()), SAME * model.unit() / 2))
                        .toList(),
                (pairs, task) -> {
                    reached.addAll(pairs);
                    SolverProgress.report(before + end.applyAsInt(task), before + starts.size());
                });
        return reached;
    }

    /** Runs stop far apart around a defective or ill-conditioned eigenvalue, so each value gets its own error bound. */
    private static Eigenpair widened(Eigenpair pair, PencilModel model) {
        double lambda = pair.lambda();
        double size = model.units().norms().at(lambda);
        double[] w = model.slack(lambda, pair.x());
        ConePencil part = model.pencil()
                .select(IntStream.range(0, w.length)
                        .filter(i -> !model.isConstrained(i) || pair.x()[i] > Math.max(0, w[i] / size))
                        .toArray());
        double residual = Math.max(model.residual(lambda, pair.x(), w), EPS);
        double bound = 30 * residual * size * NullVectors.of(part.at(lambda)).sensitivity(part.derivative(lambda));
        return new Eigenpair(
                lambda,
                pair.x(),
                Math.max(pair.uncertainty(), Math.min(bound, 0.01 * (model.unit() + Math.abs(lambda)))));
    }
}
