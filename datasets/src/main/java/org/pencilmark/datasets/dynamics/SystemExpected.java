package org.pencilmark.datasets.dynamics;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Rules;
import org.pencilmark.datasets.Expected;

/**
 * What is known of a complementarity system.
 *
 * @param x the state, as functions of t
 * @param samples the state at the times t, one a column, where it has no closed form
 * @param t nodes of the coarsest grid
 * @param maxOrder the highest order that the case may demand: 1.75 where u has kinks, 1 for jumps and thin layers
 * @param floor a relative error that no refinement is asked to remove
 */
public record SystemExpected(
        @Nullable List<Expression> x,
        @Nullable Matrix samples,
        double @Nullable [] t,
        @Nullable List<Expression> u,
        @Nullable Double maxOrder,
        @Nullable Double floor)
        implements Expected<ComplementaritySystem> {
    public static final SystemExpected NOTHING = new SystemExpected(null, null, null, null, null, null);

    /** What is known in closed form, after a change of variables. */
    public SystemExpected mapped(UnaryOperator<List<Expression>> onX, UnaryOperator<List<Expression>> onU) {
        return new SystemExpected(
                x == null ? null : onX.apply(x), null, null, u == null ? null : onU.apply(u), maxOrder, floor);
    }

    @Override
    public void requireFits(ComplementaritySystem problem) {
        Axis coarsest = problem.grids().get(0);
        Axis finest = problem.grids().get(problem.steps().length - 1);
        if (x != null) {
            Rules.functions("x", x, problem.size(), Axis.NONE, finest);
        }
        if (u != null) {
            Rules.functions("u", u, problem.controls(), Axis.NONE, finest);
        }
        if (samples != null && t != null) {
            Require.that(x == null && t.length > 0, "give x, or samples at one time or more, but not both");
            Require.shape("samples", samples, problem.size(), t.length);
            Require.real("samples", samples);
            for (double time : t) {
                double index = Math.rint(time / coarsest.step());
                Require.that(
                        index >= 0 && index <= coarsest.steps() && Math.abs(time / coarsest.step() - index) <= 1e-9,
                        "t must hold nodes of the coarsest grid, but has " + time);
            }
        } else {
            Require.that(samples == null && t == null, "samples and t go together");
        }
        Formulas.requireLimits(maxOrder, floor);
    }
}
