package org.pencilmark.reference.dynamics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.Sampling;

/**
 * The Galerkin problem for a continuous u. The two values that meet at a node are one unknown, and their two tests are
 * added. The states are eliminated, which leaves a dense LCP in the nodal values y.
 */
final class ContinuousSpace {
    private static final int MOST_UNKNOWNS = 1000;
    private static final int MOST_STATES = 100;

    private final OneStepForm form;
    private final int m;
    private final OneStepForm.Blocks ofState;
    private final double[][] stateRows;

    /** What drives the system besides y. */
    private record Load(ComplementaritySystem.Ends ends, List<OneStepForm.Step> forcing) {}

    ContinuousSpace(OneStepForm form) {
        this.form = form;
        m = form.problem().controls();
        ofState = form.ofState();
        stateRows = ofState.state().toRows();
    }

    static Optional<String> objection(ComplementaritySystem problem, int steps) {
        return (steps + 1L) * problem.controls() <= MOST_UNKNOWNS && problem.size() <= MOST_STATES
                ? Optional.empty()
                : Optional.of(
                        "the dense LCP takes " + MOST_UNKNOWNS + " unknowns and " + MOST_STATES + " states at most");
    }

    OneStepForm.Path solve() {
        int unknowns = (form.steps() + 1) * m;
        ComplementaritySystem.Ends ends = form.problem().ends();
        double[] rest = new double[form.problem().size()];
        Load given = new Load(ends, form.forcing());
        Load none = new Load(
                new ComplementaritySystem.Ends(ends.atStart(), ends.atEnd(), rest),
                Collections.nCopies(form.steps(), new OneStepForm.Step(rest, new double[2 * m])));

        Matrix matrix = Sampling.matrix(unknowns, j -> slack(Vectors.unit(unknowns, j), none));
        double[] q = slack(new double[unknowns], given);
        return path(
                new StaticProblem(matrix, form.free(form.steps() + 1), false)
                        .solve(q, null)
                        .z(),
                given);
    }

    private OneStepForm.Path path(double[] y, Load load) {
        double[][] z = new double[form.steps()][];
        Arrays.setAll(z, k -> Arrays.copyOfRange(y, k * m, (k + 2) * m));
        IntFunction<double[]> push = k -> Vectors.plus(
                form.ofControl().state().times(z[k]), load.forcing.get(k).x());
        if (form.problem().x0() == null) {
            List<double[]> pushes = IntStream.range(0, z.length).mapToObj(push).toList();
            OneStepForm.Path states = new StageChain(stateRows.length, 0, z.length)
                    .solve(load.ends, (k, i, row) -> StageChain.transition(stateRows, pushes.get(k), i, row));
            return new OneStepForm.Path(states.x(), z, 1);
        }
        double[][] x = new double[z.length + 1][];
        x[0] = load.ends.target();
        for (int k = 0; k < z.length; k++) {
            x[k + 1] = Vectors.plus(ofState.state().times(x[k]), push.apply(k));
        }
        return new OneStepForm.Path(x, z, 1);
    }

    private double[] slack(double[] y, Load load) {
        OneStepForm.Path path = path(y, load);
        double[] w = new double[y.length];
        for (int k = 0; k < form.steps(); k++) {
            double[] fromState = ofState.slack().times(path.x()[k]);
            double[] fromControl = form.ofControl().slack().times(path.z()[k]);
            for (int i = 0; i < 2 * m; i++) {
                w[k * m + i] +=
                        fromState[i] + fromControl[i] + load.forcing.get(k).w()[i];
            }
        }
        return w;
    }
}
