package org.pencilmark.papers.hamiltonian;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.hamiltonian.HamiltonianDatasets;
import org.pencilmark.datasets.hamiltonian.RandomBlocks;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.hamiltonian.Conditions;
import org.pencilmark.reference.hamiltonian.LapackUnstructured;
import org.pencilmark.reference.hamiltonian.SubspaceNewton;
import org.pencilmark.reference.hamiltonian.SymplecticHouseholder;

/** The survey's numerical examples on the conditioning of eigenvalues and subspaces. */
final class Conditioning {
    private static final int DRAWS = 1000;

    private Conditioning() {}

    static void run(Notebook notebook) {
        skewExamples(notebook);
        Blocks h = HamiltonianDatasets.EIGEN.curated("bkm-example-13").problem().blocks();
        double condition =
                Conditions.ofIsotropicSubspace(h, Matrices.identity(4).columns(0, 2));
        notebook.compare(
                "Example 13: condition number of the stable subspace",
                1e5,
                condition,
                Math.abs(condition / 1e5 - 1) < 1e-6);
        perturbations(notebook, h);
        realEigenvalue(notebook);
    }

    private static void skewExamples(Notebook notebook) {
        SkewHamiltonianEigen perturbed =
                HamiltonianDatasets.SKEW.curated("bkm-example-4").problem();
        double[] x = {1, 0, 0, perturbed.q().get(0, 1)};
        double residual = Vectors.norm(Vectors.minus(perturbed.blocks().matrix().times(x), x));
        notebook.compare("Example 4: residual of the eigenvector [1, 0, 0, e2]", 0.0, residual, residual < 1e-15);
        double condition = Conditions.ofLagrangianSubspace(
                HamiltonianDatasets.SKEW.curated("bkm-example-9").problem().blocks(),
                Matrices.identity(4).columns(0, 2));
        notebook.compare(
                "Example 9: condition number of the subspace", 1.0, condition, Math.abs(condition - 1) < 1e-12);
    }

    private static void perturbations(Notebook notebook, Blocks h) {
        Draw draw = new Draw(Recipe.of(2, 13));
        Matrix whole = h.matrix();
        List<Matrix> bases = Stream.generate(() -> draw.gaussian(4, 4))
                .limit(DRAWS)
                .map(e -> LapackUnstructured.stableBasis(Schur.of(whole.plus(e.times(1e-10 / Norms.frobenius(e))))))
                .toList();
        double plain = median(bases, x -> residual(whole, x));
        notebook.compare(
                "Example 13: residual after a perturbation of 1e-10",
                4.0e-11,
                plain,
                isWithinFactor(2, plain, 4.0e-11));
        double isotropic = median(bases, x -> residual(whole, SymplecticHouseholder.isotropicBasis(x)));
        notebook.compare(
                "Example 13: the same after symplectic QR", 4.7e-6, isotropic, isWithinFactor(3, isotropic, 4.7e-6));
        double steps = median(
                bases.subList(0, DRAWS / 10), x -> SubspaceNewton.refine(h, x).steps());
        notebook.compare("Example 13: Newton steps that repair it", "a few", steps, steps <= 4);
        notebook.remark(
                "The paper does not give its perturbation, so ours are medians over " + DRAWS + " random ones.");
    }

    /** J times the reflector that takes x to J'y is Hamiltonian, has norm 1, and moves the eigenvalue as far as any matrix can. */
    private static void realEigenvalue(Notebook notebook) {
        Matrix h = RandomBlocks.control(new Draw(Recipe.of(5, 1))).matrix();
        Complex real =
                Eigen.valuesOf(h).stream().filter(Complex::isReal).findFirst().orElseThrow();
        Svd shifted = Svd.full(h.minus(Matrices.identity(10).times(real)));
        Matrix x = shifted.v().column(9);
        Matrix y = shifted.u().column(9);
        Matrix normal = Norms.withUnitColumns(Structure.timesJ(y).plus(x));
        Matrix e = Structure.HAMILTONIAN
                .of(Structure.timesJ(Matrices.identity(10)
                        .minus(product(normal, normal.transpose()).times(2))))
                .matrix();
        double structured = product(y.transpose(), e, x).maxAbs()
                / Blas.adjointProduct(y, x).maxAbs()
                / Norms.two(e);
        double ratio = structured / Conditions.ofEigenvalue(x, y);
        notebook.compare(
                "structured over unstructured condition of a real eigenvalue",
                "0.83 to 1",
                ratio,
                Math.abs(ratio - 1) < 1e-12);
    }

    private static double residual(Matrix h, Matrix x) {
        return Norms.frobenius(product(h, x).minus(product(x, x.transpose(), h, x)));
    }

    private static double median(List<Matrix> bases, ToDoubleFunction<Matrix> measure) {
        return Measures.median(bases.stream().mapToDouble(measure));
    }

    private static boolean isWithinFactor(double factor, double ours, double theirs) {
        return ours <= factor * theirs && theirs <= factor * ours;
    }
}
