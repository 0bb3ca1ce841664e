package org.pencilmark.datasets.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Vectors;

/**
 * A solution (x, u) with its slack w, around which a system is built: f, g and the end condition are what they must be.
 *
 * @param rate the derivative of x
 * @param maxOrder null if all is smooth
 */
record PlantedSystem(
        List<Expression> x,
        List<Expression> rate,
        List<Expression> u,
        List<Expression> w,
        @Nullable Double maxOrder) {
    static final int[] STEPS = {16, 32, 64, 128};

    private static final int[] FINER_STEPS = {32, 64, 128, 256};

    /** The share of the tolerance that a first-order scheme may be predicted to use. */
    private static final double SHARE = 0.5;

    /** Smooth states, and controls that switch on and off as a signal changes its sign. */
    static PlantedSystem switching(Draw draw, int n, int m) {
        List<Expression> x = new ArrayList<>();
        List<Expression> rate = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            int k = draw.integer(2, 4);
            double phase = draw.uniform(0, 6);
            x.add(Formulas.of("%s + sin(%s*t + %s)", draw.uniform(-0.5, 0.5), k, phase));
            rate.add(Formulas.of("%s*cos(%s*t + %s)", k, k, phase));
        }
        List<Expression> signals = Formulas.list(
                m,
                i -> Formulas.of(
                        "%s + sin(%s*t + %s)", draw.uniform(-0.5, 0.5), draw.integer(3, 7), draw.uniform(0, 6)));
        return new PlantedSystem(
                x,
                rate,
                Formulas.list(m, i -> Formulas.of("max(0, %s)", signals.get(i))),
                Formulas.list(m, i -> Formulas.of("max(0, -%s)", signals.get(i))),
                1.75);
    }

    /** This solution with other controls and slacks at the indices from {@code first} on. */
    PlantedSystem replacing(int first, IntFunction<Expression> control, IntFunction<Expression> slack) {
        return new PlantedSystem(
                x,
                rate,
                Formulas.list(u.size(), i -> i < first ? u.get(i) : control.apply(i)),
                Formulas.list(u.size(), i -> i < first ? w.get(i) : slack.apply(i)),
                maxOrder);
    }

    /** This solution with a term added to its first state. */
    PlantedSystem adding(String term, String derivative) {
        IntFunction<Expression> value = i -> i == 0 ? Expression.parse(term) : Expression.ZERO;
        IntFunction<Expression> slope = i -> i == 0 ? Expression.parse(derivative) : Expression.ZERO;
        return new PlantedSystem(
                Formulas.plus(x, Formulas.list(x.size(), value)),
                Formulas.plus(rate, Formulas.list(x.size(), slope)),
                u,
                w,
                maxOrder);
    }

    PlantedSystem upToOrder(@Nullable Double order) {
        return new PlantedSystem(x, rate, u, w, order);
    }

    /** The initial-value problem on [0, 1]. */
    ComplementaritySystem system(Matrix a, Matrix b, Matrix c, Matrix d) {
        return new ComplementaritySystem(a, b, c, d, 1, Expression.valuesAt(x, 0, 0), STEPS.clone())
                .withForcing(
                        Formulas.plus(
                                rate, Formulas.plus(Formulas.times(a.negate(), x), Formulas.times(b.negate(), u))),
                        Formulas.plus(w, Formulas.plus(Formulas.times(c.negate(), x), Formulas.times(d.negate(), u))));
    }

    ComplementaritySystem.Ends ends(Matrix atStart, Matrix atEnd) {
        return new ComplementaritySystem.Ends(
                atStart,
                atEnd,
                Vectors.plus(atStart.times(Expression.valuesAt(x, 0, 0)), atEnd.times(Expression.valuesAt(x, 0, 1))));
    }

    /** The problem on grids that leave a first-order scheme a margin. It is redrawn if its errors grow too fast. */
    ComplementaritySystem resolved(Draw draw, ComplementaritySystem problem) {
        double needed = EulerError.constant(this, problem) / (SHARE * problem.tolerance());
        draw.assume(needed <= FINER_STEPS[FINER_STEPS.length - 1]);
        return problem.withGrids(1, (needed <= STEPS[STEPS.length - 1] ? STEPS : FINER_STEPS).clone());
    }

    Case<ComplementaritySystem> solving(ComplementaritySystem problem, String... tags) {
        return Case.of(ComplementaritySystem.KIND, problem)
                .tagged(tags)
                .expecting(new SystemExpected(x, null, null, u, maxOrder, null));
    }
}
