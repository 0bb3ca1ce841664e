package org.pencilmark.conformance.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.conformance.cone.Pencils.rows;
import static org.pencilmark.conformance.cone.Pencils.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.cone.ConeDatasets;
import org.pencilmark.datasets.cone.ConeProblems;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.cone.BiNewton;
import org.pencilmark.reference.cone.ConeNewton;
import org.pencilmark.reference.cone.EnumerativeHybrid;
import org.pencilmark.reference.cone.NewtonMethod;
import org.pencilmark.reference.cone.ProjectedGradient;
import org.pencilmark.reference.cone.Splitting;
import org.pencilmark.reference.cone.TensorAscent;
import org.pencilmark.reference.cone.TensorGradient;
import org.pencilmark.reference.cone.TensorProjection;
import org.pencilmark.reports.Verdict;

/** What the solvers that promise nothing do solve, and their options. */
class ConeSolversTest {
    @Test
    void theSymmetricMethodsSolveEverySymmetricProblem() {
        List<Solver<ConeEigen, ConeEigen.Solution>> solvers = new ArrayList<>();
        Stream.of(Splitting.Variant.values()).map(Splitting::new).forEach(solvers::add);
        Stream.of(ProjectedGradient.Rule.values()).map(ProjectedGradient::new).forEach(solvers::add);
        solvers.forEach(solver -> assertThat(solved(solver, ConeDatasets.CONE_EIGEN.generator("symmetric")))
                .as(solver.id())
                .isEqualTo(20));
    }

    @ParameterizedTest
    @EnumSource(NewtonMethod.class)
    void eachNewtonMethodSolvesQuadraticAndPartialProblems(NewtonMethod method) {
        for (String generator : List.of("quadratic", "partial")) {
            assertThat(solved(new ConeNewton(method), ConeDatasets.CONE_EIGEN.generator(generator)))
                    .as(generator)
                    .isGreaterThanOrEqualTo(4);
        }
    }

    @Test
    void theTreeSolvesProblemsWithoutTheFirstNewtonStage() {
        EnumerativeHybrid tree = new EnumerativeHybrid(new EnumerativeHybrid.Options(false, 200, 40));
        assertThat(solved(tree, ConeDatasets.CONE_EIGEN.generator("uniform"))).isEqualTo(20);
        assertThat(solved(tree, ConeDatasets.CONE_EIGEN.generator("skew"))).isEqualTo(20);
    }

    @Test
    void theLatticeMethodGivesUpAtItsFalseRootAndEscapesItByAShift() {
        Case<ConeEigen> given = ConeDatasets.CONE_EIGEN.curated("lattice-false-root");
        ConeNewton printed = new ConeNewton(
                ConeNewton.Options.paper(NewtonMethod.LATTICE_PROJECTION, ConeNewton.Stop.ADLY_RAMMAL, 0));
        assertThat(printed.solve(given.problem()).message()).contains("false root");
        assertThat(verdict(new ConeNewton(NewtonMethod.LATTICE_PROJECTION), given))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aSparsePencilStaysSparse() {
        // Written out, each of these matrices would take 13 GB.
        int n = 40_000;
        Matrix a = Gallery.tridiagonal(n, 1, 3, 1)
                .plus(Matrices.sparseIdentity(n).scaleRows(Vectors.of(n, i -> i == 7 ? 50 : 0)));
        ConeEigen problem = new ConeEigen(ConePencil.linear(a)).withStart(Vectors.of(n, i -> i == 7 ? 1 : 0));
        Case<ConeEigen> given = Case.of(ConeEigen.KIND, problem);
        assertThat(verdict(new Splitting(Splitting.Variant.B1), given)).isEqualTo(Verdict.PASS);
        assertThat(verdict(new ConeNewton(NewtonMethod.SEMISMOOTH_MIN), given)).isEqualTo(Verdict.PASS);
        assertThat(verdict(new Splitting(Splitting.Variant.A2), ConeProblems.membrane(30)))
                .isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @EnumSource(Splitting.Variant.class)
    void aSplittingTakesAMatrixD(Splitting.Variant variant) {
        Case<ConeEigen> given = ConeProblems.membrane(3);
        Splitting heavy = new Splitting(
                new Splitting.Options(variant, Optional.of(Matrices.identity(9).times(40)), false, 5000));
        assertThat(verdict(heavy, given)).isEqualTo(Verdict.PASS);
        assertThat(heavy.solve(given.problem()).iterations().orElseThrow())
                .isGreaterThan(new Splitting(variant)
                        .solve(given.problem())
                        .iterations()
                        .orElseThrow());
    }

    @Test
    void aSplittingDeclinesAnIndefiniteB() {
        ConeEigen problem = new ConeEigen(ConePencil.linear(rows(1, 2, 2, 1), rows(1, 0, 0, -1)));
        assertThat(new Splitting(Splitting.Variant.A1).solve(problem).message())
                .isEqualTo("B must be positive definite");
    }

    @Test
    void allTensorMethodsButScalingProjectionSolveTheSixExamples() {
        List<TensorAscent> solvers = List.of(
                new TensorGradient(TensorGradient.Search.SPG1),
                new TensorGradient(TensorGradient.Search.SPG2),
                new TensorProjection(TensorProjection.Rule.SHIFTED_POWER),
                new TensorProjection(TensorProjection.Rule.SHIFTED_SCALING_PROJECTION));
        for (int example = 1; example <= 6; example++) {
            Case<TensorConeEigen> given = ConeDatasets.TENSOR.curated("yu-example-" + example);
            solvers.forEach(solver -> assertThat(verdict(solver, given))
                    .as("%s on %s", solver, given.id())
                    .isEqualTo(Verdict.PASS));
        }
    }

    @Test
    void theLogarithmicAscentNeedsAPositiveTensor() {
        TensorGradient log =
                new TensorGradient(new TensorGradient.Options(TensorGradient.Search.SPG1, true, true, false, 500));
        TensorConeEigen problem = ConeDatasets.TENSOR.curated("yu-example-3").problem();
        assertThat(log.solve(problem).orElseThrow().lambda()).isBetween(1.0, 1.21);
        assertThat(log.solve(problem.withTensors(problem.a().times(-1), problem.b()))
                        .message())
                .contains("no logarithm");
    }

    @ParameterizedTest
    @EnumSource(names = {"LATTICE_PROJECTION", "SEMISMOOTH_FB", "SEMISMOOTH_MIN"})
    void eachBivariateMethodSolvesSomeProblems(NewtonMethod method) {
        assertThat(solved(new BiNewton(method), ConeDatasets.BIVARIATE.generator("uniform")))
                .isGreaterThanOrEqualTo(2);
    }

    /** How many of 20 generated cases the judge passes. */
    private static <P extends Problem, S> long solved(Solver<P, S> solver, Generator<P> generator) {
        return LongStream.range(0, 20)
                .filter(seed -> verdict(solver, generator.generate(generator.recipe(seed))) == Verdict.PASS)
                .count();
    }
}
