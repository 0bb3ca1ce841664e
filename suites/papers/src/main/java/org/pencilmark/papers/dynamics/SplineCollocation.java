package org.pencilmark.papers.dynamics;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.dynamics.DynamicsDatasets;
import org.pencilmark.datasets.dynamics.PdaeExpected;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.Sampling;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.dynamics.Collocation;
import org.pencilmark.reference.dynamics.Collocation.Layout;
import org.pencilmark.reports.Figure;

/** Gaidomak's tables, and the stability theorem that they do not test. */
final class SplineCollocation {
    private static final int[] INTERVALS = {12, 24, 48, 96};

    private SplineCollocation() {}

    static void tables(Notebook notebook) {
        for (String name : List.of("gaidomak-1", "gaidomak-1-wide", "gaidomak-2", "gaidomak-2-large")) {
            Case<Pdae> given = DynamicsDatasets.PDAES.curated(name);
            for (JsonNode row : requireNonNull(given.provenance().printed()).get("table")) {
                int nx = row.get("nx").asInt();
                int nt = row.get("nt").asInt();
                Collocation.Options scheme = new Collocation.Options(
                        Layout.SLIDING, row.get("m1").asInt(), row.get("m2").asInt());
                DynamicsExperiments.compareWithin(
                        notebook,
                        String.format(
                                Locale.ROOT,
                                "table %s, row %d: %d x %d intervals, degrees (%d, %d)",
                                name.startsWith("gaidomak-1") ? 1 : 2,
                                row.get("row").asInt(),
                                nx,
                                nt,
                                scheme.degreeInX(),
                                scheme.degreeInT()),
                        row.get("error").asDouble(),
                        error(given, scheme, nx, nt),
                        0.02);
            }
        }
        notebook.remark("Each figure is the largest error at a node, and agrees if it is within 2%.");
    }

    static void stability(Notebook notebook) {
        Case<Pdae> wave = DynamicsDatasets.PDAES.curated("advection");
        List<Figure.Series> curves = new ArrayList<>();
        for (Layout layout : List.of(Layout.SLIDING, Layout.RADAU)) {
            for (int degree = 2; degree <= 4; degree++) {
                Collocation.Options scheme = new Collocation.Options(layout, degree, degree);
                double[] errors = Arrays.stream(INTERVALS)
                        .mapToDouble(n -> error(wave, scheme, n, n))
                        .toArray();
                String name = (layout == Layout.SLIDING ? "Gaidomak's scheme" : "Radau points") + ", degree " + degree;
                String ours = Arrays.stream(errors).mapToObj(Display::number).collect(joining(", "));
                boolean converges = errors[errors.length - 1] < errors[0] / 8;
                if (layout == Layout.SLIDING && degree > 2) {
                    notebook.disputed(name, "stable", ours, converges, "it diverges");
                } else {
                    notebook.compare(name, layout == Layout.SLIDING ? "stable" : "(ours: stable)", ours, converges);
                }
                curves.add(Figure.Series.line(name, Vectors.of(errors.length, l -> 1.0 / INTERVALS[l]), errors));
            }
        }
        double fifth = leastRealPart(5);
        double sixth = leastRealPart(6);
        notebook.compare("least real part of an eigenvalue of the weights, degree 5", "positive", fifth, fifth > 0);
        notebook.disputed("the same, degree 6", "positive", sixth, sixth > 0, "the proof assumes it");
        notebook.remark("The errors are those of u_t + u_x / 2 = 0 with 12, 24, 48 and 96 intervals each way.");
        notebook.plot(
                "spline-stability",
                new Figure(
                        "One wave at Courant number 1/2",
                        Figure.Axis.log("step size"),
                        Figure.Axis.log("largest error"),
                        curves));
    }

    private static double leastRealPart(int degree) {
        return Arrays.stream(
                        Eigen.valuesOf(Collocation.equidistantWeights(degree)).re())
                .min()
                .orElseThrow();
    }

    private static double error(Case<Pdae> given, Collocation.Options scheme, int nx, int nt) {
        Matrix exact = Sampling.of(
                given.expected(PdaeExpected.class).orElseThrow().u(),
                given.problem().mesh(nx, nt));
        return new Collocation(scheme)
                .solveOn(given.problem(), nx, nt)
                .orElseThrow()
                .minus(exact)
                .maxAbs();
    }
}
