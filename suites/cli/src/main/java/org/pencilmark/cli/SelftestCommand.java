package org.pencilmark.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Damage;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.run.Selection;
import org.pencilmark.conformance.selftest.Catch;
import org.pencilmark.conformance.selftest.SelfTest;
import org.pencilmark.conformance.worker.SolverTable;
import org.pencilmark.datasets.Level;
import org.pencilmark.reference.ReferenceProvider;
import org.pencilmark.reports.Shard;
import org.pencilmark.reports.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "selftest",
        description =
                "Tests the judge. It must accept each default solver's answers, and reject that solver once a fault or"
                        + " generic damage is seeded into it.",
        footer = {"  pencilmark selftest", "  pencilmark selftest --kind lcp --verbose"})
final class SelftestCommand extends Subcommand {
    private static final int DEFAULT_TRIES = 25;

    @Mixin
    private CaseOptions cases;

    @Option(names = "--verbose", description = "List every fault, and the damage that is harmless.")
    private boolean verbose;

    private final List<List<String>> table = new ArrayList<>();
    private final List<List<String>> details = new ArrayList<>();
    private int failures;

    @Override
    public Integer call() {
        Selection selection = cases.selection(Shard.WHOLE, DEFAULT_TRIES, Level.EXTREME);
        table.add(List.of(
                "kind", "faults caught", "without expected", "damage caught", "without expected", "false alarms"));
        try (Progress progress = new Progress(err())) {
            progress.begin(cases.suites().size());
            for (Suite<?, ?> suite : cases.suites()) {
                test(suite, selection);
                progress.step(suite.kind().id());
            }
        }
        out().print(Text.table(table) + (details.isEmpty() ? "" : "\n" + Text.table(details)));
        out().println(
                        failures == 0
                                ? "PASSED: every fault is caught, and there is no false alarm."
                                : "FAILED: " + Text.count(failures, "missed fault or false alarm") + ".");
        return exitCode(failures == 0);
    }

    private <P extends Problem, S> void test(Suite<P, S> suite, Selection selection) {
        String kind = suite.kind().id();
        SelfTest<P, S> test = new SelfTest<>(
                suite, new SolverTable(new ReferenceProvider()).defaultFor(suite.kind()), selection.cases(suite));
        List<Catch> faults = test.faults();
        List<Catch> damage = test.damage();
        List<SelfTest.FalseAlarm> alarms = test.falseAlarms();
        table.add(List.of(
                kind,
                share(faults, Catch::caught),
                share(faults, Catch::caughtBlind),
                share(damage, Catch::caught),
                share(damage, Catch::caughtBlind),
                alarms.size() + " of " + test.trials()));
        Stream.concat(faults.stream(), damage.stream()).forEach(found -> describe(kind, found));
        if (verbose) {
            suite.judge()
                    .freedoms()
                    .forEach(freedom -> details.add(List.of(
                            "harmless",
                            kind,
                            freedom.field() + ": "
                                    + freedom.damage().stream()
                                            .map(Damage::toString)
                                            .collect(joining(", ")),
                            freedom.reason())));
        }
        alarms.forEach(alarm -> details.add(List.of(
                "FALSE ALARM", kind, alarm.id(), Text.oneLine(alarm.judgement().toString()))));
        failures += alarms.size();
    }

    private void describe(String kind, Catch found) {
        failures += found.caught() ? 0 : 1;
        if (verbose || !found.caught() || !found.caughtBlind()) {
            String outcome = !found.caught() ? "MISSED" : found.caughtBlind() ? "caught" : "needs expected";
            details.add(List.of(outcome, kind, found.fault(), found.remark()));
        }
    }

    private static String share(List<Catch> catches, Predicate<Catch> counts) {
        return catches.stream().filter(counts).count() + " of " + catches.size();
    }
}
