package org.pencilmark.papers.polynomial;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.Records;
import org.pencilmark.datasets.polynomial.PolynomialDatasets;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.polynomial.CompanionSolvent;
import org.pencilmark.reference.polynomial.Interpolator;
import org.pencilmark.reference.polynomial.Leverrier;
import org.pencilmark.reference.polynomial.SolventConversion;

/** The worked examples of Bekhiti (2020) whose results the book prints. */
final class PrintedMatrices {
    private PrintedMatrices() {}

    /** What the case files keep of the printed results. */
    private record Printed(
            @Nullable List<Matrix> allSolvents,
            @Nullable List<Matrix> solvents,
            @Nullable List<Matrix> factors,
            @Nullable List<Matrix> coefficients,
            @Nullable ComplexVector determinant,
            @Nullable List<Matrix> adjugate) {
        static Printed of(Case<?> given) {
            return Records.read(requireNonNull(given.provenance().printed()), Printed.class, given.id());
        }
    }

    static void run(Notebook notebook) {
        fiveSolvents(notebook);
        Answer<?> none = new CompanionSolvent()
                .solve(PolynomialDatasets.SOLVENT.curated("no-solvent").problem());
        notebook.compare("the quadratic with determinant (z - 1)^4", "no solvent", none.status(), !none.isSolved());
        conversion(notebook, "chain-to-right", SolventConversion.fromFactors(), 1e-12);
        conversion(notebook, "chain-to-left", SolventConversion.fromFactors(), 1e-12);
        conversion(notebook, "right-to-left", SolventConversion.sideSwitch(), 1e-3);
        inverse(notebook, "leverrier-1", 1e-4, 1e-5);
        inverse(notebook, "leverrier-2", 3e-4, 1e-4);
        Case<BlockInterpolation> exercise = PolynomialDatasets.INTERPOLATION.curated("exercise-4");
        row(
                notebook,
                "exercise-4: coefficients",
                Printed.of(exercise).coefficients,
                new Interpolator(Interpolator.Method.VANDERMONDE)
                        .solve(exercise.problem())
                        .orElseThrow()
                        .coefficients(),
                1e-12);
        notebook.remark("Ours is the largest difference from a printed matrix, relative to its largest entry.");
    }

    /** Tries each pair of the roots 1 to 4. */
    private static void fiveSolvents(Notebook notebook) {
        Case<Solvent> given = PolynomialDatasets.SOLVENT.curated("five-solvents-any");
        List<Matrix> found = new ArrayList<>();
        for (int second = 2; second <= 4; second++) {
            for (int first = 1; first < second; first++) {
                new CompanionSolvent()
                        .solve(given.problem().withGiven(List.of(Matrices.diagonal(first, second)), null))
                        .solution()
                        .ifPresent(solution -> found.addAll(solution.solvents()));
            }
        }
        notebook.compare("pairs of four roots that have a solvent", 5, found.size(), found.size() == 5);
        row(notebook, "those solvents", Printed.of(given).allSolvents, found, 1e-9);
    }

    private static void conversion(Notebook notebook, String name, SolventConversion method, double limit) {
        Case<Solvent> given = PolynomialDatasets.SOLVENT.curated(name);
        row(
                notebook,
                name + ": solvents",
                Printed.of(given).solvents,
                method.solve(given.problem()).orElseThrow().solvents(),
                limit);
    }

    private static void inverse(Notebook notebook, String name, double ofDeterminant, double ofAdjugate) {
        Case<PolynomialInverse> given = PolynomialDatasets.INVERSE.curated(name);
        Printed printed = Printed.of(given);
        PolynomialInverse.Solution ours =
                new Leverrier(Leverrier.Form.DIRECT).solve(given.problem()).orElseThrow();
        row(
                notebook,
                name + ": determinant",
                List.of(requireNonNull(printed.determinant).asColumn()),
                List.of(ours.determinant().asColumn()),
                ofDeterminant);
        List<Matrix> adjugate = requireNonNull(printed.adjugate);
        row(
                notebook,
                name + ": adjugate, in modulus",
                adjugate.stream().map(Matrix::abs).toList(),
                ours.adjugate().stream().map(Matrix::abs).toList(),
                ofAdjugate);
        double withSigns = distance(adjugate, ours.adjugate());
        notebook.disputed(
                name + ": adjugate, with its signs",
                "within " + ofAdjugate,
                withSigns,
                withSigns <= ofAdjugate,
                "two coefficients are printed with wrong signs");
    }

    private static void row(
            Notebook notebook, String claim, @Nullable List<Matrix> printed, List<Matrix> ours, double limit) {
        double distance = distance(requireNonNull(printed), ours);
        notebook.compare(claim, "within " + limit, distance, distance <= limit);
    }

    /** The book lists matrices in orders of its own, so each is compared with the nearest of ours. */
    private static double distance(List<Matrix> printed, List<Matrix> ours) {
        return printed.stream()
                .mapToDouble(paper -> ours.stream()
                        .mapToDouble(x -> x.minus(paper).maxAbs() / paper.maxAbs())
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }
}
