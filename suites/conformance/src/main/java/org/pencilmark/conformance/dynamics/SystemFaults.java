package org.pencilmark.conformance.dynamics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.ComplementaritySystem.Solution;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.datasets.dynamics.Formulas;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** The mistakes that the judge of {@code complementarity-system} must catch. */
final class SystemFaults {
    static final List<Fault<ComplementaritySystem, Solution>> ALL = List.of(
            Fault.answering(
                    "a first-order scheme that claims order 2",
                    Convergence.ORDER,
                    problem -> FlawedSchemes.explicitEuler(problem, FlawedSchemes::bySweeps, 2)),
            Fault.damaging(
                    "a second-order scheme that claims order 3",
                    Convergence.ORDER,
                    (problem, found) ->
                            new Solution(found.x(), found.u(), found.order() + 1, found.floor(), found.nodal())),
            Fault.damaging(
                    "a floor that would excuse any error",
                    Convergence.CLAIMS,
                    (problem, found) -> new Solution(found.x(), found.u(), found.order(), 0.1, found.nodal())),
            Fault.damaging(
                    "a Galerkin answer that claims to be nodal",
                    SystemJudge.NODAL,
                    (problem, found) -> new Solution(found.x(), found.u(), found.order(), found.floor(), true)),
            Fault.misreading(
                    "f off by 1%",
                    SystemJudge.STATE,
                    problem -> problem.withForcing(
                            Formulas.times(Matrices.identity(problem.size()).times(1.01), problem.forcing()),
                            problem.offset())),
            Fault.misreading(
                    "B off by 1%",
                    SystemJudge.STATE,
                    problem -> problem.withMatrices(problem.a(), problem.b().times(1.01), problem.c(), problem.d())),
            Fault.misreading(
                    "A transposed",
                    SystemJudge.INTEGRAL,
                    problem -> problem.withMatrices(problem.a().transpose(), problem.b(), problem.c(), problem.d())),
            Fault.misreading(
                    "D transposed",
                    SystemJudge.COMPLEMENTARITY,
                    problem -> problem.withMatrices(
                            problem.a(), problem.b(), problem.c(), problem.d().transpose())),
            Fault.misreading(
                    "-t^2 read as (-t)^2",
                    SystemJudge.COMPLEMENTARITY,
                    problem -> problem.withForcing(
                            problem.forcing(),
                            problem.offset().stream()
                                    .map(entry ->
                                            Expression.parse(entry.toString().replaceAll("^-t\\^2", "(-t)^2")))
                                    .toList())),
            Fault.misreading(
                    "D regularized by a fixed amount",
                    SystemJudge.COMPLEMENTARITY,
                    problem -> problem.withMatrices(
                            problem.a(),
                            problem.b(),
                            problem.c(),
                            problem.d()
                                    .plus(Matrices.identity(problem.controls()).times(0.05)))),
            Fault.misreading("free ignored", SystemJudge.COMPLEMENTARITY, ComplementaritySystem::withFree),
            Fault.misreading("an end condition met only roughly", SystemJudge.BOUNDARY, SystemFaults::roughEnds),
            Fault.damaging(
                    "x shifted by one step",
                    Convergence.ORDER,
                    (problem, found) -> withStates(
                            found, x -> Matrix.of(x.rows(), x.cols(), (i, k) -> x.get(i, Math.max(0, k - 1))))),
            Fault.damaging(
                    "u scaled",
                    SystemJudge.CONTROL,
                    (problem, found) -> found.with(
                            found.x(), found.u().stream().map(u -> u.times(1.1)).toList())),
            Fault.damaging("all zeros", SystemJudge.BOUNDARY, (problem, found) -> withStates(found, x -> x.times(0))),
            Fault.damaging(
                    "one wrong node",
                    SystemJudge.INTEGRAL,
                    (problem, found) -> withStates(
                            found, x -> x.scaleColumns(Vectors.of(x.cols(), k -> k == x.cols() / 2 ? 1.05 : 1)))),
            Fault.answering(
                    "the linear solution clipped at zero",
                    SystemJudge.COMPLEMENTARITY,
                    problem -> FlawedSchemes.explicitEuler(problem, (m, q) -> Vectors.positivePart(linear(m, q)), 1)),
            Fault.answering(
                    "a solution that is not the least",
                    SystemJudge.LEAST_ELEMENT,
                    problem -> FlawedSchemes.explicitEuler(problem, SystemFaults::upperBranch, 1)),
            Fault.answering("the Galerkin matrix as printed", SystemJudge.INTEGRAL, FlawedSchemes::galerkinAsPrinted),
            Fault.answering(
                    "an unstable scheme reported as solved",
                    SystemJudge.STATE,
                    problem -> FlawedSchemes.explicitEuler(problem, FlawedSchemes::bySweeps, 1)),
            Fault.misreading(
                    "a waveform iteration stopped after its first sweep",
                    SystemJudge.COMPLEMENTARITY,
                    SystemFaults::frozenAtStart),
            Fault.misreading(
                    "a contour that misses the eigenvalues",
                    SystemJudge.INTEGRAL,
                    SystemFaults::unforcedIfOscillating));

    private SystemFaults() {}

    private static Solution withStates(Solution found, UnaryOperator<Matrix> change) {
        return found.with(found.x().stream().map(change).toList(), found.u());
    }

    private static ComplementaritySystem roughEnds(ComplementaritySystem problem) {
        ComplementaritySystem.Ends ends = problem.ends();
        return problem.withEnds(
                new ComplementaritySystem.Ends(ends.atStart(), ends.atEnd(), Vectors.times(ends.target(), 1 + 1e-6)));
    }

    private static double[] linear(Matrix m, double[] q) {
        return Lu.of(m.toDense()).solve(Vectors.times(q, -1));
    }

    /** The solution with w = 0, where that is one. */
    private static double[] upperBranch(Matrix m, double[] q) {
        double[] z = linear(m, q);
        return Arrays.stream(z).allMatch(entry -> entry >= 0) ? z : FlawedSchemes.bySweeps(m, q);
    }

    /** The first sweep solves the static problems with x0 in place of x. */
    private static ComplementaritySystem frozenAtStart(ComplementaritySystem problem) {
        List<Expression> held = Formulas.constants(
                        Matrix.ofRows(problem.c().times(problem.ends().target())))
                .get(0);
        return problem.withMatrices(problem.a(), problem.b(), problem.c().times(0), problem.d())
                .withForcing(problem.forcing(), Formulas.plus(problem.offset(), held));
    }

    /** A contour that encloses no eigenvalue gives no response to the input. */
    private static ComplementaritySystem unforcedIfOscillating(ComplementaritySystem problem) {
        return Eigen.valuesOf(problem.a().toDense()).stream().anyMatch(Complex::isReal)
                ? problem
                : problem.withMatrices(problem.a(), problem.b().times(0), problem.c(), problem.d())
                        .withForcing(Collections.nCopies(problem.size(), Expression.ZERO), problem.offset());
    }
}
