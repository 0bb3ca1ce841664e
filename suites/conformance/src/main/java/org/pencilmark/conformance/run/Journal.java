package org.pencilmark.conformance.run;

import java.util.Optional;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Trial;

/** Where a run's trials go, and where it learns of those that an earlier part of it has finished. Called from several threads. */
public interface Journal {
    /** Announces how many steps the run has. */
    void begin(long steps);

    /** The trial, if it was finished before the run was resumed. */
    Optional<Trial> finished(Trial.Key key);

    void record(Trial trial);

    /** Counts a step as done, whether or not it gave a new trial. */
    void step(SolverName solver);
}
