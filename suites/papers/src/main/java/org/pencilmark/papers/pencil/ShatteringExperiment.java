package org.pencilmark.papers.pencil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.datasets.pencil.ModelPencils;
import org.pencilmark.datasets.pencil.PencilDatasets;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.pencil.RandomizedDiagonalization;
import org.pencilmark.reference.pencil.RandomizedDiagonalization.Method;
import org.pencilmark.reference.pencil.RandomizedDiagonalization.Options;
import org.pencilmark.reference.pencil.RandomizedDiagonalization.Outcome;

/** The experiments of Demmel, Dumitriu and Schneider. Each run is one attempt, with a seed of its own. */
final class ShatteringExperiment {
    private ShatteringExperiment() {}

    static void run(Notebook notebook) {
        models(notebook);
        oneInfinite(notebook, 1e-5);
        oneInfinite(notebook, 1e-10);
        singular(notebook);
    }

    private static void models(Notebook notebook) {
        boolean full = notebook.settings().full();
        int n = full ? 50 : 16;
        int count = full ? 30 : 7;
        double[] tolerances = {1e-2, 1e-3, 1e-4};
        for (String name : List.of("planted", "Jordan")) {
            List<Outcome> all = new ArrayList<>();
            long failures = 0;
            for (double tolerance : tolerances) {
                PencilDiagonalization problem = name.equals("planted")
                        ? ModelPencils.planted(new Draw(Recipe.of(n, 1)), tolerance)
                        : ModelPencils.jordan(n, tolerance);
                List<Outcome> runs = runs(Method.RPD, problem, 1, count);
                failures += runs.stream()
                        .filter(outcome -> outcome.error() > tolerance)
                        .count();
                all.addAll(runs);
            }
            String row = "6.1, " + name + ", n = " + n + ": ";
            notebook.compare(
                    row + "failures at 1e-2, 1e-3, 1e-4",
                    "few in 500",
                    failures + " of " + all.size(),
                    failures <= 0.05 * all.size());
            double work = median(all, outcome -> outcome.effort().work());
            notebook.compare(row + "work over the least possible", "near 1", work, work <= 2);
            int fallbacks = all.stream()
                    .mapToInt(outcome -> outcome.effort().fallbacks())
                    .sum();
            notebook.compare(row + "parts left to QZ", 0, fallbacks, fallbacks == 0);
            double smaller = Measures.median(all.stream()
                    .flatMap(outcome -> outcome.effort().splits().stream())
                    .mapToDouble(share -> Math.min(share, 1 - share)));
            notebook.remark(
                    row + "the smaller side of a split holds a median share of " + Display.number(smaller) + ".");
        }
    }

    private static void oneInfinite(Notebook notebook, double tolerance) {
        int n = notebook.settings().full() ? 120 : 32;
        PencilDiagonalization problem = ModelPencils.oneInfinite(new Draw(Recipe.of(n, 1)), tolerance);
        List<Outcome> rpd = runs(Method.RPD, problem, n / 4, 5);
        List<Outcome> sign = runs(Method.SIGN, problem, n / 4, 5);
        double ofRpd = median(rpd, Outcome::error);
        double ofSign = median(sign, Outcome::error);
        String row = "6.2, n = " + n + " for 1000, at " + Display.number(tolerance) + ": ";
        String errors = Display.number(ofRpd) + ", " + Display.number(ofSign);
        if (tolerance > 1e-6) {
            notebook.compare(
                    row + "errors of rpd and sign", "both succeed", errors, Math.max(ofRpd, ofSign) <= tolerance);
            return;
        }
        notebook.compare(row + "errors of rpd and sign", "both fail", errors, Math.min(ofRpd, ofSign) > tolerance);
        notebook.disputed(
                row + "error of sign over that of rpd",
                "about 10",
                ofSign / ofRpd,
                ofSign >= 5 * ofRpd,
                "both errors come mostly from S = B T");
        List<Complex> truth = Distances.smallest(byQz(problem), n - 1);
        ToDoubleFunction<Outcome> miss = outcome -> Arrays.stream(Distances.paired(
                                truth, Distances.smallest(outcome.solution().eigenvalues(), n - 1)))
                        .sum()
                / (n - 1);
        double ratio = median(sign, miss) / median(rpd, miss);
        notebook.compare(
                row + "eigenvalue error of sign over that of rpd", "only rpd is accurate", ratio, ratio >= 1000);
    }

    private static void singular(Notebook notebook) {
        PencilDiagonalization problem =
                PencilDatasets.DIAGONALIZATION.curated("lotz-noferini").problem();
        double ofRpd = median(
                runs(Method.RPD, problem, 1, notebook.settings().full() ? 500 : 25),
                outcome -> fromOne(outcome.solution().eigenvalues()));
        notebook.compare("6.3: error of the eigenvalue 1 by rpd", "5 digits", ofRpd, ofRpd <= 1e-4);
        double ofQz = fromOne(byQz(problem));
        notebook.compare("6.3: error of the eigenvalue 1 by QZ", "14 digits", ofQz, ofQz <= 1e-12);
    }

    /** QZ with no test for singularity, as in the paper. */
    private static ComplexVector byQz(PencilDiagonalization problem) {
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.withoutVectors(problem.a(), problem.b());
        return new GeneralizedEigen.Solution(pairs.alpha(), pairs.beta(), null).eigenvalues();
    }

    private static double fromOne(ComplexVector values) {
        return values.stream()
                .mapToDouble(value -> value.minus(Complex.ONE).abs())
                .min()
                .orElseThrow();
    }

    private static List<Outcome> runs(Method method, PencilDiagonalization problem, int leaf, int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> new RandomizedDiagonalization(method, new Options(seed, leaf)).once(problem))
                .toList();
    }

    private static double median(List<Outcome> outcomes, ToDoubleFunction<Outcome> figure) {
        return Measures.median(outcomes.stream().mapToDouble(figure));
    }
}
