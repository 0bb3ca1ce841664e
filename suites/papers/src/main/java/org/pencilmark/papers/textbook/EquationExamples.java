package org.pencilmark.papers.textbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.textbook.TextbookDatasets;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.textbook.SylvesterOperator;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.textbook.DirectSylvester;
import org.pencilmark.reference.textbook.MatrixFunctions;
import org.pencilmark.reference.textbook.Quadrature;
import org.pencilmark.reference.textbook.UnsymmetricRiccati;

/** The book's examples on Sylvester and Riccati equations, and on the sign function. */
final class EquationExamples {
    private static final int TRIALS = 40;

    private EquationExamples() {}

    static void run(Notebook notebook) {
        SylvesterEquation small =
                TextbookDatasets.SYLVESTER.curated("kronecker").problem();
        SystemExamples.same(
                notebook,
                "the example of the Kronecker program",
                Matrix.ofRows(new double[][] {{-7, 8.0 / 3}, {5, -7.0 / 3}}),
                new DirectSylvester(DirectSylvester.Method.KRONECKER)
                        .solve(small)
                        .orElseThrow()
                        .x());
        quadrature(notebook);
        sign(notebook);
        riccatiBySign(notebook);
        riccatiByBroyden(notebook);
        notebook.remark("The book prints no figures for these examples. The rows set its claims against exact values.");
    }

    private static void quadrature(Notebook notebook) {
        SylvesterEquation problem =
                TextbookDatasets.SYLVESTER.curated("stable-coarse").problem();
        DoubleUnaryOperator residual = step -> {
            Matrix x = Quadrature.exponential(new Quadrature.Options(step))
                    .solve(problem)
                    .orElseThrow()
                    .x();
            return Norms.frobenius(SylvesterOperator.of(problem).apply(x).minus(problem.c()));
        };
        double coarse = residual.applyAsDouble(0.002);
        double ratio = coarse / residual.applyAsDouble(0.001);
        notebook.compare("quadrature: gain from halving the step", 2, ratio, Math.abs(ratio - 2) <= 0.05);
        notebook.disputed(
                "its residual, at which the book's loop stops",
                1e-15,
                coarse,
                coarse <= 1e-15,
                "the error is of order h");
    }

    private static void sign(Notebook notebook) {
        MatrixFunction problem = TextbookDatasets.FUNCTION.curated("sign-large").problem();
        long plain = new MatrixFunctions(MatrixFunctions.Method.SIGN_NEWTON)
                .solve(problem)
                .iterations()
                .orElseThrow();
        long scaled = new MatrixFunctions(MatrixFunctions.Method.SIGN_NEWTON_SCALED)
                .solve(problem)
                .iterations()
                .orElseThrow();
        notebook.compare(
                "Newton steps for a sign, plain and scaled",
                "scaling is faster",
                plain + " and " + scaled,
                scaled < plain);
    }

    private static void riccatiBySign(Notebook notebook) {
        Draw draw = new Draw(Recipe.of(4, 1));
        int even = 0;
        int solved = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            UnsymmetricRiccati equation = new UnsymmetricRiccati(
                    draw.gaussian(4, 4), draw.gaussian(4, 4), draw.gaussian(4, 4), draw.gaussian(4, 4));
            Matrix joined = Matrices.blocks(
                    equation.a(),
                    equation.b().negate(),
                    equation.c().negate(),
                    equation.d().negate());
            even += Eigen.valuesOf(joined).stream().filter(z -> z.re() < 0).count() == 4 ? 1 : 0;
            solved += equation.bySign()
                            .solution()
                            .filter(x -> equation.residual(x).maxAbs() <= 1e-7)
                            .isPresent()
                    ? 1
                    : 0;
        }
        notebook.disputed(
                "random Riccati equations that the sign function solves",
                TRIALS,
                solved,
                solved == TRIALS,
                "the method needs a spectrum that splits evenly; convergence is not to blame");
        notebook.compare("of those whose spectrum splits evenly", even, solved, solved == even);
    }

    /** X [1 2; 3 2] - [8 8; 6 1] X - X [4 3; 2 5] X + [1 3; 5 5] = 0. */
    private static void riccatiByBroyden(Notebook notebook) {
        UnsymmetricRiccati equation = new UnsymmetricRiccati(
                Matrix.ofRows(new double[][] {{1, 2}, {3, 2}}),
                Matrix.ofRows(new double[][] {{4, 3}, {2, 5}}),
                Matrix.ofRows(new double[][] {{1, 3}, {5, 5}}),
                Matrix.ofRows(new double[][] {{-8, -8}, {-6, -1}}));
        Draw draw = new Draw(Recipe.of(2, 1));
        List<Matrix> distinct = new ArrayList<>();
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            equation.byBroyden(Matrices.identity(2).plus(draw.gaussian(2, 2).times(0.3)))
                    .solution()
                    .filter(x ->
                            distinct.stream().allMatch(known -> known.minus(x).maxAbs() > 1e-6))
                    .ifPresent(distinct::add);
        }
        notebook.compare(
                "Broyden's method on the 2 x 2 Riccati equation, from starts near I",
                "finds a solution",
                distinct.size() + " different ones",
                !distinct.isEmpty()
                        && distinct.stream().allMatch(x -> equation.residual(x).maxAbs() <= 1e-9));
    }
}
