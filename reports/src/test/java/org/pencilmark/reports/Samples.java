package org.pencilmark.reports;

import java.util.List;
import java.util.Map;

/** Trials and runs for tests. */
public final class Samples {
    private Samples() {}

    public static Trial.Builder trial(String solver, String caseId, Verdict verdict) {
        Trial.Builder trial =
                Trial.of(new SolverName("p", solver, "lcp"), caseId, verdict).about("ordinary", 2, List.of());
        return verdict == Verdict.WRONG
                ? trial.checks(List.of(new CheckResult(
                        "lcp.residual", Double.POSITIVE_INFINITY, 1e-10, false, false, false, "x must solve it", null)))
                : trial;
    }

    public static Run run(Shard shard) {
        return new Run("pencilmark bench", "bench", 1, "2026-01-01T00:00:00Z", shard, Map.of(), Map.of(), Map.of());
    }

    public static Results results(List<Trial> trials) {
        return Results.of(run(Shard.WHOLE), trials);
    }
}
