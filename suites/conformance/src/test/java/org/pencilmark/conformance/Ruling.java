package org.pencilmark.conformance;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Figure;

/**
 * A judgement, without the digits that depend on the processor.
 *
 * @param error the answer's error, if it is far beyond rounding errors
 * @param figures the titles and legends of the plots
 */
record Ruling(String verdict, @Nullable Double error, List<Finding> findings, List<String> figures) {
    private static final double RELATIVE_SLACK = 1e-3;

    /** LAPACK's own rounding errors can move a measured value by this share of its limit. */
    private static final double NOISE = 0.2;

    private static final Pattern FRACTION = Pattern.compile("-?\\d+(\\.\\d+(e-?\\d+)?|e-?\\d+)");

    /** @param says the check, its outcome and its explanation */
    record Finding(String says, double value, double limit) {
        static Finding of(CheckResult check) {
            String outcome = check.inconclusive() ? " is inconclusive" : check.passed() ? " passes" : " fails";
            String detail = check.detail() == null
                    ? ""
                    : ": " + FRACTION.matcher(check.detail()).replaceAll("#");
            return new Finding(
                    check.id().replaceFirst(".*\\.", "") + outcome + detail,
                    rounded(check.value()),
                    rounded(check.limit()));
        }

        boolean agreesWith(Finding other) {
            return says.equals(other.says)
                    && near(limit, other.limit, 0)
                    && near(value, other.value, Double.isFinite(limit) ? NOISE * Math.abs(limit) : 0);
        }
    }

    static Ruling of(Judgement judgement) {
        double error = judgement.error().orElse(0);
        boolean gross = judgement.failures().stream()
                .anyMatch(check -> check.value() > 100 * check.limit() && check.limit() > 0);
        return new Ruling(
                judgement.verdict().toString(),
                gross && error > 1e-9 ? rounded(error) : null,
                judgement.checks().stream()
                        .filter(Ruling::saysSomething)
                        .map(Finding::of)
                        .toList(),
                judgement.figures().stream().map(Ruling::caption).toList());
    }

    List<String> checks() {
        return findings.stream()
                .map(finding -> finding.says.substring(0, finding.says.indexOf(' ')))
                .toList();
    }

    boolean agreesWith(@Nullable Ruling other) {
        return other != null
                && verdict.equals(other.verdict)
                && near(requireNonNullElse(error, 0.0), requireNonNullElse(other.error, 0.0), 0)
                && figures.equals(other.figures)
                && findings.size() == other.findings.size()
                && IntStream.range(0, findings.size())
                        .allMatch(k -> findings.get(k).agreesWith(other.findings.get(k)));
    }

    /** A condition that holds has nothing to compare. */
    private static boolean saysSomething(CheckResult check) {
        return !check.passed() || check.limit() != 0;
    }

    private static String caption(Figure figure) {
        return figure.series().stream()
                .map(series -> series.name() + " (" + series.x().length + ")")
                .collect(joining(", ", figure.title() + ": ", ""));
    }

    private static boolean near(double stored, double found, double noise) {
        return Double.isFinite(stored)
                ? Math.abs(found - stored) <= RELATIVE_SLACK * Math.abs(stored) + noise
                : Double.compare(stored, found) == 0;
    }

    private static double rounded(double x) {
        return Double.isFinite(x)
                ? BigDecimal.valueOf(x).round(new MathContext(5)).doubleValue()
                : x;
    }
}
