package org.pencilmark.reference.cone;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The default for {@code cone-eigen}. It tries a unit vector; for symmetric data, the block active set method; three
 * Newton-type methods from many starts; and last, enumeration, which alone can say that there is no solution.
 *
 * <p>It is sure to decide a problem with at most 16 constrained indices, unless a principal sub-pencil is singular. The
 * answer's message names the stage that gave it.
 */
public final class ConeEigenAuto extends ReferenceSolver<ConeEigen, ConeEigen.Solution> {
    private static final ProjectedGradient GRADIENT =
            new ProjectedGradient(new ProjectedGradient.Options(ProjectedGradient.Rule.BLOCK_ACTIVE_SET, 2000));

    private static final List<ConeNewton> NEWTON = List.of(
            new ConeNewton(NewtonMethod.NONPARAMETRIC_IPM),
            new ConeNewton(NewtonMethod.SEMISMOOTH_FB),
            new ConeNewton(NewtonMethod.MEHROTRA));

    private static final int ENUMERABLE = 16;

    /** A start that fails costs about as much as so many supports. */
    private static final int SUPPORTS_PER_START = 32;

    private final Options options;

    /** The most starts of the Newton-type methods, and their seed. */
    public record Options(int starts, long seed) {
        public static final Options DEFAULT = new Options(100, 1);
    }

    public ConeEigenAuto() {
        this(Options.DEFAULT);
    }

    public ConeEigenAuto(Options options) {
        super(ConeEigen.KIND, "cone-eigen-auto", "all", "small");
        this.options = options;
    }

    @Override
    protected Answer<ConeEigen.Solution> attempt(ConeEigen problem) {
        PencilModel model = PencilModel.balanced(problem);
        double[] start = problem.x0();
        if (start == null && model.pencil().degree() == 1) {
            double[] unit = RayleighQuotient.of(model).canonicalStart();
            double lambda = model.quotient(unit, true);
            if (model.isSolution(lambda, unit)) {
                return Answer.solved(model.solution(lambda, unit)).after(0).withMessage("by a unit vector");
            }
        }
        if (ProjectedGradient.obstacle(model.pencil()).isEmpty()) {
            ProjectedGradient.Climb climb = GRADIENT.climb(model, start);
            if (climb.solved()) {
                return Answer.solved(model.solution(climb.lambda(), climb.x()))
                        .after(climb.steps())
                        .withMessage("by " + GRADIENT.id());
            }
            start = climb.x();
        }
        int constrained = model.pencil().constrained().length;
        boolean enumerable = constrained <= ENUMERABLE && model.size() <= ParetoEnumeration.LARGEST_ORDER;
        int starts =
                enumerable ? Math.min(options.starts(), 2 + (1 << constrained) / SUPPORTS_PER_START) : options.starts();
        return byNewton(model, start, starts)
                .orElseGet(() -> enumerable
                        ? ParetoEnumeration.first(PencilModel.dense(problem))
                        : Answer.gaveUp("has found no solution from " + starts + " starts"));
    }

    private Optional<Answer<ConeEigen.Solution>> byNewton(PencilModel model, double @Nullable [] first, int starts) {
        SplittableRandom random = new SplittableRandom(options.seed());
        // Beyond this, a small residual may only mean that the leading coefficient is singular.
        double credible = model.unit() / Math.sqrt(Math.min(model.tolerance(), 1e-8));
        for (int k = 0; k < starts; k++) {
            double[] x = k == 0 && first != null ? first : model.randomStart(random);
            for (ConeNewton method : NEWTON) {
                Answer<NewtonIteration.Point> run = method.run(model, x, k % 2 == 0);
                if (run.isSolved() && Math.abs(run.orElseThrow().lambda()[0]) < credible) {
                    return Optional.of(run.map(point -> model.solution(point.lambda()[0], point.x()))
                            .withMessage("by " + method.id() + " from start " + (k + 1)));
                }
            }
        }
        return Optional.empty();
    }
}
