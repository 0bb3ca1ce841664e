package org.pencilmark.papers.textbook;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.datasets.textbook.InverseExpected;
import org.pencilmark.datasets.textbook.SystemExpected;
import org.pencilmark.datasets.textbook.TextbookDatasets;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.textbook.Bases;
import org.pencilmark.reference.textbook.Budget;
import org.pencilmark.reference.textbook.GradientIteration;
import org.pencilmark.reference.textbook.Inversion;
import org.pencilmark.reference.textbook.OrthogonalFactors;
import org.pencilmark.reference.textbook.Routines;
import org.pencilmark.reference.textbook.StationaryIteration;

/** The book's worked examples on linear and nonlinear systems, and on subspaces. */
final class SystemExamples {
    private SystemExamples() {}

    static void run(Notebook notebook) {
        hill(notebook);
        iterations(notebook);
        nonlinear(notebook);
        subspaces(notebook);
        gramSchmidt(notebook);
        notebook.remark(
                "The book prints figures for Hill's cipher only. The other rows set its claims against exact values.");
    }

    private static void hill(Notebook notebook) {
        Case<LinearSystem> given = TextbookDatasets.SYSTEM.curated("hill-cipher");
        Matrix key = given.problem().a();
        Matrix cipher = given.problem().b();
        Matrix plain = given.expected(SystemExpected.class).orElseThrow().x();
        Case<MatrixInverse> decoding = TextbookDatasets.INVERSE.curated("hill-cipher");
        Matrix inverse = new Inversion(Inversion.Method.GAUSS_JORDAN)
                .solve(decoding.problem())
                .orElseThrow()
                .x();
        same(notebook, "Hill's cipher: the coded text", cipher, product(key, plain));
        same(
                notebook,
                "its decoding matrix",
                decoding.expected(InverseExpected.class).orElseThrow().x(),
                inverse);
        same(notebook, "its plain text", plain, product(inverse, cipher));
        Matrix printedKey = Matrix.of(3, 3, (i, j) -> i == 0 && j == 2 ? 4 : key.get(i, j));
        double error = product(printedKey, plain).minus(cipher).maxAbs();
        notebook.disputed(
                "the coded text with the key as printed: largest error",
                0,
                error,
                error == 0,
                "the key's entry 4 should be -4");
    }

    private static void iterations(Notebook notebook) {
        LinearSystem problem = TextbookDatasets.SYSTEM.curated("small-spd").problem();
        for (Solver<LinearSystem, LinearSystem.Solution> solver : List.<Solver<LinearSystem, LinearSystem.Solution>>of(
                GradientIteration.conjugateGradient(Budget.DEFAULT),
                StationaryIteration.gaussSeidel(Budget.DEFAULT),
                GradientIteration.steepestDescent(Budget.DEFAULT),
                StationaryIteration.sor(StationaryIteration.Options.DEFAULT),
                StationaryIteration.jacobi(Budget.DEFAULT))) {
            Answer<LinearSystem.Solution> answer = solver.solve(problem);
            notebook.compare(
                    solver.id() + " on the 3 x 3 example",
                    "reaches (3, 1, 1)",
                    answer.iterations().orElseThrow() + " steps",
                    answer.orElseThrow().x().minus(Matrix.columnOf(3, 1, 1)).maxAbs() <= 1e-8);
        }
    }

    /** 27x + e^x cos y - 0.12z = 3, -0.2x^2 + 37y + 3xz = 6 and x^2 - 0.2y sin x + 29z = -4. */
    private static void nonlinear(Notebook notebook) {
        ToDoubleFunction<double[]> third = v -> -4 - v[0] * v[0] + 0.2 * v[1] * Math.sin(v[0]);
        BiFunction<Integer, Double, Answer<double[]>> sweeps = (divisor, step) -> Routines.gaussSeidel(
                List.of(
                        v -> (3 - Math.exp(v[0]) * Math.cos(v[1]) + 0.12 * v[2]) / 27,
                        v -> (6 + 0.2 * v[0] * v[0] - 3 * v[0] * v[2]) / 37,
                        v -> third.applyAsDouble(v) / divisor),
                new double[] {1, 1, 1},
                step,
                Budget.DEFAULT);
        double[] root = sweeps.apply(29, 1e-14).orElseThrow();
        Answer<double[]> early = sweeps.apply(29, 0.01);
        notebook.compare(
                "nonlinear Gauss-Seidel, to a step of 0.01",
                "converges",
                early.iterations().orElseThrow() + " sweeps, towards " + Matrix.ofRows(root),
                Vectors.norm(Vectors.minus(early.orElseThrow(), root)) <= 0.01);
        double listed = sweeps.apply(27, 1e-14).orElseThrow()[2];
        notebook.disputed(
                "z by the book's program",
                listed,
                root[2],
                Math.abs(listed - root[2]) <= 1e-4,
                "it divides by 27, not 29");
    }

    private static void subspaces(Notebook notebook) {
        List<Integer> kept = Bases.search(TextbookDatasets.SUBSPACE
                        .curated("independent-rows")
                        .problem()
                        .a())
                .kept();
        notebook.compare(
                "independent rows of the 6 x 6 example", List.of(0, 1, 2, 4), kept, kept.equals(List.of(0, 1, 2, 4)));
        Matrix line = new Bases(Bases.Method.INTERSECTION_NULL)
                .solve(TextbookDatasets.SUBSPACE
                        .curated("controllable-unobservable")
                        .problem())
                .orElseThrow()
                .basis();
        same(
                notebook,
                "the controllable but unobservable line",
                Matrix.columnOf(1, -1, 0, 3),
                line.dividedBy(line.get(0, 0)));
    }

    private static void gramSchmidt(Notebook notebook) {
        Factorization hilbert =
                TextbookDatasets.FACTORIZATION.curated("qr-hilbert").problem();
        ToDoubleFunction<OrthogonalFactors.Method> loss = method -> {
            Matrix q = requireNonNull(
                    new OrthogonalFactors(method).solve(hilbert).orElseThrow().q());
            return Norms.frobenius(adjointProduct(q, q).minus(Matrices.identity(q.cols())));
        };
        double classical = loss.applyAsDouble(OrthogonalFactors.Method.CLASSICAL_GRAM_SCHMIDT);
        double modified = loss.applyAsDouble(OrthogonalFactors.Method.MODIFIED_GRAM_SCHMIDT);
        notebook.compare(
                "loss of orthogonality on Hilbert's matrix: classical and modified Gram-Schmidt",
                "the modified process is better",
                Display.number(classical) + " and " + Display.number(modified),
                modified < 1e-4 * classical);
    }

    static void same(Notebook notebook, String claim, Matrix right, Matrix ours) {
        double error = ours.minus(right).maxAbs();
        notebook.compare(claim + ": largest error", 0, error, error <= 1e-10);
    }
}
