package org.pencilmark.conformance.cone;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Status;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.api.cone.ParetoBiEigen.Solution;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Vectors;

/** The metamorphic relations of {@code pareto-bi-eigen}. */
final class BiRelations {
    static final List<Relation<ParetoBiEigen, Solution>> ALL = List.of(
            Relation.of("permutation", "renumbering a block renumbers its vector", BiRelations::permuted),
            Relation.of("scaling", "scaling a block row scales its eigenvalue", BiRelations::scaled),
            Relation.of("exchange", "exchanging the blocks exchanges (lambda, x) and (mu, y)", BiRelations::exchanged));

    private BiRelations() {}

    private static Image<ParetoBiEigen, Solution> permuted(Case<ParetoBiEigen> original, Draw draw) {
        ParetoBiEigen p = original.problem();
        int[] top = draw.permutation(p.a().rows());
        int[] bottom = draw.permutation(p.d().rows());
        return image(
                original,
                new ParetoBiEigen(
                        p.a().select(top, top),
                        p.b().select(top, bottom),
                        p.c().select(bottom, top),
                        p.d().select(bottom, bottom),
                        p.tolerance()),
                s -> new Solution(
                        s.lambda(),
                        s.mu(),
                        Vectors.scatter(s.x(), top, top.length),
                        Vectors.scatter(s.y(), bottom, bottom.length)));
    }

    private static Image<ParetoBiEigen, Solution> scaled(Case<ParetoBiEigen> original, Draw draw) {
        ParetoBiEigen p = original.problem();
        double[] f = draw.powersOfTwo(2, 8);
        return image(
                original,
                new ParetoBiEigen(
                        p.a().times(f[0]), p.b().times(f[0]), p.c().times(f[1]), p.d().times(f[1]), p.tolerance()),
                s -> new Solution(s.lambda() / f[0], s.mu() / f[1], s.x(), s.y()));
    }

    private static Image<ParetoBiEigen, Solution> exchanged(Case<ParetoBiEigen> original, Draw draw) {
        ParetoBiEigen p = original.problem();
        return image(
                original,
                new ParetoBiEigen(p.d(), p.c(), p.b(), p.a(), p.tolerance()),
                s -> new Solution(s.mu(), s.lambda(), s.y(), s.x()));
    }

    private static Image<ParetoBiEigen, Solution> image(
            Case<ParetoBiEigen> original, ParetoBiEigen problem, UnaryOperator<Solution> back) {
        return Image.mappedBack(original.withProblem(problem).expecting(Status.SOLVED), back);
    }
}
