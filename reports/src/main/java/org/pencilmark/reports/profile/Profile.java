package org.pencilmark.reports.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pencilmark.reports.Text;

/**
 * A performance profile. A solver's ratio on a problem is its cost over the least cost there, and its curve at tau is
 * the share of all problems on which that ratio is at most tau.
 *
 * @param floor the cost to which lower ones were raised, or 0
 */
public record Profile(CostTable table, Options options, double floor, List<Curve> curves) {

    /**
     * How costs become ratios.
     *
     * @param floor lower costs are raised to it; if it is 0, a cost of 0 is raised to the least positive cost
     * @param maximize whether the numbers are scores, of which the highest is best
     */
    public record Options(double floor, boolean maximize) {
        public static final Options DEFAULT = new Options(0, false);

        public Options {
            if (!(floor >= 0 && Double.isFinite(floor))) {
                throw new IllegalArgumentException("the floor must be finite and not negative, but is " + floor);
            }
        }
    }

    /** A step function that starts at tau = 1, and has the value {@code fractions[k]} from {@code taus[k]} on. */
    public record Curve(String solver, double[] taus, double[] fractions) {
        public double at(double tau) {
            int k = Arrays.binarySearch(taus, tau);
            return tau < 1 ? 0 : fractions[k >= 0 ? k : -k - 2];
        }

        /** The share of the problems that the solver solves at all. */
        public double solved() {
            return fractions[fractions.length - 1];
        }

        public double lastStep() {
            return taus[taus.length - 1];
        }
    }

    public static Profile of(CostTable table, Options options) {
        double floor = options.floor() > 0 ? options.floor() : floorForZeros(table);
        double[][] costs = table.costs();
        double[] best = new double[table.problems().size()];
        Arrays.setAll(best, p -> {
            DoubleStream finite =
                    Arrays.stream(costs).mapToDouble(row -> row[p]).filter(Double::isFinite);
            return Math.max(floor, (options.maximize() ? finite.max() : finite.min()).orElse(1));
        });
        List<Curve> curves = new ArrayList<>();
        for (int s = 0; s < costs.length; s++) {
            double[] row = costs[s];
            double[] ratios = IntStream.range(0, row.length)
                    .filter(p -> Double.isFinite(row[p]))
                    .mapToDouble(p ->
                            options.maximize() ? best[p] / Math.max(floor, row[p]) : Math.max(floor, row[p]) / best[p])
                    .map(ratio -> Math.min(ratio, Double.MAX_VALUE))
                    .sorted()
                    .toArray();
            curves.add(curve(table.solvers().get(s), ratios, row.length));
        }
        return new Profile(table, options, floor, curves);
    }

    /**
     * The geometric mean of a solver's ratio to the best of the others, over the problems that it and another solve. It is
     * below 1 for a solver that leads.
     */
    public OptionalDouble ratioToOthers(String solver) {
        int own = table.solvers().indexOf(solver);
        double sign = options.maximize() ? -1 : 1;
        double[][] costs = table.costs();
        return IntStream.range(0, table.problems().size())
                .filter(p -> Double.isFinite(costs[own][p]))
                .mapToObj(p -> IntStream.range(0, costs.length)
                        .filter(s -> s != own && Double.isFinite(costs[s][p]))
                        .mapToDouble(
                                s -> sign * Math.log(Math.max(floor, costs[own][p]) / Math.max(floor, costs[s][p])))
                        .max())
                .flatMapToDouble(OptionalDouble::stream)
                .average()
                .stream()
                .map(Math::exp)
                .findFirst();
    }

    /** What was done to low costs, if anything. */
    public Optional<String> floorNote() {
        if (floor == 0) {
            return Optional.empty();
        }
        return Optional.of(
                options.floor() > 0
                        ? "Values of " + table.measure() + " below the floor of " + Text.number(floor)
                                + " were raised to it."
                        : "Some values of " + table.measure() + " are 0, so the floor is the least positive one, "
                                + Text.number(floor) + ".");
    }

    /** The largest ratio at which any curve steps. */
    public double largestRatio() {
        return curves.stream().mapToDouble(Curve::lastStep).max().orElse(1);
    }

    private static double floorForZeros(CostTable table) {
        if (Arrays.stream(table.costs()).flatMapToDouble(Arrays::stream).noneMatch(cost -> cost == 0)) {
            return 0;
        }
        return Arrays.stream(table.costs())
                .flatMapToDouble(Arrays::stream)
                .filter(cost -> cost > 0 && Double.isFinite(cost))
                .min()
                .orElse(1);
    }

    private static Curve curve(String solver, double[] sortedRatios, int problems) {
        double[] taus = new double[sortedRatios.length + 1];
        double[] fractions = new double[taus.length];
        taus[0] = 1;
        int last = 0;
        for (int k = 0; k < sortedRatios.length; k++) {
            if (sortedRatios[k] > taus[last]) {
                taus[++last] = sortedRatios[k];
            }
            fractions[last] = (k + 1.0) / problems;
        }
        return new Curve(solver, Arrays.copyOf(taus, last + 1), Arrays.copyOf(fractions, last + 1));
    }
}
