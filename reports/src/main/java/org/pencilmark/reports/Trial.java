package org.pencilmark.reports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * One solver on one case: a line of a results file.
 *
 * @param caseId for a generated case, the generator's id, then {@code #} and a number
 * @param seconds the median time of one solve
 * @param samples the times of which that is the median
 * @param clock what took them: {@code jmh}, {@code provider} or {@code round-trip}
 * @param error the kind's measure of the answer's accuracy
 * @param known whether the baseline lists this failure
 * @param example the smallest case found so far that fails in the same way
 */
public record Trial(
        String provider,
        String solver,
        String kind,
        @JsonProperty("case") String caseId,
        Verdict verdict,
        List<CheckResult> checks,
        @Nullable Double seconds,
        double @Nullable [] samples,
        @Nullable String clock,
        @Nullable Long iterations,
        @Nullable Long evaluations,
        @Nullable Double error,
        @Nullable String message,
        @Nullable String level,
        @Nullable Integer size,
        @JsonInclude(Include.NON_EMPTY) List<String> tags,
        @JsonInclude(Include.NON_DEFAULT) boolean known,
        @Nullable Example example,
        @JsonInclude(Include.NON_EMPTY) List<Figure> figures) {

    /** The clock of a provider that does not time itself. */
    public static final String ROUND_TRIP = "round-trip";

    /** What tells one trial of a run from the others. */
    public record Key(SolverName solver, String caseId) {}

    /**
     * A failing case, saved in a file.
     *
     * @param input the problem, in short
     * @param check the check that fails on it, if one does
     */
    public record Example(
            int size,
            String input,
            @Nullable CheckResult check,
            @Nullable String message,
            String file,
            String replay) {}

    public Trial {
        requireNonNull(provider, "the field 'provider' is missing");
        requireNonNull(solver, "the field 'solver' is missing");
        requireNonNull(kind, "the field 'kind' is missing");
        requireNonNull(caseId, "the field 'case' is missing");
        requireNonNull(verdict, "the field 'verdict' is missing");
        checks = List.copyOf(requireNonNullElse(checks, List.of()));
        checks.forEach(check -> requireNonNull(check.id(), "a check has no id"));
        tags = List.copyOf(requireNonNullElse(tags, List.of()));
        figures = List.copyOf(requireNonNullElse(figures, List.of()));
    }

    public SolverName solverName() {
        return new SolverName(provider, solver, kind);
    }

    public Key key() {
        return new Key(solverName(), caseId);
    }

    /** The id of the generator, or of the case if it is not generated. */
    public String source() {
        int mark = caseId.lastIndexOf('#');
        return mark >= 0
                        && mark < caseId.length() - 1
                        && caseId.chars().skip(mark + 1L).allMatch(Character::isDigit)
                ? caseId.substring(0, mark)
                : caseId;
    }

    public boolean generated() {
        return !source().equals(caseId);
    }

    /** Whether this is a failure that the baseline does not list. */
    public boolean failsGate() {
        return verdict.failsGate() && !known;
    }

    /** The first check that makes the answer wrong. */
    Optional<CheckResult> failedCheck() {
        return checks.stream().filter(CheckResult::fails).findFirst();
    }

    /** Why the trial failed: the ids of the failed checks, or else the verdict. Empty if it did not fail. */
    List<String> causes() {
        if (!verdict.failsGate()) {
            return List.of();
        }
        return failedCheck().isEmpty()
                ? List.of(verdict.toString())
                : checks.stream()
                        .filter(CheckResult::fails)
                        .map(CheckResult::id)
                        .toList();
    }

    /** Starts a trial, of which all else is optional. */
    public static Builder of(SolverName solver, String caseId, Verdict verdict) {
        return new Builder(solver, caseId, verdict);
    }

    /** Collects what is known of a trial. */
    public static final class Builder {
        private final SolverName solver;
        private final String caseId;
        private final Verdict verdict;
        private List<CheckResult> checks = List.of();
        private double @Nullable [] samples;
        private @Nullable String clock;
        private @Nullable Long iterations;
        private @Nullable Long evaluations;
        private @Nullable Double error;
        private @Nullable String message;
        private @Nullable String level;
        private @Nullable Integer size;
        private List<String> tags = List.of();
        private boolean known;
        private @Nullable Example example;
        private List<Figure> figures = List.of();

        private Builder(SolverName solver, String caseId, Verdict verdict) {
            this.solver = solver;
            this.caseId = caseId;
            this.verdict = verdict;
        }

        public Builder about(String difficulty, int order, Collection<String> facts) {
            level = difficulty;
            size = order;
            tags = List.copyOf(facts);
            return this;
        }

        public Builder checks(List<CheckResult> results) {
            checks = results;
            return this;
        }

        /** The times of one or more solves, and what took them. */
        public Builder timed(String by, double... times) {
            clock = by;
            samples = times;
            return this;
        }

        public Builder iterations(long count) {
            iterations = count;
            return this;
        }

        public Builder evaluations(long count) {
            evaluations = count;
            return this;
        }

        public Builder error(double value) {
            error = value;
            return this;
        }

        public Builder message(String text) {
            message = text.isEmpty() ? null : text;
            return this;
        }

        public Builder known(boolean listed) {
            known = listed;
            return this;
        }

        public Builder example(Example smallest) {
            example = smallest;
            return this;
        }

        public Builder figures(List<Figure> shown) {
            figures = shown;
            return this;
        }

        public Trial build() {
            Double seconds = samples == null ? null : new Median().evaluate(samples);
            return new Trial(
                    solver.provider(),
                    solver.id(),
                    solver.kind(),
                    caseId,
                    verdict,
                    checks,
                    seconds,
                    samples != null && samples.length > 1 ? samples : null,
                    clock,
                    iterations,
                    evaluations,
                    error,
                    message,
                    level,
                    size,
                    tags,
                    known,
                    example,
                    figures);
        }
    }
}
