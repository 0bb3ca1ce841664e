package org.pencilmark.datasets.dynamics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.api.dynamics.Rules;
import org.pencilmark.datasets.Expected;

/**
 * What is known of a partial differential-algebraic equation.
 *
 * @param u the solution, as functions of x and t
 * @param maxOrder the highest order that the case may demand, where u is not smooth
 * @param floor a relative error that no refinement is asked to remove
 */
public record PdaeExpected(
        List<Expression> u,
        @Nullable Double maxOrder,
        @Nullable Double floor) implements Expected<Pdae> {
    @Override
    public void requireFits(Pdae problem) {
        Pdae.Mesh finest = problem.meshes().get(problem.grids().size() - 1);
        Rules.functions("u", u, problem.size(), finest.x(), finest.t());
        Formulas.requireLimits(maxOrder, floor);
    }
}
