package org.pencilmark.reference.cone;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.PencilProblem;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/**
 * A {@link NewtonMethod} from one start: the problem's, or a seeded one. It takes any cone and either degree.
 *
 * <p>Quadratic convergence near a regular solution, and no guarantee. One LU of order n + 1 a step, which is sparse if
 * the pencil is.
 */
public final class ConeNewton extends ReferenceSolver<ConeEigen, ConeEigen.Solution> {
    private final Options options;

    /** When to stop. The papers' rules also leave the data unscaled. In any case, an answer must meet the tolerance. */
    public enum Stop {
        /** When the pair meets the problem's tolerance. */
        TOLERANCE,
        /** When the 2-norm of the method's equations is below 1e-8. */
        ADLY_RAMMAL,
        /** When the 2-norm of min(x, w) is at most 1e-8. */
        ADLY_HADDOU_LE
    }

    /**
     * The parameters of a run.
     *
     * @param shift of the lattice method, which finds only eigenvalues above -shift; by default 2 |A| / |B|
     * @param seed of the start, if the problem has none
     */
    public record Options(NewtonMethod method, Stop stop, OptionalDouble shift, int maxSteps, long seed) {
        public Options(NewtonMethod method) {
            this(method, Stop.TOLERANCE, OptionalDouble.empty(), 100, 1);
        }

        /** The method as a paper runs it. The papers do not shift. */
        public static Options paper(NewtonMethod method, Stop stop, double shift) {
            return new Options(method, stop, OptionalDouble.of(shift), 100, 1);
        }
    }

    public ConeNewton(NewtonMethod method) {
        this(new Options(method));
    }

    public ConeNewton(Options options) {
        super(ConeEigen.KIND, options.method().id(), "all", "none");
        this.options = options;
    }

    @Override
    protected Answer<ConeEigen.Solution> attempt(ConeEigen problem) {
        PencilModel model = model(problem);
        double[] x0 = problem.x0();
        return run(model, x0 != null ? x0 : model.randomStart(new SplittableRandom(options.seed())), true)
                .map(point -> model.solution(point.lambda()[0], point.x()));
    }

    PencilModel model(PencilProblem problem) {
        return PencilModel.of(problem, options.stop() != Stop.TOLERANCE);
    }

    /** One run. A quadratic pencil offers two roots for the first &lambda;. */
    Answer<NewtonIteration.Point> run(PencilModel model, double[] start, boolean upperRoot) {
        double[] x = Vectors.withUnitMaximum(start);
        if (options.method().isInterior()) {
            for (int i = 0; i < x.length; i++) {
                x[i] = x[i] == 0 && model.isConstrained(i) ? 1e-3 : x[i];
            }
        }
        x = Vectors.times(
                x, 1 / (model.isOnSphere() ? Vectors.norm(x) : Arrays.stream(x).sum()));
        double shift = options.shift().isPresent()
                ? model.units().fromGiven(options.shift().getAsDouble())
                : 2 * model.unit();
        double[] lambda = {model.quotient(x, upperRoot)};
        NewtonIteration iteration = new NewtonIteration(model, options.method(), shift, lambda, x);
        // A caller may have further starts.
        return unlessItBreaksDown(() -> iteration.run(options.stop(), options.maxSteps()));
    }
}
