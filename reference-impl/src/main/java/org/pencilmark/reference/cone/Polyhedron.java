package org.pencilmark.reference.cone;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearConstraint;

import java.util.ArrayList;
import org.pencilmark.linalg.BreakdownException;
import java.util.List;
import org.pencilmark.api.Matrix;
import java.util.Optional;

/** The points v with G v &ge; h and E v = f. */
record Polyhedron(Matrix g, double[] h, Matrix e, double[] f) {

    /** A point of least cost, by the simplex method with Bland's rule; empty if there is no point. */
    Optional<double[]> cheapest(double[] cost) {
        List<LinearConstraint> constraints = new ArrayList<>();
        add(g, Relationship.GEQ, h, constraints);
        add(e, Relationship.EQ, f, constraints);
        try {
            return Optional.of(new SimplexSolver(1e-10, 10, 1e-12)
                    .optimize(
                            new LinearObjectiveFunction(cost, 0),
                            new LinearConstraintSet(constraints),
                            GoalType.MINIMIZE,
                            PivotSelectionRule.BLAND,
                            new MaxIter(200 * constraints.size()))
                    .getPoint());
        } catch (NoFeasibleSolutionException empty) {
            return Optional.empty();
        } catch (MathIllegalStateException failure) {
            throw new BreakdownException("a linear program fails: " + failure.getMessage());
        }
    }

    private static void add(Matrix left, Relationship relation, double[] right, List<LinearConstraint> constraints) {
        double[][] rows = left.toRows();
        for (int i = 0; i < rows.length; i++) {
            constraints.add(new LinearConstraint(rows[i], relation, right[i]));
        }
    }
}
