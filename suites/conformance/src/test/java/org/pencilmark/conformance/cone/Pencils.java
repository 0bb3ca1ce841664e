package org.pencilmark.conformance.cone;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.Verdict;

/** Short ways to write small problems. */
final class Pencils {
    private Pencils() {}

    /** A square matrix, by rows. */
    static Matrix rows(double... entries) {
        int n = (int) Math.sqrt(entries.length);
        return Matrix.of(n, n, (i, j) -> entries[i * n + j]);
    }

    static ConePencil pencil(double... entriesOfA) {
        return ConePencil.linear(rows(entriesOfA));
    }

    /** The judgement of an answer, with nothing known of the problem. */
    static <P extends Problem, S> Judgement blind(Kind<P, S> kind, P problem, Answer<S> answer) {
        return Suites.of(kind).judge(Case.of(kind, problem), answer, false);
    }

    static <P extends Problem, S> Verdict verdict(Solver<P, S> solver, Case<P> given) {
        return Suites.of(solver.kind())
                .judge(given, solver.solve(given.problem()), false)
                .verdict();
    }
}
