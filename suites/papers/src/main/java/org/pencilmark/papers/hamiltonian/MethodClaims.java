package org.pencilmark.papers.hamiltonian;

import static java.util.stream.Collectors.joining;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.hamiltonian.HamiltonianDatasets;
import org.pencilmark.datasets.hamiltonian.HamiltonianExpected;
import org.pencilmark.datasets.hamiltonian.RandomBlocks;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.hamiltonian.LapackUnstructured;
import org.pencilmark.reference.hamiltonian.PairedEigenvalues;
import org.pencilmark.reference.hamiltonian.RadiusSolver;
import org.pencilmark.reference.hamiltonian.SubspaceNewton;

/** What the survey says of its methods, measured on this suite's problems. */
final class MethodClaims {
    private static final int MATRICES = 20;

    private MethodClaims() {}

    static void run(Notebook notebook) {
        double squared = errorOfSmallest(PairedEigenvalues.squareReduced());
        notebook.compare(
                "error at an eigenvalue of 1e-8, square-reduced",
                "up to half the digits lost",
                squared,
                squared > 1e-12);
        double urv = errorOfSmallest(PairedEigenvalues.urv());
        notebook.compare("the same by URV", "backward stable", urv, urv < 1e-15);
        newton(notebook);
        long unpaired = wrongRadii(MethodClaims::bisectionWithoutPairs);
        notebook.compare(
                "wrong radii of " + MATRICES + ", by bisection on geev's eigenvalues",
                "unreliable",
                unpaired,
                unpaired > MATRICES / 2);
        long paired = wrongRadii(RadiusSolver.bisection()::solve);
        notebook.compare("the same on URV's", "reliable", paired, paired == 0);
        notebook.remark(
                "The paper's flop counts, and its speed-up of 2 to 3 over the QR algorithm, are not measured here;"
                        + " bench compares the times.");
    }

    private static double errorOfSmallest(PairedEigenvalues solver) {
        Case<HamiltonianEigen> graded = HamiltonianDatasets.EIGEN.curated("graded");
        ComplexVector known = graded.expected(HamiltonianExpected.class)
                .map(HamiltonianExpected::eigenvalues)
                .orElseThrow();
        Complex smallest =
                known.stream().min(Comparator.comparingDouble(Complex::abs)).orElseThrow();
        return solver.solve(graded.problem()).orElseThrow().eigenvalues().stream()
                .mapToDouble(z -> z.minus(smallest).abs())
                .min()
                .orElseThrow();
    }

    private static void newton(Notebook notebook) {
        Draw draw = new Draw(Recipe.of(6, 17));
        Blocks h = RandomBlocks.control(draw);
        SubspaceNewton newton = SubspaceNewton.refine(
                h, LapackUnstructured.stableBasis(h).plus(draw.gaussian(12, 6).times(1e-2)));
        String residuals = newton.residuals().stream()
                .map(residual -> String.format(Locale.ROOT, "%.0e", residual))
                .collect(joining(", "));
        notebook.compare(
                "residuals of Algorithm 17 from an error of 1e-2", "quadratic", residuals, newton.steps() <= 6);
    }

    private static long wrongRadii(Function<StabilityRadius, Answer<StabilityRadius.Solution>> method) {
        Generator<StabilityRadius> generator = HamiltonianDatasets.RADIUS.generator("non-normal");
        return IntStream.range(0, MATRICES)
                .mapToObj(seed -> generator.generate(Recipe.of(6, seed)))
                .map(given -> Suites.of(StabilityRadius.KIND).judge(given, method.apply(given.problem()), false))
                .filter(judgement -> !judgement.failures().isEmpty())
                .count();
    }

    /** Bisection that asks geev for a real part of exactly 0. */
    private static Answer<StabilityRadius.Solution> bisectionWithoutPairs(StabilityRadius problem) {
        Matrix a = problem.a();
        double lower = 0;
        double upper = Norms.frobenius(a.plus(a.transpose())) / 2;
        while (upper - lower > problem.tolerance() * upper + EPS * Norms.frobenius(a)) {
            double middle = (lower + upper) / 2;
            Matrix level = Matrices.identity(a.rows()).times(middle);
            if (Eigen.valuesOf(
                            Structure.HAMILTONIAN.of(a, level.negate(), level).matrix())
                    .stream()
                    .anyMatch(z -> z.re() == 0)) {
                upper = middle;
            } else {
                lower = middle;
            }
        }
        return Answer.solved(new StabilityRadius.Solution(upper));
    }
}
