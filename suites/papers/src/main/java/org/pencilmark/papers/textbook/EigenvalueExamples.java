package org.pencilmark.papers.textbook;

import static java.util.stream.Collectors.joining;
import static org.pencilmark.linalg.Blas.product;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.datasets.textbook.TextbookDatasets;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.textbook.EigenIteration;
import org.pencilmark.reference.textbook.PowerMethod;
import org.pencilmark.reference.textbook.SchurByQr;

/** The book's worked examples on eigenvalues. */
final class EigenvalueExamples {
    private static final Matrix PRINTED_SCHUR = Matrix.ofRows(new double[][] {
        {4.9997, 18.9739, -34.2570, 32.8760, -28.4604},
        {0.0002, -3.9997, 6.7693, -6.4968, 5.6216},
        {0, 0, 2.0000, -1.4557, 1.1562},
        {0, 0, 0, 0.3129, -0.8709},
        {0, 0, 0, 1.2607, -0.3129}
    });
    private static final Matrix PRINTED_LANCZOS = Matrix.ofRows(new double[][] {
        {25.6608, 9.7823, 0, 0, 0, 0},
        {9.7823, 8.8551, 2.3272, 0, 0, 0},
        {0, 2.3272, -4.8674, -4.8879, 0, 0},
        {0, 0, 4.8879, 3.4774, -0.7855, 0},
        {0, 0, 0, 0.7855, 5.5885, -0.8947},
        {0, 0, 0, 0, 0.8947, 1.4270}
    });

    private EigenvalueExamples() {}

    static void run(Notebook notebook) {
        Matrix companion = TextbookDatasets.FACTORIZATION
                .curated("schur-companion")
                .problem()
                .a();
        double distance = SchurByQr.unshifted(companion, 40)
                .abs()
                .minus(PRINTED_SCHUR.abs())
                .maxAbs();
        notebook.compare(
                "T after 40 unshifted QR steps: largest difference, up to signs",
                "4 decimals",
                distance,
                distance <= 1e-4);
        lanczos(notebook);
        power(notebook, Matrix.ofRows(new double[][] {{4, 5}, {6, 5}}), 0.1, 6);
        power(notebook, Matrix.ofRows(new double[][] {{-4, 10}, {7, 5}}), 0.9, 68);
        qz(notebook);
        notebook.remark("The printed output of the Rayleigh shifts belongs to a random matrix that is not printed.");
        notebook.remark("The printed Lanczos matrix belongs to a random start, so only its spectrum can be compared.");
    }

    private static void lanczos(Notebook notebook) {
        Matrix a = TextbookDatasets.SYSTEM.curated("lanczos-matrix").problem().a();
        ComplexVector ours = EigenIteration.lanczosRitz()
                .solve(new StandardEigen(a))
                .orElseThrow()
                .eigenvalues();
        double distance = Eigen.valuesOf(PRINTED_LANCZOS).stream()
                .mapToDouble(printed -> ours.stream()
                        .mapToDouble(z -> z.minus(printed).abs())
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
        notebook.compare(
                "spectrum of the Lanczos matrix: largest difference", "4 decimals in T", distance, distance <= 1e-3);
    }

    /** The rate is measured from the steps that it takes to gain eight more digits. */
    private static void power(Notebook notebook, Matrix a, double ratio, int printedSteps) {
        ToDoubleFunction<Double> steps =
                residual -> PowerMethod.right(a, Matrix.columnOf(1, 0), residual, PowerMethod.BUDGET)
                        .iterations()
                        .orElseThrow();
        double rate = Math.pow(1e-8, 1 / (steps.applyAsDouble(1e-12) - steps.applyAsDouble(1e-4)));
        notebook.compare("power method on " + a + ": rate", ratio, rate, Math.abs(rate - ratio) <= 0.01);
        long taken = Math.round(steps.applyAsDouble(1e-10));
        notebook.disputed(
                "its steps, to a residual of 1e-10",
                printedSteps,
                taken,
                taken == printedSteps,
                "the book gives neither a start nor a stopping rule");
    }

    private static void qz(Notebook notebook) {
        Matrix a = Matrix.ofRows(
                new double[][] {{2, 4, 3, 4, 1}, {2, 4, 3, 1, 5}, {2, 2, 5, 2, 3}, {4, 5, 5, 3, 3}, {5, 2, 4, 1, 3}});
        Matrix b = Matrix.ofRows(
                new double[][] {{3, 5, 2, 2, 3}, {4, 5, 5, 5, 3}, {1, 4, 5, 2, 3}, {5, 2, 2, 5, 5}, {2, 4, 4, 1, 4}});
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.of(a, b);
        double residual = product(a, pairs.vectors(), Matrices.diagonal(pairs.beta()))
                .minus(product(b, pairs.vectors(), Matrices.diagonal(pairs.alpha())))
                .maxAbs();
        notebook.compare("QZ example: A V beta - B V alpha", "zero", residual, residual <= 1e-11);
        notebook.remark("The eigenvalues of the QZ example, which the book does not print, are "
                + IntStream.range(0, a.rows())
                        .mapToObj(i -> Display.number(
                                pairs.alpha().get(i).dividedBy(pairs.beta().get(i))))
                        .collect(joining(", "))
                + ".");
    }
}
