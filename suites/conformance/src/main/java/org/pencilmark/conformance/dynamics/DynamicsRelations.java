package org.pencilmark.conformance.dynamics;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.dynamics.Formulas;
import org.pencilmark.datasets.dynamics.PdaeExpected;
import org.pencilmark.datasets.dynamics.SystemExpected;
import org.pencilmark.datasets.dynamics.SystemProblems;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Lu;

/** The metamorphic relations of both kinds. Each answer is mapped back and judged as one to the original. */
final class DynamicsRelations {
    static final List<Relation<ComplementaritySystem, ComplementaritySystem.Solution>> SYSTEMS = List.of(
            Relation.of("basis", "x is replaced by S x", DynamicsRelations::basis),
            Relation.of("controls", "the entries of u are permuted and rescaled", DynamicsRelations::controls),
            Relation.of("time", "time is measured in another unit", DynamicsRelations::time),
            Relation.of("two-point", "x0 is posed as the condition S x(0) = S x0", DynamicsRelations::twoPoint)
                    .where(given ->
                            given.problem().x0() != null && given.problem().select() == null));

    static final List<Relation<Pdae, Pdae.Solution>> PDAES = List.of(
            Relation.of("equations", "the equations are multiplied by a constant matrix", DynamicsRelations::equations),
            Relation.of("exchange", "x changes places with t, and A with B", DynamicsRelations::exchange));

    private DynamicsRelations() {}

    private static Relation.Image<ComplementaritySystem, ComplementaritySystem.Solution> basis(
            Case<ComplementaritySystem> given, Draw draw) {
        Matrix s = draw.conditioned(draw.size(), 2, false);
        Matrix inverse = Lu.of(s).inverse();
        return Relation.Image.mappedBack(
                image(given, SystemProblems.inBasis(given.problem(), s, inverse), x -> Formulas.times(s, x), u -> u),
                found -> found.with(times(inverse, found.x()), found.u()));
    }

    private static Relation.Image<ComplementaritySystem, ComplementaritySystem.Solution> controls(
            Case<ComplementaritySystem> given, Draw draw) {
        int m = given.problem().controls();
        Matrix r = Matrices.diagonal(draw.powersOfTwo(m, 3)).selectColumns(draw.permutation(m));
        return Relation.Image.mappedBack(
                image(
                        given,
                        SystemProblems.inControls(given.problem(), r),
                        x -> x,
                        u -> Formulas.times(Lu.of(r).inverse(), u)),
                found -> found.with(found.x(), times(r, found.u())));
    }

    private static Relation.Image<ComplementaritySystem, ComplementaritySystem.Solution> time(
            Case<ComplementaritySystem> given, Draw draw) {
        ComplementaritySystem problem = given.problem();
        double rate = draw.powersOfTwo(1, 10)[0];
        UnaryOperator<List<Expression>> hurried = functions -> Formulas.substitute(functions, "x", rate + "*t");
        ComplementaritySystem faster = problem.withGrids(problem.horizon() / rate, problem.steps())
                .withMatrices(problem.a().times(rate), problem.b().times(rate), problem.c(), problem.d())
                .withForcing(
                        Formulas.times(Matrices.identity(problem.size()).times(rate), hurried.apply(problem.forcing())),
                        hurried.apply(problem.offset()));
        return Relation.Image.mappedBack(image(given, faster, hurried, hurried), found -> found);
    }

    private static Relation.Image<ComplementaritySystem, ComplementaritySystem.Solution> twoPoint(
            Case<ComplementaritySystem> given, Draw draw) {
        Matrix s = draw.conditioned(draw.size(), 10, false);
        ComplementaritySystem.Ends ends = new ComplementaritySystem.Ends(
                s, s.times(0), s.times(given.problem().ends().target()));
        return Relation.Image.mappedBack(image(given, given.problem().withEnds(ends), x -> x, u -> u), found -> found);
    }

    private static Relation.Image<Pdae, Pdae.Solution> equations(Case<Pdae> given, Draw draw) {
        Pdae problem = given.problem();
        List<List<Expression>> p = Formulas.constants(draw.conditioned(draw.size(), 10, false));
        return Relation.Image.mappedBack(
                image(
                        given,
                        problem.withEquations(
                                Formulas.matrixProduct(p, problem.a()),
                                Formulas.matrixProduct(p, problem.b()),
                                Formulas.matrixProduct(p, problem.c()),
                                Formulas.times(p, problem.f())),
                        u -> u),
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
                problem.grids().stream()
                        .map(grid -> new int[] {grid[1], grid[0]})
                        .toList(),
                problem.tolerance());
        return Relation.Image.mappedBack(
                image(given, mirrored, swap),
                found -> found.with(IntStream.range(0, found.u().size())
                        .mapToObj(l ->
                                transposed(found.u().get(l), mirrored.meshes().get(l)))
                        .toList()));
    }

    private static Case<ComplementaritySystem> image(
            Case<ComplementaritySystem> given,
            ComplementaritySystem problem,
            UnaryOperator<List<Expression>> onX,
            UnaryOperator<List<Expression>> onU) {
        Case<ComplementaritySystem> image = given.withProblem(problem);
        return given.expected(SystemExpected.class)
                .map(known -> image.expecting(known.mapped(onX, onU)))
                .orElse(image);
    }

    private static Case<Pdae> image(Case<Pdae> given, Pdae problem, UnaryOperator<List<Expression>> onU) {
        Case<Pdae> image = given.withProblem(problem);
        return given.expected(PdaeExpected.class)
                .map(known -> image.expecting(new PdaeExpected(onU.apply(known.u()), known.maxOrder(), known.floor())))
                .orElse(image);
    }

    /** The values on a mesh, in the order in which t runs fastest. */
    private static Matrix transposed(Matrix u, Pdae.Mesh mesh) {
        int height = mesh.t().steps() + 1;
        return u.selectColumns(IntStream.range(0, mesh.nodes())
                .map(k -> mesh.column(k / height, k % height))
                .toArray());
    }

    private static List<Matrix> times(Matrix factor, List<Matrix> grids) {
        return grids.stream().map(values -> Blas.product(factor, values)).toList();
    }
}
