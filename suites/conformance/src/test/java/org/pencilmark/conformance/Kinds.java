package org.pencilmark.conformance;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.api.Tags;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.run.Selection;
import org.pencilmark.conformance.worker.SolverTable;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Level;
import org.pencilmark.reference.ReferenceProvider;
import org.pencilmark.reports.Shard;

/** The suites under test: all, or those named in {@code -Dkinds=lcp,ncp}. */
final class Kinds {
    private Kinds() {}

    static Stream<Suite<?, ?>> suites() {
        String chosen = System.getProperty("kinds", "");
        return chosen.isEmpty()
                ? Suites.all().stream()
                : Pattern.compile(",").splitAsStream(chosen).map(Suites::named);
    }

    static <P extends Problem, S> Solver<P, S> defaultSolver(Kind<P, S> kind) {
        return new SolverTable(new ReferenceProvider()).defaultFor(kind);
    }

    static <P extends Problem> List<Case<P>> cases(Suite<P, ?> suite, int tries) {
        return new Selection(Tags.ALL, Level.EXTREME, Selection.DEFAULT_SEED, tries, Shard.WHOLE, Optional.empty())
                .cases(suite);
    }
}
