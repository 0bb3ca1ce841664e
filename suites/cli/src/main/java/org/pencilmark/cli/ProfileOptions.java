package org.pencilmark.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.profile.Metric;
import org.pencilmark.reports.profile.Profile;
import picocli.CommandLine.Option;

/** The options of a performance profile. */
final class ProfileOptions {
    @Option(
            names = "--metric",
            paramLabel = "METRIC",
            description = "What to compare: seconds (default), iterations, evaluations or error.")
    private @Nullable Metric metric;

    @Option(
            names = "--floor",
            paramLabel = "COST",
            description = "Raise lower costs to this, so that noise near 0 decides nothing.")
    private double floor;

    @Option(names = "--maximize", description = "The numbers are scores, of which the highest is best.")
    private boolean maximize;

    Optional<Metric> metric() {
        return Optional.ofNullable(metric);
    }

    Profile.Options options() {
        return Subcommand.given("--floor", () -> new Profile.Options(floor, maximize));
    }

    List<Contest> contests(List<Trial> trials) {
        return Contest.byKind(trials, metric().orElse(Metric.SECONDS), options());
    }
}
