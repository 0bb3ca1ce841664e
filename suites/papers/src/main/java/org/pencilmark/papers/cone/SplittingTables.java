package org.pencilmark.papers.cone;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.datasets.cone.ConeProblems;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.cone.EnumerativeHybrid;
import org.pencilmark.reference.cone.ProjectedGradient;
import org.pencilmark.reference.cone.Splitting;
import org.pencilmark.reference.cone.Splitting.Variant;

/** The tables of the splitting methods, from the canonical start. The paper's count of iterations is the LCPs plus one. */
final class SplittingTables {
    /** The paper's stop leaves residuals far above the default tolerance. */
    private static final double TOLERANCE = 1e-4;

    private static final int[] ORDERS = {10, 100, 1000};

    /** A random test, with what is printed for each order. */
    private record RandomTest(int number, double[] lambda, int[] iterations) {}

    /** What is printed for a stiffness matrix H: on -H, then on H over its largest entry, then for the two baselines. */
    private record Stiffness(
            int number,
            double lambdaA,
            int iterationsA,
            double leastSlack,
            double lambdaB,
            int iterationsB,
            double spg,
            double sbas) {}

    private static final List<RandomTest> RANDOM = List.of(
            new RandomTest(1, new double[] {-10.63, -10.58, -10.61}, new int[] {12, 9, 9}),
            new RandomTest(2, new double[] {-2.595, -4.797, -5.251}, new int[] {26, 11, 9}),
            new RandomTest(4, new double[] {65.63, 584.5, 5617}, new int[] {12, 10, 8}),
            new RandomTest(5, new double[] {15.45, 268.1, 2765}, new int[] {8, 8, 7}));

    private static final List<Stiffness> STIFFNESS = List.of(
            new Stiffness(2, -6.15318, 72, -1.21102e-6, 1.02480, 79, 1.04140, 1.02480),
            new Stiffness(4, -6.62140, 201, -1.77936e-6, 1.19001, 593, 1.19001, 1.19001),
            new Stiffness(5, -619.116, 29, -1.26523e-5, 0.857875, 33, 1.02522, 0.857875));

    private SplittingTables() {}

    static void run(Notebook notebook) {
        random(notebook);
        for (Stiffness printed : STIFFNESS) {
            HarwellBoeing.read(printed.number, notebook).ifPresent(h -> stiffness(notebook, printed, h));
        }
        notebook.remark(
                "Tables 8 and 9, whose rows of two iterations appear not to have converged, and the five larger matrices are left out.");
    }

    private static void random(Notebook notebook) {
        for (RandomTest test : RANDOM) {
            for (int k = 0; k < ORDERS.length; k++) {
                ConeEigen problem =
                        ConeProblems.iusem(test.number, ORDERS[k]).problem().withTolerance(TOLERANCE);
                Variant variant = test.number < 3 ? Variant.A1 : Variant.B1;
                Answer<ConeEigen.Solution> answer = split(problem, variant);
                String name = "test " + test.number + ", n = " + ORDERS[k] + ", ";
                String dispute = ORDERS[k] < 1000 ? "the paper's random matrices are not published" : "";
                double lambda = lambda(answer);
                notebook.disputed(
                        name + "lambda",
                        test.lambda[k],
                        lambda,
                        Measures.within(0.02, test.lambda[k], lambda),
                        dispute);
                notebook.disputed(
                        name + "iterations",
                        test.iterations[k],
                        iterations(answer),
                        Math.abs(iterations(answer) - test.iterations[k]) <= 3,
                        dispute);
                if (variant == Variant.B1
                        && (ORDERS[k] < 1000 || notebook.settings().full())) {
                    sameValue(notebook, name + "shifted a1", lambda, split(problem, Variant.A1));
                    sameValue(
                            notebook,
                            name + "semismooth Newton",
                            lambda,
                            new EnumerativeHybrid(new EnumerativeHybrid.Options(true, 0, 0))
                                    .solve(problem.withTolerance(1e-8)));
                }
            }
        }
        notebook.remark(
                "On random matrices eigenvalues agree within 2%, and iterations within 3. The comparisons with b1 at n = 1000 run with --full.");
    }

    private static void stiffness(Notebook notebook, Stiffness printed, Matrix h) {
        String name = "bcsstk0" + printed.number + ", ";
        ConeEigen negative = problem(h.negate());
        ConeEigen positive = problem(HarwellBoeing.scaled(h));
        for (Variant variant : Variant.values()) {
            boolean ofNegative = variant == Variant.A1 || variant == Variant.A2;
            Answer<ConeEigen.Solution> answer = split(ofNegative ? negative : positive, variant);
            String method = name + variant.name().toLowerCase(Locale.ROOT) + ", ";
            sixDigits(notebook, method + "lambda", ofNegative ? printed.lambdaA : printed.lambdaB, lambda(answer), "");
            int count = ofNegative ? printed.iterationsA : printed.iterationsB;
            notebook.compare(
                    method + "iterations", count, iterations(answer), Math.abs(iterations(answer) - count) <= 2);
        }
        String unstated = "the paper does not give this method's steps, and there are many eigenvalues";
        ConeEigen accurate = positive.withTolerance(1e-8);
        sixDigits(
                notebook,
                name + "SPG, lambda",
                printed.spg,
                lambda(new ProjectedGradient(ProjectedGradient.Rule.SPECTRAL_PROJECTED_GRADIENT).solve(accurate)),
                unstated);
        sixDigits(
                notebook,
                name + "SBAS, lambda",
                printed.sbas,
                lambda(new ProjectedGradient(ProjectedGradient.Rule.BLOCK_ACTIVE_SET).solve(accurate)),
                "");
        double leastSlack = split(negative, Variant.A1)
                .solution()
                .map(s -> Arrays.stream(negative.pencil().at(s.lambda()).times(s.x()))
                        .min()
                        .orElseThrow())
                .orElse(Double.NaN);
        notebook.compare(
                name + "a1, least w",
                printed.leastSlack,
                leastSlack,
                Measures.within(1e-3, printed.leastSlack, leastSlack));
    }

    private static ConeEigen problem(Matrix a) {
        return new ConeEigen(ConePencil.linear(a)).withTolerance(TOLERANCE);
    }

    private static Answer<ConeEigen.Solution> split(ConeEigen problem, Variant variant) {
        return new Splitting(Splitting.Options.paper(variant)).solve(problem);
    }

    private static void sameValue(Notebook notebook, String method, double lambda, Answer<ConeEigen.Solution> other) {
        notebook.compare(method + ", lambda", "as b1", lambda(other), Measures.within(1e-4, lambda, lambda(other)));
    }

    private static void sixDigits(Notebook notebook, String claim, double paper, double ours, String dispute) {
        String printed = String.format(Locale.ROOT, "%.6g", paper);
        String found = String.format(Locale.ROOT, "%.6g", ours);
        notebook.disputed(claim, printed, found, found.equals(printed), dispute);
    }

    private static double lambda(Answer<ConeEigen.Solution> answer) {
        return answer.solution().map(ConeEigen.Solution::lambda).orElse(Double.NaN);
    }

    private static long iterations(Answer<?> answer) {
        return answer.iterations().orElse(-2) + 1;
    }
}
