package org.pencilmark.papers.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.Locale;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.datasets.invariant.Duct;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Matching;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.invariant.BlockIteration;
import org.pencilmark.reports.Figure;

/** The cost and accuracy of ten inverse steps and five of Newton's on the duct. */
final class DuctTable {
    private static final int STARTS = 8;
    private static final double CONVERGED = 1e-11;

    private DuctTable() {}

    static void run(Notebook notebook) {
        InvariantPair problem = Duct.of(100).problem();
        BlockIteration.Course course = row(notebook, problem, 100, 217, 1.9e-12);
        ComplexVector values = Schur.valuesOf(course.last().lambda());
        int[] partner = Matching.closest(Duct.AT_100, values);
        for (int j = 0; j < partner.length; j++) {
            Complex known = Duct.AT_100.get(j);
            Complex ours = values.get(partner[j]);
            notebook.compare(
                    "m = 100: eigenvalue " + (j + 1),
                    digits(known) + " (*)",
                    digits(ours),
                    ours.minus(known).abs() <= 1e-6);
        }
        double quadratic = quadraticTerm(problem, course.last());
        notebook.compare(
                "the quadratic term (the paper's m is 800)",
                4.1e-5,
                quadratic,
                Math.abs(Math.log(quadratic / 4.1e-5)) <= Math.log(2));
        int median =
                course.rounds().stream().sorted().toList().get(course.rounds().size() / 2);
        notebook.compare("rounds of the small equation, median", "3 to 4", median, median <= 5);
        double[] residuals =
                course.residuals().stream().mapToDouble(Double::doubleValue).toArray();
        notebook.plot(
                "duct-residuals",
                new Figure(
                        "The duct at m = 100: ten inverse steps, then five of Newton's",
                        Figure.Axis.linear("step"),
                        Figure.Axis.log("|R|"),
                        List.of(Figure.Series.line(
                                "block-newton", Vectors.of(residuals.length, k -> k + 1), residuals))));
        notebook.remark(
                "(*) The paper only plots its eigenvalues. These are from an independent program, on the same grid.");
        if (notebook.settings().full()) {
            row(notebook, Duct.of(200).problem(), 200, 223, 4.7e-12);
        } else {
            notebook.remark("m = 200 runs with --full.");
        }
    }

    /** The paper's schedule does not converge from every start, so the row is that of the first from which it does. */
    private static BlockIteration.Course row(
            Notebook notebook, InvariantPair problem, int m, int solves, double residual) {
        InvariantPair unstopped = problem.withTolerance(Double.MIN_NORMAL);
        BlockIteration.Course course;
        int start = 0;
        do {
            course = new BlockIteration(BlockIteration.Method.BLOCK_NEWTON, BlockIteration.Options.published(start++))
                    .trace(unstopped);
        } while (start < STARTS && lastResidual(course) > CONVERGED);
        notebook.compare(
                "m = " + m + ": solves with T(target)",
                solves,
                course.solves(),
                Measures.within(0.2, solves, course.solves()));
        notebook.compare(
                "m = " + m + ": final |R|, from random start " + start,
                residual,
                lastResidual(course),
                lastResidual(course) <= CONVERGED);
        return course;
    }

    private static double lastResidual(BlockIteration.Course course) {
        return course.residuals().get(course.residuals().size() - 1);
    }

    /** |A_2 X L^2|, with L shifted by the target and T(target) X orthonormal. */
    private static double quadraticTerm(InvariantPair problem, InvariantPair.Solution pair) {
        Matrix shifted = pair.lambda().minus(Tall.scalar(problem.count(), problem.target()));
        return Norms.two(product(problem.matrices().get(2), pair.x(), shifted, shifted))
                / Norms.two(SplitForm.polynomial(problem.matrices())
                        .at(problem.target())
                        .times(pair.x()));
    }

    private static String digits(Complex z) {
        return String.format(Locale.ROOT, "%.7f + %.7fi", z.re(), z.im());
    }
}
