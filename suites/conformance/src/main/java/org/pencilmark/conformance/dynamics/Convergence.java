package org.pencilmark.conformance.dynamics;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reports.Figure;

/**
 * Judges measures of error, each one number for each grid, and plots them. A measure must be within the tolerance on
 * the finest grid, must have fallen to there at the order demanded, and must not leap up once it has been small.
 */
final class Convergence {
    static final Check CLAIMS =
            Check.of("claims", "the claimed order must be at least 0.5, and the floor from 0 to 1e-4");
    static final Check ORDER = Check.of(
            "order",
            "the error, or without a known solution the change from grid to grid, must fall at the claimed order");

    private static final double LEAST_FLOOR = 1e-9;
    private static final double HIGHEST_FLOOR = 1e-4;

    /** How many tolerances a grid may reach after a coarser one was within one. */
    private static final double RELAPSE = 5;

    private final Findings findings;
    private final int[] counts;
    private final double[] widths;
    private final double tolerance;
    private final double order;
    private final double floor;
    private final List<Figure.Series> curves = new ArrayList<>();

    /** For grids of so many steps of such widths, and an answer that claims an order. */
    Convergence(Findings findings, int[] counts, double[] widths, double tolerance, double order, double... floors) {
        this.findings = findings;
        this.counts = counts;
        this.tolerance = tolerance;
        this.order = order;
        this.widths = widths;
        floor = Math.max(LEAST_FLOOR, Vectors.maxAbs(floors));
    }

    static boolean claimsAreValid(Findings findings, double order, double floor) {
        return findings.holds(
                CLAIMS,
                order >= 0.5 && Double.isFinite(order) && floor >= 0 && floor <= HIGHEST_FLOOR,
                () -> "it claims order " + order + " and floor " + floor);
    }

    /** A residual, of which only convergence is demanded, down to a floor of the judge's own. */
    void residual(Check check, double[] errors, double ownFloor) {
        if (size(check, errors)) {
            falls(check, errors, ownFloor);
        }
        draw(check.name(), errors);
        findings.error(errors[errors.length - 1]);
    }

    /** The error against a known solution, which must fall at nearly the claimed order. */
    void error(Check check, double[] errors, @Nullable Double maxOrder) {
        error(check, errors, maxOrder, 0);
    }

    /** @param erratic an error that depends on where the data's kinks lie between the nodes, and so shows no order */
    void error(Check check, double[] errors, @Nullable Double maxOrder, double erratic) {
        double ceiling = ceiling(maxOrder);
        if (size(check, errors)) {
            rate(check, errors, Math.min(0.5, need(ceiling)), 0);
        }
        rate(ORDER, errors, need(ceiling), erratic);
        draw(check.name(), errors);
        findings.error(errors[errors.length - 1]);
    }

    /**
     * Tests a claim beyond first order on the answer alone. A claim that the grids do not bear out is unverified and
     * not wrong, since no known solution vouches that they are fine enough to show it.
     *
     * @param excuse what in the problem could lower the order of a sound scheme, if anything
     */
    void selfConvergence(Refinement refinement, @Nullable Double maxOrder, Supplier<Optional<String>> excuse) {
        double ceiling = ceiling(maxOrder);
        if (ceiling <= 1) {
            return;
        }
        double allowed = Math.max(2 * floor, refinement.extrapolated(need(ceiling)));
        if (refinement.lastChange() <= allowed) {
            findings.atMost(ORDER, refinement.lastChange(), allowed);
            return;
        }
        String doubt = "the changes to the next grid, " + list(refinement.changes()) + ", do not show order " + order;
        Optional<String> reason = refinement.lastChange() <= refinement.roughness()
                ? Optional.of("the solution is not smooth on these grids")
                : excuse.get();
        reason.ifPresentOrElse(
                why -> findings.inconclusive(ORDER, doubt + ", but " + why),
                () -> findings.unverified(ORDER, doubt + "; claim less, or add a finer grid"));
    }

    private double ceiling(@Nullable Double maxOrder) {
        return maxOrder == null ? order : Math.min(order, maxOrder);
    }

    /** A measure that need only fall, at half of first order. */
    void falls(Check check, double[] errors, double ownFloor) {
        rate(check, errors, Math.min(order, 1) / 2, ownFloor);
    }

    /** The slope that shows an order on grids that are not yet asymptotic. */
    private static double need(double order) {
        return 0.85 * order - 0.15;
    }

    void plot() {
        findings.plot(new Figure(
                "Error against step size", Figure.Axis.log("step size"), Figure.Axis.log("relative error"), curves));
    }

    private boolean size(Check check, double[] errors) {
        int last = errors.length - 1;
        boolean small =
                findings.atMost(check, errors[last], tolerance, () -> "too large on the finest grid: " + list(errors));
        int resolved = IntStream.range(0, last)
                .filter(l -> errors[l] <= tolerance)
                .findFirst()
                .orElse(last);
        for (int l = resolved + 1; l < last; l++) {
            small &= findings.atMost(
                    check, errors[l], RELAPSE * tolerance, () -> "it leaps up on a middle grid: " + list(errors));
        }
        return small;
    }

    /**
     * The best earlier grid counts, since kinks make single ratios erratic. One on which the error exceeds the solution
     * proves no order: after a blow-up, any error looks like fast convergence.
     */
    private void rate(Check check, double[] errors, double need, double ownFloor) {
        int last = errors.length - 1;
        double proven = Math.max(floor, ownFloor);
        double possible = proven;
        for (int l = 0; l < last; l++) {
            double extrapolated = errors[l] * Math.pow(widths[last] / widths[l], need);
            if (errors[l] <= 1) {
                proven = Math.max(proven, extrapolated);
            } else {
                possible = Math.max(possible, Double.isNaN(extrapolated) ? Double.POSITIVE_INFINITY : extrapolated);
            }
        }
        if (errors[last] > proven && errors[last] <= possible) {
            findings.unverified(check, "it falls only from grids that are far off; add a finer one: " + list(errors));
        } else {
            findings.atMost(
                    check,
                    errors[last],
                    proven,
                    () -> String.format(
                            Locale.ROOT,
                            "it falls with slope %.2f, not %.2f or more: %s",
                            slope(errors),
                            need,
                            list(errors)));
        }
    }

    /** The steepest slope from an earlier grid to the last. */
    private double slope(double[] errors) {
        int last = errors.length - 1;
        return IntStream.range(0, last)
                .mapToDouble(l -> Math.log(errors[l] / errors[last]) / Math.log(widths[l] / widths[last]))
                .max()
                .orElseThrow();
    }

    /** Rounding errors have no slope, and would only stretch the axis. */
    private void draw(String name, double[] errors) {
        if (errors[errors.length - 1] > 1e-12) {
            curves.add(Figure.Series.line(
                    String.format(Locale.ROOT, "%s, slope %.2f", name, slope(errors)), widths, errors));
        }
    }

    private String list(double[] errors) {
        return IntStream.range(0, errors.length)
                .mapToObj(l -> String.format(Locale.ROOT, "%.2g at N = %d", errors[l], counts[l]))
                .collect(joining(", "));
    }
}
