package org.pencilmark.conformance.dynamics;

import org.pencilmark.linalg.Blas;

import org.pencilmark.datasets.Case;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.datasets.Draw;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.datasets.dynamics.Formulas;
import java.util.stream.IntStream;
import java.util.List;
import org.pencilmark.linalg.Lu;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.datasets.dynamics.SystemProblems;
import java.util.function.UnaryOperator;

/** The metamorphic relations of both kinds. Each answer is mapped back and judged as one to the original. */
final class DynamicsRelations {
    static final List<Relation<ComplementaritySystem, ComplementaritySystem.Solution>> SYSTEMS = List.of(
            Relation.of("basis", "x is replaced by S x", DynamicsRelations::basis),
            Relation.of("controls", "the entries of u are permuted and rescaled", DynamicsRelations::controls),
            Relation.of("time", "time is measured in another unit", DynamicsRelations::time),
            Relation.of("two-point", "x0 is posed as the condition S x(0) = S x0", DynamicsRelations::twoPoint)
                    .where(given -> given.problem().x0() != null && given.problem().select() == null));

    static final List<Relation<Pdae, Pdae.Solution>> PDAES = List.of(
            Relation.of("equations", "the equations are multiplied by a constant matrix", DynamicsRelations::equations),
            Relation.of("exchange", "x changes places with t, and A with B", DynamicsRelations::exchange));

    private DynamicsRelations() {}

    private static Relation.Image<ComplementaritySystem, ComplementaritySystem.Solution> basis(Case<ComplementaritySystem> given, Draw draw) {
        Matrix s = draw.conditioned(draw.size(), 2, false);
        Matrix inverse = Lu.of(s).inverse();
        return Relation.Image.mappedBack(
                given.withProblem(SystemProblems.inBasis(given.problem(), s, inverse)),
                found -> found.with(times(inverse, found.x()), found.u()));
    }

    private static Relation.Image<ComplementaritySystem, ComplementaritySystem.Solution> controls(Case<ComplementaritySystem> given, Draw draw) {
        int m = given.problem().controls();
        Matrix r = Matrices.diagonal(draw.powersOfTwo(m, 3)).selectColumns(draw.permutation(m));
        return Relation.Image.mappedBack(
                given.withProblem(SystemProblems.inControls(given.problem(), r)),
                found -> found.with(found.x(), times(r, found.u())));
    }

    private static Relation.Image<ComplementaritySystem, ComplementaritySystem.Solution> time(Case<ComplementaritySystem> given, Draw draw) {
        ComplementaritySystem problem = given.problem();
        double rate = draw.powersOfTwo(1, 10)[0];
        String old = rate + "*t";
        ComplementaritySystem faster = problem.withGrids(problem.horizon() / rate, problem.steps())
                .withMatrices(problem.a().times(rate), problem.b().times(rate), problem.c(), problem.d())
                .withForcing(
                        Formulas.times(Matrices.identity(problem.size()).times(rate), Formulas.substitute(problem.forcing(), "x", old)),
                        Formulas.substitute(problem.offset(), "x", old));
        return Relation.Image.mappedBack(given.withProblem(faster), found -> found);
    }

    private static Relation.Image<ComplementaritySystem, ComplementaritySystem.Solution> twoPoint(Case<ComplementaritySystem> given, Draw draw) {
        Matrix s = draw.conditioned(draw.size(), 10, false);
        ComplementaritySystem.Ends ends = new ComplementaritySystem.Ends(s, s.times(0), s.times(given.problem().ends().target()));
        return Relation.Image.mappedBack(given.withProblem(given.problem().withEnds(ends)), found -> found);
    }

    private static Relation.Image<Pdae, Pdae.Solution> equations(Case<Pdae> given, Draw draw) {
        Pdae problem = given.problem();
        List<List<Expression>> p = Formulas.constants(draw.conditioned(draw.size(), 10, false));
        return Relation.Image.mappedBack(
                given.withProblem(problem.withEquations(
                        Formulas.matrixProduct(p, problem.a()),
                        Formulas.matrixProduct(p, problem.b()),
                        Formulas.matrixProduct(p, problem.c()),
                        Formulas.times(p, problem.f()))),
                found -> found);
    }

    private static Relation.Image<Pdae, Pdae.Solution> exchange(Case<Pdae> given, Draw unused) {
        Pdae problem = given.problem();
        UnaryOperator<List<Expression>> swap = row -> Formulas.substitute(row, "t", "x");
        Pdae mirrored = new Pdae(
                problem.b().stream().map(swap).toList(),
                problem.a().stream().map(swap).toList(),
                problem.c().stream().map(swap).toList(),
                swap.apply(problem.f()),
                problem.tRange(),
                problem.xRange(),
                swap.apply(problem.boundary()),
                swap.apply(problem.initial()),
                problem.grids().stream().map(grid -> new int[] {grid[1], grid[0]}).toList(),
                problem.tolerance());
        return Relation.Image.mappedBack(
                given.withProblem(mirrored),
                found -> found.with(IntStream.range(0, found.u().size())
                        .mapToObj(l -> transposed(found.u().get(l), mirrored.meshes().get(l)))
                        .toList()));
    }

    /** The values on a mesh, in the order in which t runs fastest. */
    private static Matrix transposed(Matrix u, Pdae.Mesh mesh) {
        int height = mesh.t().steps() + 1;
        return u.selectColumns(IntStream.range(0, mesh.nodes()).map(k -> mesh.column(k / height, k % height)).toArray());
    }

    private static List<Matrix> times(Matrix factor, List<Matrix> grids) {
        return grids.stream().map(values -> Blas.product(factor, values)).toList();
    }
}
