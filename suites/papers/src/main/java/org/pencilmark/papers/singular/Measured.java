package org.pencilmark.papers.singular;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.CheckResult;

/** What the judge measures, for use in a table. */
final class Measured {
    private Measured() {}

    /** The value of one check, for a solver's answer to a case. */
    static <P extends Problem, S> double of(Solver<P, S> solver, Case<P> given, String check) {
        return of(solver.kind(), given, solver.solve(given.problem()), check);
    }

    static <P extends Problem, S> double of(Kind<P, S> kind, Case<P> given, Answer<S> answer, String check) {
        return Suites.of(kind).judge(given, answer, false).checks().stream()
                .filter(result -> result.id().equals(kind.id() + "." + check))
                .mapToDouble(CheckResult::value)
                .findFirst()
                .orElse(Double.NaN);
    }
}
