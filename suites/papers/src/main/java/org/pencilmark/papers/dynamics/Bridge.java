package org.pencilmark.papers.dynamics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.conformance.dynamics.FlawedSchemes;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.dynamics.DynamicsDatasets;
import org.pencilmark.datasets.dynamics.SystemExpected;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.Sampling;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.dynamics.ExponentialGalerkin;
import org.pencilmark.reference.dynamics.ExponentialGalerkin.Space;
import org.pencilmark.reference.dynamics.ImplicitEuler;
import org.pencilmark.reference.dynamics.SystemSolver;
import org.pencilmark.reports.Figure;

/** Wang and Chen's comparison of their Galerkin method with time-stepping. */
final class Bridge {
    private static final int[] STEPS = {96, 384, 768};

    /** The steps that come nearest to the source's h = 0.001. */
    private static final int FINE = 9425;

    private final Case<ComplementaritySystem> given;
    private final List<Expression> exact;

    private Bridge(String name) {
        given = DynamicsDatasets.SYSTEMS.curated(name);
        exact = requireNonNull(
                given.expected(SystemExpected.class).orElseThrow().x());
    }

    static void run(Notebook notebook) {
        Bridge bridge = new Bridge("tacoma-bridge");
        SystemSolver euler = new ImplicitEuler();
        SystemSolver galerkin = new ExponentialGalerkin();
        List<Figure.Series> curves = List.of(
                bridge.column(notebook, euler, 0.88110, 0.29661, 0.15627),
                bridge.column(notebook, galerkin, 3.4227e-3, 2.1417e-4, 5.3545e-5),
                bridge.column(notebook, inSpace(Space.CONTINUOUS), 3.4367e-3, 2.1422e-4),
                bridge.column(notebook, inSpace(Space.CONSTANT), 1.1667e-2, 7.2943e-4),
                bridge.asPrinted(notebook, 9.08, 6.83, 6.54));
        notebook.remark(
                "The source prints none of the errors of x(T) marked *. They are from a second implementation.");
        notebook.plot(
                "bridge",
                new Figure(
                        "The suspension bridge",
                        Figure.Axis.log("step size"),
                        Figure.Axis.log("error of x(T)"),
                        curves));

        DynamicsExperiments.compareWithin(
                notebook, "order of the Galerkin method", 2, bridge.slope(galerkin, 384), 0.01);
        DynamicsExperiments.compareWithin(notebook, "slope of implicit Euler", 0.92334, bridge.slope(euler, 384), 0.01);
        double gain = bridge.endError(inSpace(Space.CONTINUOUS), 384) / bridge.endError(galerkin, 384);
        notebook.disputed(
                "error of the continuous space over the discontinuous",
                "orders of magnitude",
                gain,
                gain > 10,
                "they are level");

        Matrix ofEuler = bridge.errors(bridge.states(euler, FINE));
        Matrix ofGalerkin = bridge.errors(bridge.states(galerkin, FINE));
        double atEnd = Norms.frobenius(ofEuler.column(FINE)) / Norms.frobenius(ofGalerkin.column(FINE));
        double overall = Norms.frobenius(ofEuler) / Norms.frobenius(ofGalerkin);
        notebook.compare("Euler's error over Galerkin's at T, h = 0.001, at least", 2356.5, atEnd, atEnd >= 2356.5);
        notebook.disputed(
                "the same in L2",
                2.2168e7,
                overall,
                Math.abs(overall / 2.2168e7 - 1) < 0.5,
                "the source's may be a ratio of squares");

        Bridge game = new Bridge("zero-sum-game");
        double ofGame = game.overallSlope(galerkin);
        double eulerOnGame = game.overallSlope(euler);
        String otherData = "the source's matrices are not printed, and ours differ";
        notebook.disputed(
                "the game: order of the Galerkin method", 1.0076, ofGame, Math.abs(ofGame - 1.0076) < 0.1, otherData);
        notebook.disputed(
                "the game: order of implicit Euler", "about 0", eulerOnGame, Math.abs(eulerOnGame) < 0.1, otherData);
    }

    private static SystemSolver inSpace(Space space) {
        return new ExponentialGalerkin(new ExponentialGalerkin.Options(space));
    }

    private Figure.Series column(Notebook notebook, SystemSolver solver, double... known) {
        return column(notebook, solver.id(), known, l -> endError(solver, STEPS[l]));
    }

    private Figure.Series asPrinted(Notebook notebook, double... known) {
        ComplementaritySystem problem = given.problem();
        List<Matrix> x = FlawedSchemes.galerkinAsPrinted(problem.withGrids(problem.horizon(), STEPS))
                .orElseThrow()
                .x();
        return column(
                notebook,
                "the matrix as printed",
                known,
                l -> Norms.frobenius(errors(x.get(l)).column(STEPS[l])));
    }

    private Figure.Series column(Notebook notebook, String name, double[] known, IntToDoubleFunction error) {
        double[] errors = Vectors.of(known.length, error);
        for (int l = 0; l < known.length; l++) {
            DynamicsExperiments.compareWithin(notebook, name + ", N = " + STEPS[l] + " *", known[l], errors[l], 0.01);
        }
        return Figure.Series.line(
                name, Vectors.of(known.length, l -> given.problem().horizon() / STEPS[l]), errors);
    }

    private double slope(SystemSolver solver, int steps) {
        return Math.log(endError(solver, steps) / endError(solver, 2 * steps)) / Math.log(2);
    }

    private double overallSlope(SystemSolver solver) {
        return Math.log(errors(states(solver, 16)).maxAbs()
                        / errors(states(solver, 128)).maxAbs())
                / Math.log(8);
    }

    private double endError(SystemSolver solver, int steps) {
        return Norms.frobenius(errors(states(solver, steps)).column(steps));
    }

    private Matrix states(SystemSolver solver, int steps) {
        return solver.solveOn(given.problem(), steps).orElseThrow().x();
    }

    private Matrix errors(Matrix x) {
        double[][] known = Sampling.of(exact, new Axis(0, given.problem().horizon(), x.cols() - 1));
        return x.minus(Matrix.ofRows(known).transpose());
    }
}
