package org.pencilmark.reports.profile;

import java.util.Locale;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.Verdict;

/** What a profile of trials compares. */
public enum Metric {
    SECONDS,
    ITERATIONS,
    EVALUATIONS,
    ERROR;

    /** The cost of a trial: infinite unless it passed and has this measure. */
    double cost(Trial trial) {
        Number value =
                switch (this) {
                    case SECONDS -> trial.seconds();
                    case ITERATIONS -> trial.iterations();
                    case EVALUATIONS -> trial.evaluations();
                    case ERROR -> trial.error();
                };
        return trial.verdict() == Verdict.PASS && value != null ? value.doubleValue() : Double.POSITIVE_INFINITY;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
