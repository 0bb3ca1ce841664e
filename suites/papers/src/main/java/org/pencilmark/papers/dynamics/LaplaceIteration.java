package org.pencilmark.papers.dynamics;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.dynamics.DynamicsDatasets;
import org.pencilmark.datasets.dynamics.SystemProblems;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.Parallel;
import org.pencilmark.reference.dynamics.Contour;
import org.pencilmark.reference.dynamics.ImplicitEuler;
import org.pencilmark.reference.dynamics.WaveformLaplace;
import org.pencilmark.reference.dynamics.WaveformLaplace.Variant;
import org.pencilmark.reports.Figure;

/** Wu and Chen's claims for their contour and their iteration. */
final class LaplaceIteration {
    private static final String SECOND =
            "The source prints none of the figures marked *. They are from a second implementation.";
    private static final int[] POINTS = {9, 25, 64, 100};
    private static final double[] ANGLES = {0, 0.34, 0.7};
    private static final double[][] CONTOUR_ERRORS = {
        {2.5e-3, 2.4e-5, 2.5e-8, 2.8e-10}, {4.8e-3, 1.2e-4, 6.7e-7, 2.8e-8}, {6.2e-2, 1.2e-2, 2.0e-3, 7.9e-4}
    };

    /** The sweeps until x is within min(h, d^2) / 50, 1e-8 and 1e-12 of its limit, for the mesh width d = 1 / cells. */
    private record Counts(int cells, int steps, List<Integer> sweeps) {}

    private static final List<Counts> SIGNORINI = List.of(
            new Counts(10, 100, List.of(4, 8, 11)),
            new Counts(10, 200, List.of(4, 8, 11)),
            new Counts(10, 400, List.of(4, 8, 11)),
            new Counts(20, 200, List.of(8, 12, 17)),
            new Counts(25, 200, List.of(9, 15, 20)));

    private LaplaceIteration() {}

    static void contour(Notebook notebook) {
        double[] bound = Vectors.of(POINTS.length, k -> Math.exp(-2.06 * Math.sqrt(POINTS[k])) / Math.sqrt(POINTS[k]));
        double[] abscissae = Vectors.of(POINTS.length, k -> POINTS[k]);
        List<Figure.Series> curves =
                new ArrayList<>(List.of(Figure.Series.line("exp(-2.06 sqrt P) / sqrt P", abscissae, bound)));
        for (int a = 0; a < ANGLES.length; a++) {
            double angle = ANGLES[a];
            double[] errors = Vectors.of(POINTS.length, k -> contourError(POINTS[k], angle));
            for (int k = 0; k < POINTS.length; k++) {
                DynamicsExperiments.compareWithin(
                        notebook, "angle " + angle + ", P = " + POINTS[k] + " *", CONTOUR_ERRORS[a][k], errors[k], 0.1);
            }
            double excess = Vectors.maxAbs(Vectors.dividedBy(errors, bound));
            notebook.disputed(
                    "angle " + angle + ": error over the stated bound",
                    "about 1",
                    excess,
                    excess <= 4,
                    angle == 0 ? "" : "the bound holds for a real spectrum only");
            curves.add(Figure.Series.line("angle " + angle, abscissae, errors));
        }
        notebook.remark(SECOND);
        notebook.plot(
                "laplace-contour",
                new Figure("The error of the hyperbola", Figure.Axis.linear("P"), Figure.Axis.log("error"), curves));
    }

    static void leastElement(Notebook notebook) {
        Case<ComplementaritySystem> given = DynamicsDatasets.SYSTEMS.curated("wu-chen-small");
        int steps = 512;
        for (JsonNode entry : requireNonNull(given.provenance().printed()).get("stepMatrices")) {
            Matrix printed =
                    Matrix.of(4, 4, (i, j) -> entry.get("K").get(i).get(j).asDouble());
            double corrected = ImplicitEuler.stepMatrix(given.problem(), steps)
                    .minus(printed)
                    .maxAbs();
            double labelled = ImplicitEuler.stepMatrix(given.problem(), steps / 2)
                    .minus(printed)
                    .maxAbs();
            String claim =
                    "D + h C (I - hA)^-1 B under the label " + entry.get("h").asText();
            notebook.disputed(
                    claim + ": distance", "below 5e-5", labelled, labelled <= 5e-5, "the label is a misprint");
            notebook.compare("the same with half that step", "below 5e-5", corrected, corrected <= 5e-5);
            steps /= 2;
        }
        boolean solves = new ImplicitEuler().solve(given.problem()).isSolved();
        notebook.disputed(
                "implicit Euler",
                "breaks down at t = 0.75",
                solves ? "solves it" : "breaks down",
                !solves,
                "x0 is not printed and g is garbled, so the data are ours");
        Answer<?> strong = new WaveformLaplace()
                .solve(DynamicsDatasets.SYSTEMS.curated("strong-coupling").problem());
        notebook.disputed(
                "theorem 2.3, with D = 0.001",
                "converges for every step",
                strong.status(),
                strong.isSolved(),
                "sweeps need h |C B| |D^-1| below about 2");
    }

    static void signorini(Notebook notebook) {
        List<Figure.Series> curves = new ArrayList<>();
        for (Counts row : SIGNORINI) {
            ComplementaritySystem problem = SystemProblems.signorini(row.cells, row.steps / 4, row.steps / 2, row.steps)
                    .problem();
            List<Matrix> history = new WaveformLaplace(
                            new WaveformLaplace.Options(Variant.PLAIN, 25, row.steps, Parallel.defaultThreads()))
                    .sweeps(problem, row.steps);
            double[] errors = history.stream()
                    .mapToDouble(x -> x.minus(history.get(history.size() - 1)).maxAbs())
                    .toArray();
            double loosest = Math.min(problem.horizon() / row.steps, 1.0 / (row.cells * row.cells)) / 50;
            List<Integer> sweeps = Stream.of(loosest, 1e-8, 1e-12)
                    .map(bound -> 1
                            + (int) Arrays.stream(errors)
                                    .takeWhile(error -> error > bound)
                                    .count())
                    .toList();
            String name = "d = 1/" + row.cells + ", N = " + row.steps;
            notebook.compare(
                    name + " *",
                    row.sweeps,
                    sweeps,
                    IntStream.range(0, sweeps.size()).allMatch(k -> Math.abs(sweeps.get(k) - row.sweeps.get(k)) <= 1));
            curves.add(Figure.Series.line(name, Vectors.of(errors.length, k -> k + 1), errors));
        }
        notebook.remark(
                "Sweeps until x is within min(h, d^2) / 50, 1e-8 and 1e-12 of its limit, with P = 25 and one window.");
        notebook.remark("As the source says, they do not depend on h, and grow as the mesh width d shrinks.");
        notebook.remark(SECOND);
        notebook.plot(
                "signorini-sweeps",
                new Figure(
                        "The Signorini problem",
                        Figure.Axis.linear("sweep"),
                        Figure.Axis.log("distance from the limit"),
                        curves));
    }

    /** The largest error in (e^lambda - 1) / lambda, over 200 moduli from 0.01 to 1000 on a ray. */
    private static double contourError(int points, double angle) {
        Contour contour = Contour.hyperbola(points, 1);
        return Vectors.max(200, k -> {
            Complex lambda =
                    Complex.polar(Math.pow(10, -2 + 5.0 * k / 199), angle).negate();
            Complex sum = Complex.ZERO;
            for (int p = 0; p <= points; p++) {
                Complex z = contour.nodes().get(p);
                Complex term = contour.weights().get(p).times(phi(z)).dividedBy(2);
                sum = sum.plus(term.dividedBy(z.minus(lambda)))
                        .plus(term.conjugate().dividedBy(z.conjugate().minus(lambda)));
            }
            return sum.minus(phi(lambda)).abs();
        });
    }

    private static Complex phi(Complex z) {
        return z.exp().minus(Complex.ONE).dividedBy(z);
    }
}
