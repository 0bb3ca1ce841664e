package org.pencilmark.conformance.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Figure;
import org.pencilmark.reports.Verdict;

/**
 * What a judge finds about one answer. A check may be recorded many times, and keeps its worst result. NaN fails every
 * check. Each recording method returns whether that result passed, so that a judge can stop where it cannot go on.
 */
public final class Findings {
    private final Map<Check, Finding> findings = new LinkedHashMap<>();
    private final List<Figure> figures = new ArrayList<>();
    private boolean verified = true;
    private @Nullable Double error;

    /** From best to worst. */
    private enum Outcome {
        PASSED,
        INCONCLUSIVE,
        FAILED
    }

    private record Finding(
            Outcome outcome,
            double value,
            double limit,
            @Nullable String detail) {
        private static final Comparator<Finding> SEVERITY =
                Comparator.comparing(Finding::outcome).thenComparingDouble(Finding::ratio);

        double ratio() {
            return limit > 0 ? value / limit : value;
        }
    }

    /** Records a measured value, which passes up to a limit. */
    public boolean atMost(Check check, double value, double limit) {
        return record(check, new Finding(value <= limit ? Outcome.PASSED : Outcome.FAILED, value, limit, null));
    }

    /** As {@link #atMost(Check, double, double)}, with words that say where, if it fails. */
    public boolean atMost(Check check, double value, double limit, Supplier<String> where) {
        return value <= limit
                ? atMost(check, value, limit)
                : record(check, new Finding(Outcome.FAILED, value, limit, where.get()));
    }

    /** Records a condition, as the value 0 or 1 against the limit 0. */
    public boolean holds(Check check, boolean condition, Supplier<String> otherwise) {
        return atMost(check, condition ? 0 : 1, 0, otherwise);
    }

    /** Records that a check cannot decide. That fails nothing, but it is shown and counted. */
    public void inconclusive(Check check, String why) {
        record(check, new Finding(Outcome.INCONCLUSIVE, Double.NaN, Double.NaN, why));
    }

    /** As {@link #inconclusive}, for a check without which the answer cannot be called right. */
    public void unverified(Check check, String why) {
        inconclusive(check, why);
        verified = false;
    }

    /** Checks that a vector has a length, and finite entries. */
    public boolean wellFormed(String name, double[] x, int length) {
        return hasLength(name, x.length, length) && isFinite(name, Vectors.isFinite(x));
    }

    public boolean wellFormed(String name, ComplexVector x, int length) {
        return hasLength(name, x.size(), length) && isFinite(name, x.isFinite());
    }

    /** Checks that a matrix has a shape, and finite entries. */
    public boolean wellFormed(String name, Matrix a, int rows, int cols) {
        return holds(
                        Check.SHAPE,
                        a.rows() == rows && a.cols() == cols,
                        () -> name + " is " + a.shape() + ", not " + rows + " x " + cols)
                && isFinite(name, a.isFinite());
    }

    /** As {@link #wellFormed(String, Matrix, int, int)}, for a matrix that must also be real. */
    public boolean wellFormedReal(String name, Matrix a, int rows, int cols) {
        return wellFormed(name, a, rows, cols) && holds(Check.SHAPE, a.isReal(), () -> name + " is complex, not real");
    }

    public boolean hasLength(String name, int actual, int length) {
        return holds(Check.SHAPE, actual == length, () -> name + " has length " + actual + ", not " + length);
    }

    public boolean isFinite(String name, boolean finite) {
        return holds(Check.FINITE, finite, () -> name + " has an entry that is NaN or infinite");
    }

    /** States the answer's error, for profiles of accuracy. Without it, the error is the largest ratio of a value to its limit. */
    public void error(double value) {
        error = value;
    }

    /** Adds a plot to the report. Only those of curated cases and of the examples of failures are kept. */
    public void plot(Figure figure) {
        figures.add(figure);
    }

    /** Whether a check that binds every solver has failed. */
    public boolean anyFailed() {
        return findings.entrySet().stream()
                .anyMatch(entry ->
                        entry.getKey().role() == Check.Role.BINDING && entry.getValue().outcome == Outcome.FAILED);
    }

    /** Takes over the findings of a judgement that was made apart, such as the better of two. */
    public void addAll(Findings other) {
        other.findings.forEach(this::record);
        figures.addAll(other.figures);
        verified &= other.verified;
        error = other.error != null ? other.error : error;
    }

    Judgement conclude(Kind<?, ?> kind, boolean structureBinds) {
        List<CheckResult> results = new ArrayList<>();
        findings.forEach((check, finding) -> results.add(new CheckResult(
                check.idIn(kind),
                finding.value,
                finding.limit,
                finding.outcome != Outcome.FAILED,
                finding.outcome == Outcome.INCONCLUSIVE,
                check.role() == Check.Role.INFORMATION || (check.role() == Check.Role.STRUCTURE && !structureBinds),
                finding.outcome == Outcome.PASSED ? null : check.demand(),
                finding.detail)));
        Verdict verdict = results.stream().anyMatch(CheckResult::fails)
                ? Verdict.WRONG
                : verified ? Verdict.PASS : Verdict.UNVERIFIED;
        OptionalDouble worst = findings.entrySet().stream()
                .filter(entry -> entry.getKey().role() == Check.Role.BINDING && entry.getValue().limit > 0)
                .mapToDouble(entry -> entry.getValue().ratio())
                .max();
        return new Judgement(verdict, results, error != null ? OptionalDouble.of(error) : worst, figures);
    }

    private boolean record(Check check, Finding finding) {
        findings.merge(check, finding, BinaryOperator.maxBy(Finding.SEVERITY));
        return finding.outcome != Outcome.FAILED;
    }
}
