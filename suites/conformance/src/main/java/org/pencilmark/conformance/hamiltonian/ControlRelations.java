package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.conformance.hamiltonian.EigenRelations.alike;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.hamiltonian.RandomBlocks;
import org.pencilmark.linalg.Lu;

/** The metamorphic relations of {@code riccati}, {@code stability-radius} and {@code h-infinity-norm}. */
final class ControlRelations {
    static final List<Relation<Riccati, Riccati.Solution>> RICCATI = List.of(
            Relation.of("weighting", "G/c and cQ give cX", (c, draw) -> {
                int k = draw.integer(-6, 6);
                return riccati(c, c.problem().blocks().weighted(k), x -> x.scalb(k));
            }),
            Relation.of(
                    "scaling",
                    "cA, cG and cQ give the same X",
                    (c, draw) -> riccati(c, c.problem().blocks().scalb(draw.integer(-6, 6)), x -> x)),
            Relation.of("rotation", "an orthogonal similarity of A, G and Q carries over to X", (c, draw) -> {
                Matrix z = draw.unitary(draw.size(), false);
                return riccati(
                        c,
                        RandomBlocks.similar(c.problem().blocks(), Matrices.blockDiagonal(z, z)),
                        x -> product(z.transpose(), x, z));
            }));

    static final List<Relation<StabilityRadius, StabilityRadius.Solution>> RADIUS = List.of(
            Relation.of(
                    "transposition",
                    "A' has the same radius",
                    (c, draw) -> radius(c, c.problem().a().transpose(), 0)),
            Relation.of("rotation", "an orthogonal similarity keeps the radius", (c, draw) -> {
                Matrix z = draw.unitary(draw.size(), false);
                return radius(c, product(z, c.problem().a(), z.transpose()), 0);
            }),
            Relation.of("scaling", "cA has the radius times |c|", (c, draw) -> {
                int k = draw.integer(-6, 6);
                return radius(c.untagged("stable"), c.problem().a().scalb(k).times(draw.sign()), k);
            }));

    static final List<Relation<HInfinityNorm, HInfinityNorm.Solution>> NORM = List.of(
            Relation.of("state-basis", "a change of the states' basis keeps the norm", (c, draw) -> {
                HInfinityNorm p = c.problem();
                Matrix z = draw.conditioned(draw.size(), 4, false);
                Lu inverse = Lu.of(z);
                return norm(
                        c,
                        inverse.solve(product(p.a(), z)),
                        inverse.solve(p.b()),
                        product(p.c(), z),
                        p.feedthrough(),
                        0);
            }),
            Relation.of("duality", "the transposed system has the same norm", (c, draw) -> {
                HInfinityNorm p = c.problem();
                return norm(
                        c,
                        p.a().transpose(),
                        p.c().transpose(),
                        p.b().transpose(),
                        p.feedthrough().transpose(),
                        0);
            }),
            Relation.of("time-scaling", "cA and cB give the same norm, at c times the frequency", (c, draw) -> {
                HInfinityNorm p = c.problem();
                int k = draw.integer(-6, 6);
                return norm(c, p.a().scalb(k), p.b().scalb(k), p.c(), p.feedthrough(), k);
            }));

    private ControlRelations() {}

    private static Image<Riccati, Riccati.Solution> riccati(
            Case<Riccati> original, Blocks h, UnaryOperator<Matrix> back) {
        return Image.mappedBack(
                alike(original, original.problem().withBlocks(h)), s -> new Riccati.Solution(back.apply(s.x())));
    }

    private static Image<StabilityRadius, StabilityRadius.Solution> radius(
            Case<StabilityRadius> original, Matrix a, int exponent) {
        return Image.mappedBack(
                original.withProblem(new StabilityRadius(a, original.problem().tolerance())),
                s -> new StabilityRadius.Solution(Math.scalb(s.radius(), -exponent), slowed(s.frequency(), exponent)));
    }

    private static Image<HInfinityNorm, HInfinityNorm.Solution> norm(
            Case<HInfinityNorm> original, Matrix a, Matrix b, Matrix c, Matrix d, int exponent) {
        return Image.mappedBack(
                original.withProblem(
                        new HInfinityNorm(a, b, c, d, original.problem().tolerance())),
                s -> new HInfinityNorm.Solution(s.norm(), slowed(s.frequency(), exponent)));
    }

    private static @Nullable Double slowed(@Nullable Double frequency, int exponent) {
        return frequency == null ? null : Math.scalb(frequency, -exponent);
    }
}
