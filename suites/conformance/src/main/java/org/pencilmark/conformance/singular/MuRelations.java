package org.pencilmark.conformance.singular;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.singular.MuModels;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.singular.BlockStructure;
import org.pencilmark.linalg.singular.BlockStructure.Block;

/** The metamorphic relations of {@code structured-singular-value}. They hold for mu and for proofs, not for local optima. */
final class MuRelations {
    static final List<Relation<StructuredSingularValue, Solution>> ALL = List.of(
            Relation.of("scaling", "a proof for c M gives one for M", MuRelations::scaled),
            Relation.of(
                    "adjoint", "a perturbation for M* gives one for M, and the known mu stays", MuRelations::adjoint),
            Relation.of("block-order", "a proof for reordered blocks gives one for M", MuRelations::reordered),
            known(
                    "similarity",
                    "T M T^-1 has the known mu, if T commutes with the structure",
                    (p, draw) -> MuModels.hidden(draw, p.m(), BlockStructure.of(p), 2)),
            known(
                    "unitary-factor",
                    "M Q has the known mu, if Q is a unitary perturbation",
                    (p, draw) -> product(p.m(), MuModels.unitary(draw, BlockStructure.of(p)))));

    private MuRelations() {}

    private static Image<StructuredSingularValue, Solution> scaled(Case<StructuredSingularValue> c, Draw draw) {
        int exponent = draw.integer(-8, 8);
        Complex phase = c.tags().contains("complex-blocks") && draw.coin() ? Complex.I : Complex.of(draw.sign());
        return Image.mappedBack(
                c.withProblem(
                        c.problem().withMatrix(c.problem().m().times(phase).scalb(exponent))),
                solution -> mapped(solution, delta -> delta.times(phase), d -> d, g -> g.times(phase))
                        .scalb(-exponent));
    }

    /** Only Delta is carried back, since D would have to be inverted. */
    private static Image<StructuredSingularValue, Solution> adjoint(Case<StructuredSingularValue> c, Draw draw) {
        Case<StructuredSingularValue> image =
                c.withProblem(c.problem().withMatrix(c.problem().m().adjoint()));
        return Image.mappedBack(
                c.expected().map(image::expecting).orElse(image),
                s -> new Solution(s.lower(), map(s.delta(), Matrix::adjoint), s.upper(), null, null));
    }

    private static Image<StructuredSingularValue, Solution> reordered(Case<StructuredSingularValue> c, Draw draw) {
        StructuredSingularValue p = c.problem();
        List<Block> blocks = Arrays.stream(draw.permutation(p.sizes().length))
                .mapToObj(BlockStructure.of(p).blocks()::get)
                .toList();
        int[] order = blocks.stream()
                .flatMapToInt(block -> IntStream.range(block.start(), block.end()))
                .toArray();
        int[] back = Orders.ascending(Vectors.of(order.length, i -> order[i]));
        UnaryOperator<Matrix> restore = a -> a.select(back, back);
        return Image.mappedBack(
                c.withProblem(new StructuredSingularValue(
                        p.m().select(order, order),
                        blocks.stream().mapToInt(Block::size).toArray(),
                        blocks.stream().map(Block::type).toList(),
                        p.tolerance())),
                solution -> mapped(solution, restore, restore, restore));
    }

    private static Relation<StructuredSingularValue, Solution> known(
            String name, String description, BiFunction<StructuredSingularValue, Draw, Matrix> change) {
        return new Relation<>(
                name,
                description,
                (c, draw) -> c.expected()
                        .map(mu -> Image.alone(c.withProblem(c.problem().withMatrix(change.apply(c.problem(), draw)))
                                .expecting(mu))));
    }

    private static Solution mapped(
            Solution s, UnaryOperator<Matrix> delta, UnaryOperator<Matrix> d, UnaryOperator<Matrix> g) {
        return new Solution(s.lower(), map(s.delta(), delta), s.upper(), map(s.d(), d), map(s.g(), g));
    }

    private static @Nullable Matrix map(@Nullable Matrix a, UnaryOperator<Matrix> function) {
        return a == null ? null : function.apply(a);
    }
}
