package org.pencilmark.conformance.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;
import static org.pencilmark.datasets.hamiltonian.HamiltonianDatasets.EIGEN;
import static org.pencilmark.datasets.hamiltonian.HamiltonianDatasets.RICCATI;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.hamiltonian.HamiltonianDatasets;
import org.pencilmark.datasets.hamiltonian.HamiltonianExpected;
import org.pencilmark.datasets.hamiltonian.RandomBlocks;
import org.pencilmark.datasets.hamiltonian.SkewHamiltonianExpected;
import org.pencilmark.linalg.Svd;
import org.pencilmark.reference.hamiltonian.Conditions;
import org.pencilmark.reference.hamiltonian.LapackUnstructured;
import org.pencilmark.reference.hamiltonian.PaigeVanLoan;
import org.pencilmark.reference.hamiltonian.PairedEigenvalues;
import org.pencilmark.reference.hamiltonian.RefinedSubspace;
import org.pencilmark.reference.hamiltonian.RiccatiSchur;
import org.pencilmark.reference.hamiltonian.StructuredSchur;
import org.pencilmark.reference.hamiltonian.SymplecticBalancing;
import org.pencilmark.reference.hamiltonian.Urv;

/** What the solvers of the Hamiltonian family are said to do, and not to do. */
class HamiltonianSolversTest {
    private final Draw draw = new Draw(Recipe.of(5, 1));

    @Test
    void lapackIsAccurateButMissesTheStructure() {
        HamiltonianEigen problem = new HamiltonianEigen(RandomBlocks.control(draw), HamiltonianEigen.Job.VALUES);
        assertThatAnswer(HamiltonianEigen.KIND, new LapackUnstructured().solve(problem))
                .solves(problem)
                .withStructure()
                .failsCheck(problem, "hamiltonian-eigen.pairing");
        assertThatAnswer(HamiltonianEigen.KIND, PairedEigenvalues.urv().solve(problem))
                .withStructure()
                .solves(problem);
        Case<HamiltonianEigen> nearAxis = EIGEN.curated("bkm-example-13-rotated");
        assertThatAnswer(HamiltonianEigen.KIND, new LapackUnstructured().solve(nearAxis.problem()))
                .solves(nearAxis)
                .withStructure()
                .failsCheck(nearAxis, "hamiltonian-eigen.isotropy");
    }

    @Test
    void squaringIsCaughtOnAGradedMatrixWithoutAKnownAnswer() {
        HamiltonianEigen graded = EIGEN.curated("graded").problem();
        for (var solver : List.of(PairedEigenvalues.squareReduced(), PairedEigenvalues.squareExplicit())) {
            assertThatAnswer(HamiltonianEigen.KIND, solver.solve(graded))
                    .failsCheck(graded, "hamiltonian-eigen.backward");
            HamiltonianEigen mild = new HamiltonianEigen(RandomBlocks.control(draw), HamiltonianEigen.Job.VALUES);
            assertThatAnswer(HamiltonianEigen.KIND, solver.solve(mild))
                    .withStructure()
                    .solves(mild);
        }
    }

    @Test
    void theBareSchurMethodIsCaughtOnBadlyScaledEquations() {
        for (String name : List.of("carex-2-1", "carex-2-6")) {
            Case<Riccati> given = RICCATI.curated(name);
            assertThatAnswer(Riccati.KIND, new RiccatiSchur().solve(given.problem()))
                    .failsCheck(given, "riccati.residual");
        }
    }

    @Test
    void balancingIsExactAndGainsDigits() {
        Case<HamiltonianEigen> given = EIGEN.curated("badly-scaled");
        Blocks h = given.problem().blocks();
        SymplecticBalancing balancing = new SymplecticBalancing(h);
        Matrix z = balancing.transformation();
        assertThat(product(h.matrix(), z))
                .isEqualTo(product(z, balancing.balanced().matrix()));
        assertThat(StructureChecks.symplecticity(z)).isZero();
        ComplexVector computed = Urv.balancedEigenvaluesOf(h);
        assertThat(given.expected(HamiltonianExpected.class).orElseThrow().eigenvalues().stream())
                .allMatch(known ->
                        computed.stream().anyMatch(value -> value.minus(known).abs() < 1e-13));
    }

    @Test
    void theUrvFactorsMultiplyBack() {
        Blocks h = RandomBlocks.control(draw);
        Urv urv = Urv.of(h);
        Matrix r = Matrices.blocks(
                urv.t(), urv.k(), Matrices.zeros(5, 5), urv.s().transpose().negate());
        assertThat(RoundingRatio.equivalence(h.matrix(), urv.v(), urv.u(), r, 10))
                .isLessThan(2);
        assertThat(List.of(urv.u(), urv.v())).allMatch(factor -> StructureChecks.symplecticity(factor) < 3);
    }

    @Test
    void urvNewtonStartsFromItsOwnSubspace() {
        HamiltonianEigen problem = new HamiltonianEigen(RandomBlocks.control(draw), HamiltonianEigen.Job.SUBSPACE);
        Answer<HamiltonianEigen.Solution> answer = RefinedSubspace.urvNewton().solve(problem);
        assertThat(answer.message()).isEmpty();
        assertThat(answer.iterations().orElseThrow()).isLessThanOrEqualTo(1);
    }

    @Test
    void aReorderedSkewSchurFormHasTheChosenEigenvalueFirst() {
        SkewHamiltonianEigen problem =
                HamiltonianDatasets.SKEW.curated("integer-10").problem();
        PaigeVanLoan reduced = PaigeVanLoan.of(problem.blocks());
        StructuredSchur schur = StructuredSchur.finishing(reduced.u(), reduced.form());
        StructuredSchur moved = schur.reordered(i -> i == 4);
        assertThat(moved.values().get(0).re()).isCloseTo(schur.values().get(4).re(), within(1e-12));
        assertThatAnswer(
                        SkewHamiltonianEigen.KIND,
                        Answer.solved(new SkewHamiltonianEigen.Solution(
                                moved.eigenvalues(), moved.u(), moved.form().matrix())))
                .withStructure()
                .solves(problem);
    }

    @Test
    void conditionNumbersMatchTheKnownOnes() {
        Case<SkewHamiltonianEigen> given = HamiltonianDatasets.SKEW.curated("integer-10");
        SkewHamiltonianExpected known =
                given.expected(SkewHamiltonianExpected.class).orElseThrow();
        int real = IntStream.range(0, 10)
                .filter(i -> known.eigenvalues().get(i).isReal())
                .findFirst()
                .orElseThrow();
        Matrix v = Svd.full(given.problem()
                        .blocks()
                        .matrix()
                        .minus(Matrices.identity(10).times(known.eigenvalues().get(real))))
                .v();
        assertThat(Conditions.ofDoubleEigenvalue(v.column(8), v.column(9).plus(v.column(8))) / known.conditions()[real])
                .isCloseTo(1, within(0.01));
        // The eigenvector of -1 is nearest to that of -1.25, at a gap of 0.25.
        Blocks diagonal =
                Structure.HAMILTONIAN.of(Matrices.diagonal(-1, -1.25), Matrices.zeros(2, 2), Matrices.zeros(2, 2));
        assertThat(Conditions.ofIsotropicSubspace(diagonal, Matrices.identity(4).column(0)))
                .isCloseTo(4, within(1e-12));
    }
}
