package org.pencilmark.papers.complementarity;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.complementarity.ComplementarityDatasets;
import org.pencilmark.datasets.complementarity.NcpProblems;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.complementarity.ProximalMethod;
import org.pencilmark.reference.complementarity.ProximalMethod.Rule;

/** The tables of Bnouhachem, Noor, Khalfaoui and Sheng (2009), in their own measure of the residual. */
final class ProximalTables {
    private static final int[] ORDERS = {200, 300, 400, 500, 700, 1000};

    /** Table 5: the exponent of the accuracy, then iterations and evaluations of the new method and of Xu's. */
    private static final int[][] TRAFFIC = {
        {-5, 236, 523, 401, 864},
        {-6, 306, 677, 519, 1119},
        {-7, 376, 831, 643, 1386},
        {-8, 446, 985, 757, 1632},
        {-9, 516, 1139, 877, 1892}
    };

    /** The iterations of one table on the arctangent family, for each order. */
    private record Table(String name, double largestQ, List<Integer> refined, List<Integer> xu) {}

    private static final List<Table> ARCTAN = List.of(
            new Table("Table 1", 500, List.of(223, 247, 248, 272, 261, 249), List.of(385, 416, 418, 468, 442, 423)),
            new Table("Table 2", 0, List.of(428, 422, 518, 552, 483, 514), List.of(724, 701, 857, 923, 795, 856)));

    private ProximalTables() {}

    static void traffic(Notebook notebook) {
        Ncp network = ComplementarityDatasets.NCP.curated("traffic-25").problem();
        for (int[] row : TRAFFIC) {
            trafficRow(notebook, network, Rule.BNOUHACHEM, row[0], row[1], row[2]);
            trafficRow(notebook, network, Rule.XU, row[0], row[3], row[4]);
        }
        notebook.remark(
                "The counts are iterations/evaluations. The numbering of links 29 to 37 is the best fit of nine tried, so the agreement is partly fitted.");
    }

    private static void trafficRow(
            Notebook notebook, Ncp network, Rule rule, int exponent, int iterations, int evaluations) {
        ProximalMethod method = new ProximalMethod(rule);
        Answer<?> answer = method.reduceResidual(network, Draw.powerOfTen(exponent));
        long steps = Measures.iterations(answer);
        long calls = answer.evaluations().orElseThrow();
        notebook.compare(
                method.id() + ", 1e" + exponent + ", within 12%",
                iterations + "/" + evaluations,
                steps + "/" + calls,
                Measures.within(0.12, iterations, steps) && Measures.within(0.12, evaluations, calls));
    }

    static void arctan(Notebook notebook) {
        int orders = notebook.settings().full() ? ORDERS.length : 1;
        for (Table table : ARCTAN) {
            IntStream.range(0, orders).forEach(k -> arctanRow(notebook, table, k));
        }
        notebook.remark("Ours are the medians of three draws. The orders 300 to 1000 run with --full.");
    }

    private static void arctanRow(Notebook notebook, Table table, int k) {
        List<Ncp> draws = IntStream.rangeClosed(1, 3)
                .mapToObj(seed -> NcpProblems.arctan(new Draw(Recipe.of(ORDERS[k], seed)), table.largestQ)
                        .problem())
                .toList();
        String row = table.name + ", n = " + ORDERS[k] + ": ";
        double refined = medianRow(notebook, row, draws, Rule.BNOUHACHEM, table.refined.get(k));
        double xu = medianRow(notebook, row, draws, Rule.XU, table.xu.get(k));
        double claimed = (double) table.refined.get(k) / table.xu.get(k);
        double ratio = refined / xu;
        notebook.compare(row + "the new method saves a fifth or more", claimed, ratio, ratio > 0 && ratio <= 0.8);
        notebook.disputed(
                row + "new / Xu, within 5%",
                claimed,
                ratio,
                Measures.within(0.05, claimed, ratio),
                "the gain is smaller here");
    }

    private static double medianRow(Notebook notebook, String row, List<Ncp> draws, Rule rule, int printed) {
        ProximalMethod method = new ProximalMethod(rule);
        Answer<Ncp.Solution> median = draws.stream()
                .map(problem -> method.reduceResidual(problem, 1e-7))
                .sorted(Comparator.comparingLong(Measures::iterations))
                .toList()
                .get(draws.size() / 2);
        long steps = Measures.iterations(median);
        double calls = (double) median.evaluations().orElseThrow() / steps;
        notebook.disputed(
                row + method.id() + ", within 25%",
                printed,
                steps,
                Measures.within(0.25, printed, steps),
                "the paper's draws are not known");
        notebook.compare(row + method.id() + ", evaluations a step", "just over 2", calls, calls >= 2 && calls <= 2.3);
        return steps;
    }
}
