package org.pencilmark.papers.singular;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.pencilmark.api.Answer;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.singular.MuExpected;
import org.pencilmark.datasets.singular.SingularDatasets;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.singular.DScaling;
import org.pencilmark.reference.singular.GkrOde;
import org.pencilmark.reference.singular.GkrRankOne;
import org.pencilmark.reference.singular.PackardDoylePower;

/** The four examples of Rehman and Tabassum (2017). The power method stands in for the lower bound of mussv. */
final class CompanionMuExperiment {
    private static final double PRINTED_DIGITS = 5.1e-5;

    private CompanionMuExperiment() {}

    static void run(Notebook notebook) {
        example(notebook, "companion-3", 3.0000, 3.0000, 3.0103, "");
        example(notebook, "companion-4", 0.5226, 1.9268, 1.9221, "a misprint, since mu is 1.9168");
        example(notebook, "companion-5", 3.5674, 3.5674, 3.5876, "");
        example(notebook, "companion-9", 3.3603, 3.3603, 3.4181, "");
        notebook.remark("The printed upper bounds are loose. The tables that follow Example 4 are not run.");
    }

    private static void example(
            Notebook notebook, String name, double ode, double mussv, double upper, String misprint) {
        Case<StructuredSingularValue> given = SingularDatasets.STRUCTURED.curated(name);
        StructuredSingularValue problem = given.problem();
        double flow = lower(new GkrOde().solve(problem));
        double rankOne = lower(new GkrRankOne().solve(problem));
        double power = lower(new PackardDoylePower().solve(problem));
        double scaled =
                requireNonNull(new DScaling().solve(problem).orElseThrow().upper());
        notebook.disputed(name + ": flow", digits(ode), digits(flow), Math.abs(flow - ode) < PRINTED_DIGITS, misprint);
        notebook.disputed(
                name + ": flow of rank one",
                digits(ode),
                digits(rankOne),
                Math.abs(rankOne - ode) < PRINTED_DIGITS,
                misprint);
        notebook.disputed(
                name + ": power method",
                digits(mussv),
                digits(power),
                Math.abs(power - mussv) < PRINTED_DIGITS,
                misprint);
        notebook.compare(name + ": upper bound, no higher", digits(upper), digits(scaled), scaled <= upper);
        double mu = given.expected(MuExpected.class).orElseThrow().least();
        double gap = Vectors.maxAbs(new double[] {flow - mu, rankOne - mu, power - mu, scaled - mu});
        notebook.compare(name + ": distance of all four from mu", "not given", gap, gap <= 1e-6);
    }

    private static double lower(Answer<Solution> answer) {
        return requireNonNull(answer.orElseThrow().lower());
    }

    private static String digits(double bound) {
        return String.format(Locale.ROOT, "%.4f", bound);
    }
}
