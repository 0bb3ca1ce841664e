package org.pencilmark.papers.polynomial;

import org.pencilmark.api.Answer;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.datasets.polynomial.PolynomialDatasets;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.polynomial.LocalIteration;
import org.pencilmark.reference.polynomial.PowerIteration;
import org.pencilmark.reference.polynomial.QuotientDifference;
import org.pencilmark.reference.polynomial.SolventSolver;

/** The programs of Bekhiti (2020) run a fixed number of steps. This finds how many reach a backward error of 1e-10. */
final class StepCounts {
    private StepCounts() {}

    static void run(Notebook notebook) {
        PowerIteration bernoulli = new PowerIteration(PowerIteration.Method.BERNOULLI);
        needsMore(
                notebook,
                "bernoulli on cubic-dominant",
                100,
                solve(bernoulli, "cubic-dominant"),
                "the gap between the roots is narrow");
        needsMore(
                notebook,
                "the same without rescaling",
                100,
                solve(new PowerIteration(PowerIteration.Method.BERNOULLI_UNSCALED), "cubic-dominant"),
                "its terms collapse to rank one");
        suffices(
                notebook,
                "block-power on block-power-right",
                100,
                solve(new PowerIteration(PowerIteration.Method.BLOCK_POWER), "block-power-right"));
        suffices(
                notebook,
                "newton on newton-cubic",
                6,
                solve(new LocalIteration(LocalIteration.Method.NEWTON), "newton-cubic"));
        suffices(
                notebook,
                "broyden on cubic-minimal",
                100,
                solve(new LocalIteration(LocalIteration.Method.BROYDEN), "cubic-minimal"));
        suffices(
                notebook,
                "the same from I / 100",
                100,
                solve(
                        new LocalIteration(new LocalIteration.Options(LocalIteration.Method.BROYDEN, 2000, false)),
                        "cubic-minimal"));
        needsMore(
                notebook,
                "fixed-step on cubic-minimal",
                100,
                solve(new LocalIteration(LocalIteration.Method.FIXED_STEP), "cubic-minimal"),
                "the book's program discards its update");
        for (Side side : Side.values()) {
            QuotientDifference method = new QuotientDifference(side);
            String name = side == Side.RIGHT ? "qd-cubic" : "qd-cubic-left";
            needsMore(
                    notebook,
                    method.id() + " on " + name,
                    35,
                    method.solve(PolynomialDatasets.FACTORS.curated(name).problem()),
                    "35 sweeps give fewer digits");
        }
    }

    private static Answer<?> solve(SolventSolver solver, String name) {
        return solver.solve(PolynomialDatasets.SOLVENT.curated(name).problem());
    }

    private static void suffices(Notebook notebook, String run, int steps, Answer<?> answer) {
        needsMore(notebook, run, steps, answer, "");
    }

    private static void needsMore(Notebook notebook, String run, int steps, Answer<?> answer, String why) {
        notebook.disputed(
                run,
                "at most " + steps,
                answer.isSolved() ? answer.iterations().orElseThrow() : answer.status(),
                answer.isSolved() && answer.iterations().orElseThrow() <= steps,
                why);
    }
}
