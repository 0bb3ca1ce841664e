package org.pencilmark.papers.pencil;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import com.fasterxml.jackson.databind.JsonNode;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.pencil.ModelPencils;
import org.pencilmark.datasets.pencil.PencilDatasets;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.pencil.LapackQz;
import org.pencilmark.reference.pencil.OrderReduction;
import org.pencilmark.reference.pencil.OrderReduction.Inverted;

/** Ahmadnasab's tables. D1 is the 2-norm of the difference from QZ's finite eigenvalues, over their number. */
final class OrderReductionExperiment {
    private OrderReductionExperiment() {}

    static void run(Notebook notebook) {
        boolean full = notebook.settings().full();
        int[] ranks = full ? new int[] {2, 102, 202, 302, 402, 502} : new int[] {2, 102};
        for (int r : ranks) {
            double diagonal = d1(Inverted.A, ModelPencils.lehmerDiagonal(512, r), r);
            notebook.compare("Table 6.1, rank " + r + ": D1", "1.6e-16 to 1.4e-15", diagonal, diagonal <= 1e-14);
            double tridiagonal = d1(Inverted.A, ModelPencils.lehmerTridiagonal(512, r), r);
            notebook.compare("Table 6.2, rank " + r + ": D1", "up to 2.1e-15", tridiagonal, tridiagonal <= 1e-14);
        }
        bidiagonal(notebook, full ? 1613 : 213, full ? new int[] {111, 611, 1111, 1611} : new int[] {111, 211});
        hadamard(notebook, full ? 1024 : 128, full ? new int[] {24, 224, 424, 624, 824, 1024} : new int[] {24, 96});
        for (int k = 1; k <= 4; k++) {
            poisson(notebook, k);
        }
        notebook.remark("The paper's random matrices are not published, so ours are others of the same kind.");
    }

    private static void bidiagonal(Notebook notebook, int n, int[] ranks) {
        for (int r : ranks) {
            double d1 = d1(Inverted.A, ModelPencils.uniformBidiagonal(new Draw(Recipe.of(n, 1)), r), r - 2);
            notebook.compare("Table 6.3, n = " + n + ", r = " + r + ": D1", "1.4e-14 to 5.3e-12", d1, d1 <= 1e-10);
        }
        int rank = Svd.thin(ModelPencils.uniformBidiagonal(new Draw(Recipe.of(113, 1)), 111)
                        .b())
                .rank(1e-8);
        notebook.disputed(
                "Table 6.3: the rank of B for r = 111", 111, rank, rank == 111, "the formula fills r - 2 columns");
    }

    /** The zero eigenvalues are left out, as in the paper. */
    private static void hadamard(Notebook notebook, int n, int[] ranks) {
        for (int r : ranks) {
            GeneralizedEigen problem = ModelPencils.hadamard(new Draw(Recipe.of(n, 1)), n, r);
            double d1 = d1(Inverted.B, problem, n - r, n);
            notebook.compare(
                    "Tables 6.5 and 6.6, n = " + n + ", rank " + r + ": D1", "agree to 5e-14", d1, d1 <= 1e-11);
        }
    }

    private static void poisson(Notebook notebook, int k) {
        Case<GeneralizedEigen> given = PencilDatasets.GENERALIZED.curated("poisson-400-k" + k);
        JsonNode printed = requireNonNull(given.provenance().printed());
        Matrix a = given.problem().a().toDense();
        Lu b = Lu.of(given.problem().b());
        String row = "Table 6.7, k = " + k + ": ";
        henrici(notebook, row + "He(A)", printed.path("henriciA").asDouble(), a);
        henrici(notebook, row + "He(B^-1 A)", printed.path("henriciInvBA").asDouble(), b.solve(a));
        henrici(notebook, row + "He(A B^-1)", printed.path("henriciAInvB").asDouble(), b.solveFromRight(a));
        double paper = printed.path("D1").asDouble();
        double d1 = d1(Inverted.B, given.problem(), a.rows());
        notebook.compare(row + "D1", paper, d1, d1 <= 100 * paper);
    }

    private static void henrici(Notebook notebook, String claim, double paper, Matrix m) {
        double ours = Norms.two(product(m, m.transpose()).minus(adjointProduct(m, m))) / Norms.two(product(m, m));
        notebook.compare(claim, paper, ours, Math.abs(ours - paper) <= 1e-4);
    }

    private static double d1(Inverted inverted, GeneralizedEigen problem, int count) {
        return d1(inverted, problem, 0, count);
    }

    /** Over a range of the values, in ascending modulus. The paper's method has no test of its residuals. */
    private static double d1(Inverted inverted, GeneralizedEigen problem, int from, int to) {
        OrderReduction reduction = new OrderReduction(inverted, new OrderReduction.Options(Double.POSITIVE_INFINITY));
        return Vectors.norm(Distances.paired(
                        Distances.smallest(
                                        reduction.solve(problem).orElseThrow().eigenvalues(), to)
                                .subList(from, to),
                        Distances.smallest(
                                        new LapackQz()
                                                .solve(problem)
                                                .orElseThrow()
                                                .eigenvalues(),
                                        to)
                                .subList(from, to)))
                / (to - from);
    }
}
