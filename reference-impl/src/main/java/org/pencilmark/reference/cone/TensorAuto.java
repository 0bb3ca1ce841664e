package org.pencilmark.reference.cone;

import java.util.Optional;
import java.util.SplittableRandom;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The default for {@code tensor-cone-eigen}: from each of many starts, SPG2 to a residual of 1e-6 if the tensors are
 * symmetric or the start is the first, and then Newton's method. Its iterations are those of the last start, and its evaluations the starts.
 */
public final class TensorAuto extends ReferenceSolver<TensorConeEigen, TensorConeEigen.Solution> {
    private static final TensorGradient GRADIENT = new TensorGradient(TensorGradient.Search.SPG2);
    private static final double NEAR = 1e-6;

    private final Options options;

    /** The most starts, and the seed of all but the first. */
    public record Options(int starts, long seed) {
        public static final Options DEFAULT = new Options(100, 1);
    }

    public TensorAuto() {
        this(Options.DEFAULT);
    }

    public TensorAuto(Options options) {
        super(TensorConeEigen.KIND, "tensor-auto", "all", "symmetric");
        this.options = options;
    }

    @Override
    protected Answer<TensorConeEigen.Solution> attempt(TensorConeEigen problem) {
        TensorModel model = new TensorModel(problem, false);
        TensorNewton newton = new TensorNewton(model, problem.dim());
        SplittableRandom random = new SplittableRandom(options.seed());
        double[] x = TensorModel.start(problem);
        for (int start = 1; start <= options.starts(); start++) {
            // One climb is worth its cost in any case, since a symmetric tensor may have been written out in full.
            TensorAscent.Climb climb = problem.isSymmetric() || start == 1
                    ? GRADIENT.climb(
                            model,
                            x,
                            (last, next) -> model.residual(next.lambda(), next) <= NEAR || isStuck(last, next))
                    : new TensorAscent.Climb(model.at(x), 0, false);
            Answer<TensorConeEigen.Solution> answer = newton.from(climb.end());
            if (answer.isSolved()) {
                return answer.after(climb.steps() + answer.iterations().orElseThrow())
                        .withEvaluations(start);
            }
            x = Vectors.withUnitLength(Vectors.of(problem.dim(), i -> 1 - random.nextDouble()));
        }
        return Answer.gaveUp("has found no solution from " + options.starts() + " starts");
    }

    private static boolean isStuck(Optional<TensorModel.Point> last, TensorModel.Point next) {
        return last.filter(before -> next.lambda() <= before.lambda()).isPresent();
    }
}
