package org.pencilmark.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.run.ExampleFiles;
import org.pencilmark.conformance.run.Journal;
import org.pencilmark.conformance.run.Selection;
import org.pencilmark.conformance.worker.Machine;
import org.pencilmark.conformance.worker.ShellWords;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Level;
import org.pencilmark.reports.Baseline;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.Overview;
import org.pencilmark.reports.Results;
import org.pencilmark.reports.ResultsFile;
import org.pencilmark.reports.Run;
import org.pencilmark.reports.Shard;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.render.Reports;
import org.pencilmark.reports.render.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code check} and {@code bench} share: a run that appends to a results file, and ends with reports and a gate. */
abstract class RunCommand extends Subcommand {
    private static final int TRIES = 25;

    @Mixin
    private SolverOptions solvers;

    @Mixin
    private CaseOptions cases;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time limit of one solve. Default: 10 for check, 60 for bench.")
    private @Nullable Double timeout;

    @Option(names = "--baseline", paramLabel = "FILE", description = "Known failures, which do not fail the gate.")
    private @Nullable Path baselineFile;

    @Option(
            names = "--update-baseline",
            description = "Write this run's failures to the baseline, and drop those that are mended.")
    private boolean updateBaseline;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run part I of N, counted from 0. 'report' merges the parts.")
    private Shard shard = Shard.WHOLE;

    @Option(names = "--resume", description = "Go on with the run in --out, and repeat none of its trials.")
    private boolean resume;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where results and reports go. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("pencilmark-out");

    /** What a run needs, once the options have been read. */
    record Setup(Selection selection, Lineup lineup, Duration timeout, Baseline baseline, ExampleFiles examples) {}

    /** How this kind of run differs from the other. */
    record Mode(
            String name,
            Class<?> jvmWorker,
            double timeout,
            Map<String, String> options,
            boolean profiles,
            boolean peers) {}

    abstract Mode mode(List<Suite<?, ?>> suites);

    abstract void execute(Setup setup, Journal journal);

    abstract List<Contest> contests(List<Trial> trials);

    @Override
    public final Integer call() {
        List<Suite<?, ?>> suites = cases.suites();
        Mode mode = mode(suites);
        Selection selection = cases.selection(shard, TRIES, Level.HARD);
        Duration limit = seconds("--timeout", requireNonNullElse(timeout, mode.timeout));
        require(!updateBaseline || baselineFile != null, "--update-baseline needs --baseline FILE");
        Baseline listed = baselineFile == null || (updateBaseline && !Files.exists(baselineFile))
                ? Baseline.EMPTY
                : Baseline.read(baselineFile);
        try (Lineup lineup = mode.peers
                ? solvers.startBesidePeers(withCases(suites, selection), mode.jvmWorker, err())
                : solvers.start(suites, mode.jvmWorker, err())) {
            Baseline baseline = listed.excusing(lineup.peers());
            OutputFolder out = new OutputFolder(folder);
            Reports.requireRoom(out);
            if (mode.profiles) {
                Reports.requireRoomForProfiles(
                        out, suites.stream().map(suite -> suite.kind().id()).toList());
            }
            Run run = describe(mode, selection, suites, lineup);
            List<Trial> trials;
            try (RunLog log = resume && Files.exists(out.path(ResultsFile.NAME))
                    ? RunLog.resume(out, run, err())
                    : RunLog.start(out, run, cases.hasOwnCases(), err())) {
                execute(
                        new Setup(
                                selection,
                                lineup,
                                limit,
                                baseline,
                                new ExampleFiles(out, (solver, file) -> replay(lineup, solver, file))),
                        log);
                trials = log.finish();
            }
            return conclude(out, run, trials, baseline, selection);
        }
    }

    /** Cases of the user's own leave only their kinds. */
    private static List<Suite<?, ?>> withCases(List<Suite<?, ?>> suites, Selection selection) {
        return suites.stream()
                .filter(suite -> selection.ownCases().isEmpty()
                        || !selection.ownCases(suite.kind()).isEmpty())
                .toList();
    }

    private int conclude(OutputFolder out, Run run, List<Trial> trials, Baseline baseline, Selection selection) {
        // A part of a generator's cases cannot show that none of them fails.
        boolean whole = shard.equals(Shard.WHOLE) && selection.tags().names().isEmpty() && !cases.hasOwnCases();
        List<Baseline.Entry> mended = baseline.mendedIn(
                trials.stream().filter(trial -> whole || !trial.generated()).toList());
        Overview overview = new Overview(Results.of(run, trials), mended);
        List<Contest> contests = contests(trials);
        Path page = Reports.write(out, overview, contests);
        out().print(Terminal.of(overview, contests));
        out().println("Report: " + page);
        if (updateBaseline && baselineFile != null) {
            Baseline updated = baseline.updated(trials, mended);
            updated.write(baselineFile);
            out().println(baselineFile + " now lists "
                    + Text.count(updated.entries().size(), "known failure") + ".");
            return exitCode(overview.judgesSomething());
        }
        return exitCode(overview.passes());
    }

    private Run describe(Mode mode, Selection selection, List<Suite<?, ?>> suites, Lineup lineup) {
        Map<String, String> options = new TreeMap<>(mode.options);
        options.put(
                "provider",
                lineup.contestants().stream()
                        .map(contestant -> contestant.info().name())
                        .sorted()
                        .collect(joining(" ")));
        options.put(
                "solver",
                solvers.namesSolvers()
                        ? lineup.contestants().stream()
                                .flatMap(contestant -> contestant.solvers().stream())
                                .map(SolverInfo::id)
                                .distinct()
                                .sorted()
                                .collect(joining(" "))
                        : "all");
        options.put(
                "kind",
                suites.equals(Suites.all())
                        ? "all"
                        : suites.stream().map(suite -> suite.kind().id()).collect(joining(" ")));
        if (mode.peers) {
            options.put(Run.PEERS, String.join(" ", lineup.peers()));
        }
        options.put("tags", selection.tags().toString());
        options.put("level", selection.level().toString());
        options.put("tries", Integer.toString(selection.tries()));
        selection
                .ownCases()
                .ifPresent(own -> options.put(
                        "cases",
                        Text.count(own.size(), "case") + " with digest "
                                + Integer.toHexString(
                                        own.stream().map(Case::id).toList().hashCode())));
        Map<String, String> versions = new TreeMap<>(Map.of("pencilmark", Pencilmark.version()));
        lineup.contestants()
                .forEach(contestant ->
                        versions.put(contestant.info().name(), contestant.info().version()));
        return new Run(
                asTyped(),
                mode.name,
                selection.seed(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                shard,
                options,
                versions,
                Machine.describe());
    }

    private String replay(Lineup lineup, SolverName solver, Path file) {
        List<String> words = new ArrayList<>(
                List.of(Pencilmark.launcher(), "check", "--provider", lineup.specOf(solver.provider())));
        words.addAll(
                solver.id().startsWith("-") ? List.of("--solver=" + solver.id()) : List.of("--solver", solver.id()));
        words.addAll(List.of("--cases", file.toString()));
        if (timeout != null) {
            words.addAll(List.of("--timeout", Text.number(timeout)));
        }
        return ShellWords.join(words);
    }
}
