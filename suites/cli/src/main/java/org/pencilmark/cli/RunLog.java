package org.pencilmark.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pencilmark.conformance.run.ExampleFiles;
import org.pencilmark.conformance.run.Journal;
import org.pencilmark.datasets.io.InputException;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.Results;
import org.pencilmark.reports.ResultsFile;
import org.pencilmark.reports.Run;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.Trial;

/** The journal of a run: its results file, and a progress bar. */
final class RunLog implements Journal, AutoCloseable {
    private final ResultsFile file;
    private final Map<Trial.Key, Trial> trials = new LinkedHashMap<>();
    private final Progress progress;

    private RunLog(ResultsFile file, List<Trial> earlier, PrintWriter err) {
        this.file = file;
        earlier.forEach(trial -> trials.put(trial.key(), trial));
        progress = new Progress(err);
    }

    /** Starts a new run. Where it replays cases, the saved failures stay in place, since they may be those cases. */
    static RunLog start(OutputFolder out, Run run, boolean replaying, PrintWriter err) {
        out.requireFree(ResultsFile.NAME);
        if (out.setAside(name -> replaying && name.startsWith(ExampleFiles.FOLDER))) {
            err.println("The earlier run's files are now in " + out.path(OutputFolder.PREVIOUS)
                    + ", in place of any before them.");
        }
        return new RunLog(ResultsFile.create(out.claim(ResultsFile.NAME), run), List.of(), err);
    }

    static RunLog resume(OutputFolder out, Run run, PrintWriter err) {
        Path path = out.path(ResultsFile.NAME);
        if (path.toFile().length() == 0) {
            return start(out, run, false, err);
        }
        Results earlier = ResultsFile.read(path);
        Run before = earlier.runs().get(0);
        before.differenceFrom(run)
                .or(() -> before.shard().equals(run.shard())
                        ? Optional.empty()
                        : Optional.of("it is shard " + before.shard()))
                .or(() -> before.versions().equals(run.versions())
                        ? Optional.empty()
                        : Optional.of("its versions are " + before.versions()))
                .ifPresent(how -> {
                    throw new InputException("--resume: " + path + " is another run: " + how);
                });
        err.println("Resuming after " + Text.count(earlier.trials().size(), "trial") + ".");
        return new RunLog(ResultsFile.resume(path), earlier.trials(), err);
    }

    @Override
    public void begin(long steps) {
        progress.begin(steps);
    }

    @Override
    public synchronized Optional<Trial> finished(Trial.Key key) {
        return Optional.ofNullable(trials.get(key));
    }

    @Override
    public synchronized void record(Trial trial) {
        file.append(trial);
        trials.put(trial.key(), trial);
    }

    @Override
    public void step(SolverName solver) {
        progress.step(solver.id());
    }

    /** Marks the run as finished, and gives its trials. */
    synchronized List<Trial> finish() {
        file.finish();
        return List.copyOf(trials.values());
    }

    @Override
    public void close() {
        progress.close();
        file.close();
    }
}
