package org.pencilmark.papers.invariant;

import java.util.Locale;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.datasets.invariant.InvariantDatasets;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.invariant.EigenpairNewton;
import org.pencilmark.reference.invariant.EigenpairNewton.Method;

/** The eigenvalues and step counts of Akinola and others. */
final class EigenpairCounts {
    /** The papers stop on the length of a step. */
    private static final EigenpairNewton.Options PUBLISHED = new EigenpairNewton.Options(50, 1e-12);

    private EigenpairCounts() {}

    static void run(Notebook notebook) {
        Eigenpair rotation = curated("akinola-rotation");
        steps(notebook, "rotation", rotation, Method.NEWTON_FIXED_VECTOR, 4);
        steps(notebook, "rotation", rotation, Method.NEWTON_TWO_NORM, 7);
        eigenvalue(notebook, "Grcar", curated("akinola-grcar-20"), "1.58207 + 0.643690i");

        Eigenpair brusselator = curated("akinola-brusselator-200");
        eigenvalue(notebook, "Brusselator", brusselator, "1.81999e-05 + 2.13950i");
        steps(notebook, "Brusselator", brusselator, Method.NEWTON_FIXED_VECTOR, 6);
        steps(notebook, "Brusselator", brusselator, Method.GAUSS_NEWTON_QR, 8);
        long square = stepsOf(new EigenpairNewton(Method.NEWTON_REAL_SQUARE, PUBLISHED).solve(brusselator));
        notebook.disputed(
                "Brusselator: steps of newton-real-square",
                10,
                square,
                Math.abs(square - 10) <= 1,
                "for B = I its steps are those of gauss-newton-qr");
        steps(notebook, "Brusselator", brusselator, Method.NEWTON_TWO_NORM, 8);

        Answer<Eigenpair.Solution> exact = new EigenpairNewton(Method.GAUSS_NEWTON_SPLIT).solve(brusselator);
        Answer<Eigenpair.Solution> falling = new EigenpairNewton(Method.INEXACT_GMRES_DECREASING).solve(brusselator);
        Answer<Eigenpair.Solution> fixed = new EigenpairNewton(Method.INEXACT_GMRES_FIXED).solve(brusselator);
        notebook.compare(
                "Brusselator: GMRES with a falling tolerance keeps pace with exact solves",
                "quadratic",
                describe(falling) + "; exact: " + stepsOf(exact),
                stepsOf(falling) <= stepsOf(exact) + 1);
        notebook.compare(
                "Brusselator: with a fixed tolerance it is slower",
                "slower",
                describe(fixed),
                stepsOf(fixed) > stepsOf(falling));
        notebook.disputed(
                "Brusselator: and yet superlinear",
                "superlinear",
                describe(fixed),
                stepsOf(fixed) <= 1.5 * stepsOf(exact),
                "a fixed tolerance gives linear convergence");
        notebook.remark(
                "Step counts agree if they differ by at most one. The paper gives no start for Grcar's matrix, so its 12 steps are not compared.");
    }

    private static Eigenpair curated(String name) {
        return InvariantDatasets.EIGENPAIR.curated(name).problem();
    }

    private static void eigenvalue(Notebook notebook, String name, Eigenpair problem, String printed) {
        Complex lambda = new EigenpairNewton(Method.NEWTON_TWO_NORM, PUBLISHED)
                .solve(problem)
                .orElseThrow()
                .lambda();
        String ours = String.format(Locale.ROOT, "%.6g + %.6gi", lambda.re(), lambda.im());
        notebook.compare(name + ": eigenvalue", printed, ours, ours.equals(printed));
    }

    private static void steps(Notebook notebook, String name, Eigenpair problem, Method method, int printed) {
        EigenpairNewton solver = new EigenpairNewton(method, PUBLISHED);
        long ours = stepsOf(solver.solve(problem));
        notebook.compare(name + ": steps of " + solver.id(), printed, ours, Math.abs(ours - printed) <= 1);
    }

    private static long stepsOf(Answer<?> answer) {
        return answer.iterations().orElse(Long.MAX_VALUE);
    }

    private static String describe(Answer<?> answer) {
        return answer.isSolved()
                ? stepsOf(answer) + " steps, " + answer.evaluations().orElse(0) + " inner"
                : answer.toString();
    }
}
