package org.pencilmark.conformance.complementarity;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.complementarity.LcpExpected;
import org.pencilmark.linalg.Vectors;

/** The metamorphic relations of {@code lcp}. Transposing M is not one. */
final class LcpRelations {
    static final List<Relation<Lcp, Lcp.Solution>> ALL = List.of(
            Relation.of("permutation", "(P M P', P q) has the solution P x", LcpRelations::permuted),
            Relation.of("diagonal-scaling", "(D M E, D q) has the solution E^-1 x", LcpRelations::scaled),
            Relation.of("scaling-q", "(M, c q) has the solution c x", LcpRelations::scaledQ),
            Relation.of(
                    "direct-sum",
                    "the solutions of a block-diagonal problem are those of its blocks",
                    LcpRelations::doubled),
            Relation.of(
                    "sparse-form",
                    "a sparse M gives what the dense one gives",
                    (original, draw) -> image(
                            original,
                            original.problem().m().toSparse(),
                            original.problem().q(),
                            x -> x)));

    private LcpRelations() {}

    private static Image<Lcp, Lcp.Solution> permuted(Case<Lcp> original, Draw draw) {
        Lcp problem = original.problem();
        int[] order = draw.permutation(problem.size());
        int[] inverse = new int[order.length];
        IntStream.range(0, order.length).forEach(i -> inverse[order[i]] = i);
        return image(
                original,
                problem.m().select(order, order),
                Vectors.select(problem.q(), order),
                x -> Vectors.select(x, inverse));
    }

    /** This changes the norm in which the tolerance holds, so the known solution is carried forward instead. */
    private static Image<Lcp, Lcp.Solution> scaled(Case<Lcp> original, Draw draw) {
        Lcp problem = original.problem();
        double[] d = draw.powersOfTwo(problem.size(), 3);
        double[] e = draw.powersOfTwo(problem.size(), 3);
        Case<Lcp> image = with(original, problem.m().scaleRows(d).scaleColumns(e), Vectors.times(problem.q(), d))
                .untagged("positive-definite", "positive-semidefinite", "strictly-copositive", "masonry");
        return Image.alone(original.expected(LcpExpected.class)
                .map(LcpExpected::x)
                .map(x -> image.expecting(LcpExpected.only(Vectors.dividedBy(x, e))))
                .orElse(image));
    }

    private static Image<Lcp, Lcp.Solution> scaledQ(Case<Lcp> original, Draw draw) {
        double c = draw.powersOfTwo(1, 8)[0];
        Lcp problem = original.problem();
        return image(
                original,
                problem.m(),
                Vectors.times(problem.q(), c),
                x -> Vectors.times(x, Vectors.maxAbs(problem.q()) == 0 ? 1 : 1 / c));
    }

    private static Image<Lcp, Lcp.Solution> doubled(Case<Lcp> original, Draw draw) {
        Lcp problem = original.problem();
        int n = problem.size();
        int start = draw.coin() ? 0 : n;
        return image(
                original,
                Matrices.blockDiagonal(problem.m(), problem.m()),
                Vectors.concat(problem.q(), problem.q()),
                x -> Arrays.copyOfRange(x, start, start + n));
    }

    private static Image<Lcp, Lcp.Solution> image(
            Case<Lcp> original, Matrix m, double[] q, UnaryOperator<double[]> back) {
        return Image.mappedBack(with(original, m, q), solution -> new Lcp.Solution(back.apply(solution.x())));
    }

    private static Case<Lcp> with(Case<Lcp> original, Matrix m, double[] q) {
        Case<Lcp> image = original.withProblem(original.problem().withData(m, q));
        return original.status().map(image::expecting).orElse(image);
    }
}
