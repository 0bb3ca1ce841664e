package org.pencilmark.reference.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.LinearFlow;

/**
 * The Galerkin methods of Wang and Chen (2018), with the powers of exp(hA) that their section 5.1 omits.
 *
 * <p>u is linear on each step, f and g are replaced by their interpolants, the state is integrated exactly, and w is
 * tested against the basis functions of u. The solution is unique where the map from u to w is strongly monotone.
 */
public final class ExponentialGalerkin extends SystemSolver {
    private final Space space;

    /** The functions among which u is sought. */
    public enum Space {
        /** Linear on each step, with jumps between steps. Order 2. */
        DISCONTINUOUS("lcs-exponential-dg", 2),
        /** Linear on each step and continuous, which couples all steps in one dense LCP. Order 2. */
        CONTINUOUS("lcs-continuous-galerkin", 2),
        /** Constant on each step. Order 1. */
        CONSTANT("lcs-constant-galerkin", 1);

        private final String id;
        private final int order;

        Space(String id, int order) {
            this.id = id;
            this.order = order;
        }
    }

    /** The parameters of the method. */
    public record Options(Space space) {
        public static final Options DEFAULT = new Options(Space.DISCONTINUOUS);
    }

    public ExponentialGalerkin() {
        this(Options.DEFAULT);
    }

    public ExponentialGalerkin(Options options) {
        super(options.space.id, "!least-element", WELL_POSED, new Claims(options.space.order, 1e-9, false));
        space = options.space;
    }

    @Override
    Optional<String> objection(ComplementaritySystem problem, int... steps) {
        if (problem.select() != null) {
            return Optional.of("the Galerkin matrix is no Z-matrix, so it has no least element");
        } else if (!LinearFlow.isAffordable(problem.a(), problem.horizon() / steps[0])) {
            return Optional.of("A is too large and too stiff for its exponential");
        }
        return space == Space.CONTINUOUS
                ? ContinuousSpace.objection(problem, steps[steps.length - 1])
                : Optional.empty();
    }

    @Override
    Answer<Trajectory> integrate(ComplementaritySystem problem, Axis grid) {
        OneStepForm.Scheme linear = scheme(problem, new LinearFlow(problem.a(), grid.step()));
        OneStepForm form = space == Space.CONSTANT
                ? new OneStepForm(problem, grid, 1, tied(linear))
                : new OneStepForm(problem, grid, 2, linear);
        return form.answer(space == Space.CONTINUOUS ? new ContinuousSpace(form).solve() : form.solve());
    }

    /** z holds the left and the right value of u, and w is tested against the falling and the rising hat function. */
    private static OneStepForm.Scheme scheme(ComplementaritySystem problem, LinearFlow flow) {
        int m = problem.controls();
        return (x, z, data) -> {
            double[] left = Arrays.copyOf(z, m);
            double[] right = Arrays.copyOfRange(z, m, 2 * m);
            double[] a0 = Vectors.plus(problem.b().times(left), data.f0());
            double[] a1 = Vectors.plus(problem.b().times(right), data.f1());
            double[] direct0 = Vectors.plus(problem.d().times(left), data.g0());
            double[] direct1 = Vectors.plus(problem.d().times(right), data.g1());
            List<double[]> moments = flow.moments(x, a0, a1);
            return new OneStepForm.Step(
                    flow.end(x, a0, a1),
                    Vectors.concat(
                            tested(problem.c().times(moments.get(0)), direct0, direct1),
                            tested(problem.c().times(moments.get(1)), direct1, direct0)));
        };
    }

    /** Adds a row of the mass matrix [2 1; 1 2] / 6, applied to the values at a hat function's peak and foot. */
    private static double[] tested(double[] ofState, double[] atPeak, double[] atFoot) {
        return Vectors.of(ofState.length, i -> ofState[i] + atPeak[i] / 3 + atFoot[i] / 6);
    }

    /** Ties the two values of a step, and adds their two tests. */
    private static OneStepForm.Scheme tied(OneStepForm.Scheme linear) {
        return (x, u, data) -> {
            OneStepForm.Step step = linear.apply(x, Vectors.concat(u, u), data);
            return new OneStepForm.Step(step.x(), Vectors.of(u.length, i -> step.w()[i] + step.w()[u.length + i]));
        };
    }
}
