package org.pencilmark.conformance.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.api.dynamics.Pdae.Solution;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.datasets.dynamics.Formulas;
import org.pencilmark.linalg.Vectors;

/** The mistakes that the judge of {@code pdae} must catch. */
final class PdaeFaults {
    static final List<Fault<Pdae, Solution>> ALL = List.of(
            Fault.damaging(
                    "a claim of two orders more",
                    Convergence.ORDER,
                    (problem, found) -> new Solution(found.u(), found.order() + 2, found.floor())),
            Fault.damaging(
                    "a first-order error under a claim of order 2",
                    Convergence.ORDER,
                    (problem, found) ->
                            inside(problem, found, (mesh, i, j) -> 1 + mesh.t().step() * i * j / mesh.nodes())),
            Fault.damaging(
                    "a floor that would excuse any error",
                    Convergence.CLAIMS,
                    (problem, found) -> new Solution(found.u(), found.order(), 0.1)),
            Fault.misreading(
                    "f off by 1%",
                    PdaeJudge.INTEGRAL,
                    problem -> problem.withEquations(
                            problem.a(),
                            problem.b(),
                            problem.c(),
                            Formulas.times(onePercentMore(problem), problem.f()))),
            Fault.misreading(
                    "B off by 1%",
                    PdaeJudge.STATE,
                    problem -> problem.withEquations(
                            problem.a(),
                            Formulas.matrixProduct(onePercentMore(problem), problem.b()),
                            problem.c(),
                            problem.f())),
            Fault.misreading(
                    "C transposed",
                    PdaeJudge.INTEGRAL,
                    problem -> problem.withEquations(
                            problem.a(),
                            problem.b(),
                            Formulas.table(
                                    problem.size(),
                                    problem.size(),
                                    (i, j) -> problem.c().get(j).get(i)),
                            problem.f())),
            Fault.damaging(
                    "all zeros",
                    PdaeJudge.BOUNDARY,
                    (problem, found) ->
                            found.with(found.u().stream().map(u -> u.times(0)).toList())),
            Fault.damaging(
                    "one wrong node",
                    PdaeJudge.SETTLING,
                    (problem, found) -> inside(
                            problem,
                            found,
                            (mesh, i, j) ->
                                    i == mesh.x().steps() / 2 && j == mesh.t().steps() / 2 ? 1.1 : 1)),
            Fault.damaging(
                    "a chequerboard",
                    PdaeJudge.SETTLING,
                    (problem, found) -> inside(problem, found, (mesh, i, j) -> (i + j) % 2 == 0 ? 1.02 : 0.98)),
            Fault.damaging(
                    "an unstable scheme reported as solved",
                    PdaeJudge.STATE,
                    (problem, found) -> inside(problem, found, (mesh, i, j) -> 1 + 1e-6 * Math.pow(-1.6, j))));

    private interface Factor {
        double at(Pdae.Mesh mesh, int i, int j);
    }

    private PdaeFaults() {}

    private static List<List<Expression>> onePercentMore(Pdae problem) {
        return Formulas.constants(Matrices.identity(problem.size()).times(1.01));
    }

    /** Multiplies the values at each node off the given edges by a factor. */
    private static Solution inside(Pdae problem, Solution found, Factor factor) {
        List<Matrix> spoilt = new ArrayList<>();
        for (Pdae.Mesh mesh : problem.meshes()) {
            int width = mesh.x().steps() + 1;
            spoilt.add(found.u()
                    .get(spoilt.size())
                    .scaleColumns(Vectors.of(
                            mesh.nodes(),
                            node -> node < width || node % width == 0
                                    ? 1
                                    : factor.at(mesh, node % width, node / width))));
        }
        return found.with(spoilt);
    }
}
