package org.pencilmark.papers.singular;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.singular.SingularDatasets;
import org.pencilmark.datasets.singular.SingularModels;
import org.pencilmark.datasets.singular.SvdExpected;
import org.pencilmark.linalg.Bidiagonal;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.SvdDrivers;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.singular.BarlowApplications;
import org.pencilmark.reference.singular.OneSidedReduction;
import org.pencilmark.reference.singular.OneSidedSvd;
import org.pencilmark.reference.singular.OneSidedSvd.Variant;

/** The theorems of Bosner and Drmac (2005), who print no figures. Errors are in units of max(m, n) eps. */
final class OneSidedExperiment {
    private static final int LIMIT = 30;
    private static final OneSidedSvd BARLOW = new OneSidedSvd(Variant.BARLOW_RAW);

    private OneSidedExperiment() {}

    static void run(Notebook notebook) {
        int draws = notebook.settings().full() ? 180 : 10;
        for (int decades : new int[] {4, 8, 15}) {
            double worst = Vectors.max(draws, seed -> Measured.of(BARLOW, graded(seed, decades), "values"));
            notebook.compare("Barlow's values, condition 1e" + decades, "stable", worst, worst <= LIMIT);
        }
        Case<SingularValues> hilbert = SingularDatasets.SVD.curated("hilbert-11");
        double ralha = Measured.of(new OneSidedSvd(Variant.RALHA), hilbert, "values");
        notebook.compare("Ralha's values, hilbert-11", "unsatisfactory", ralha, ralha > LIMIT);
        double loss = Measured.of(BARLOW, hilbert, "orthogonal-U");
        notebook.compare("Barlow's U, hilbert-11", "not orthogonal", loss, loss > LIMIT);
        gradedRows(notebook);

        double swept = Vectors.max(draws, seed -> leastSquaresResidual(seed, BarlowApplications::leastSquares));
        double plain = Vectors.max(draws, seed -> leastSquaresResidual(seed, OneSidedExperiment::withoutSweep));
        notebook.compare("least squares, condition 1e10: residual / |A| |x|", "stable", swept, swept < 1e-13);
        notebook.compare("the same with U'b", "unstable", plain, plain > 1e-13);
        double eigen = Vectors.max(draws, OneSidedExperiment::eigenResidual);
        notebook.compare("positive definite eigenpairs, condition 1e12", "stable", eigen, eigen <= LIMIT);
    }

    private static Case<SingularValues> graded(int seed, int decades) {
        Draw draw = new Draw(Recipe.of(1, seed));
        int n = draw.integer(5, 30);
        Matrix a = SingularModels.withValues(draw, n + draw.integer(0, 10), n, Draw.grading(n, decades), false);
        return Case.of(SingularValues.KIND, new SingularValues(a));
    }

    private static void gradedRows(Notebook notebook) {
        Case<SingularValues> given = SingularDatasets.SVD.curated("row-graded-12");
        double[] truth = given.expected(SvdExpected.class).orElseThrow().s();
        ToDoubleFunction<double[]> error = s -> Vectors.max(s.length, i -> Math.abs(s[i] / truth[i] - 1));
        Bidiagonal form = OneSidedReduction.barlow(given.problem().a());
        double ofProduct = error.applyAsDouble(
                SvdDrivers.jacobi(product(form.u(), form.b())).s());
        double ofB = error.applyAsDouble(form.svdOfB().s());
        notebook.compare(
                "rows graded to 1e-22: relative error of the values of U B", "small", ofProduct, ofProduct < 1e-13);
        notebook.compare("the same for B", "not promised", ofB, ofB > 1e-13);
    }

    private static double leastSquaresResidual(int seed, BiFunction<Matrix, double[], double[]> method) {
        Matrix a = graded(seed, 10).problem().a();
        double[] b = a.times(new Draw(Recipe.of(1, -seed)).gaussians(a.cols()));
        double[] x = method.apply(a, b);
        return Vectors.norm(Compensated.affine(a, x, Vectors.times(b, -1))) / (Norms.two(a) * Vectors.norm(x));
    }

    private static double[] withoutSweep(Matrix a, double[] b) {
        SingularValues.Solution svd = BARLOW.solve(new SingularValues(a)).orElseThrow();
        return requireNonNull(svd.v())
                .times(Vectors.dividedBy(requireNonNull(svd.u()).transposeTimes(b), svd.s()));
    }

    private static double eigenResidual(int seed) {
        Matrix a = graded(seed, 6).problem().a();
        Matrix h = adjointProduct(a, a);
        HermitianEigen eigen = BarlowApplications.positiveDefiniteEigen(h).orElseThrow();
        Matrix residual =
                Compensated.difference(h, eigen.vectors(), eigen.vectors(), Matrices.diagonal(eigen.values()));
        return Norms.frobenius(residual) / (h.rows() * EPS * Norms.frobenius(h));
    }
}
