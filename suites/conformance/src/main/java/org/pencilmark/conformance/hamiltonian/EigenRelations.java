package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.api.hamiltonian.Structure.timesJ;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.api.hamiltonian.SymplecticQr;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.hamiltonian.RandomBlocks;
import org.pencilmark.linalg.Blas;

/** The metamorphic relations of {@code symplectic-qr} and of the two structured eigenvalue problems. */
final class EigenRelations {
    static final List<Relation<SymplecticQr, SymplecticQr.Solution>> QR = List.of(Relation.of(
            "symplectic-rotation", "U A has the factors U Q and R, for an orthogonal symplectic U", (c, draw) -> {
                Matrix u = RandomBlocks.symplectic(draw, draw.size());
                return Image.mappedBack(
                        c.withProblem(new SymplecticQr(product(u, c.problem().a()))),
                        s -> new SymplecticQr.Solution(Blas.adjointProduct(u, s.q()), s.r()));
            }));

    static final List<Relation<SkewHamiltonianEigen, SkewHamiltonianEigen.Solution>> SKEW = Arrays.stream(
                    Change.values())
            .map(change -> Relation.<SkewHamiltonianEigen, SkewHamiltonianEigen.Solution>of(
                            change.id(),
                            change.description,
                            (c, draw) -> skew(c, change.apply(c.problem().blocks(), draw)))
                    .where(c -> change.keepsBases || c.problem().job() == SkewHamiltonianEigen.Job.VALUES))
            .toList();

    static final List<Relation<HamiltonianEigen, HamiltonianEigen.Solution>> HAMILTONIAN = Stream.concat(
                    Arrays.stream(Change.values())
                            .map(change -> Relation.<HamiltonianEigen, HamiltonianEigen.Solution>of(
                                            change.id(),
                                            change.description,
                                            (c, draw) -> hamiltonian(
                                                    c, change.apply(c.problem().blocks(), draw)))
                                    .where(c -> change.keepsBases || c.problem().job() == HamiltonianEigen.Job.VALUES)),
                    Stream.of(Relation.of(
                                    "duality", "the stable subspace of -H' is J times that of H", EigenRelations::dual)
                            .where(c -> c.problem().job() == HamiltonianEigen.Job.SUBSPACE)))
            .toList();

    /** The matrix 2^exponent Z M Z', or one with the same eigenvalues if there is no Z. */
    private record Changed(Blocks blocks, @Nullable Matrix z, int exponent) {
        ComplexVector values(ComplexVector values) {
            return values.map(value -> value.scalb(-exponent));
        }

        @Nullable
        Matrix basis(@Nullable Matrix basis) {
            return z == null || basis == null ? null : Blas.adjointProduct(z, basis);
        }

        @Nullable
        Matrix form(@Nullable Matrix form) {
            return z == null || form == null ? null : form.scalb(-exponent);
        }
    }

    private enum Change {
        SIMILARITY("an orthogonal symplectic similarity keeps the eigenvalues, and moves the bases", true),
        SCALING("2^k M has the eigenvalues times 2^k, and the same bases", true),
        TRANSPOSITION("M' has the same eigenvalues", false),
        WEIGHTING("cG and Q/c give the same eigenvalues", false);

        private final String description;
        private final boolean keepsBases;

        Change(String description, boolean keepsBases) {
            this.description = description;
            this.keepsBases = keepsBases;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        Changed apply(Blocks m, Draw draw) {
            return switch (this) {
                case SIMILARITY -> {
                    Matrix u = RandomBlocks.symplectic(draw, m.n());
                    yield new Changed(RandomBlocks.similar(m, u), u, 0);
                }
                case SCALING -> {
                    int exponent = draw.integer(-20, 20);
                    yield new Changed(m.scalb(exponent), Matrices.identity(2 * m.n()), exponent);
                }
                case TRANSPOSITION -> new Changed(m.transpose(), null, 0);
                // A larger weight would change the norm, against which errors are measured.
                case WEIGHTING -> new Changed(m.weighted(draw.sign()), null, 0);
            };
        }
    }

    private EigenRelations() {}

    /** Another problem with the tags and the right status of a case. */
    static <P extends Problem> Case<P> alike(Case<P> original, P other) {
        Case<P> image = original.withProblem(other);
        return original.status().map(image::expecting).orElse(image);
    }

    private static Image<SkewHamiltonianEigen, SkewHamiltonianEigen.Solution> skew(
            Case<SkewHamiltonianEigen> c, Changed changed) {
        return Image.mappedBack(
                alike(c, new SkewHamiltonianEigen(changed.blocks, c.problem().job())),
                s -> new SkewHamiltonianEigen.Solution(
                        changed.values(s.eigenvalues()), changed.basis(s.u()), changed.form(s.s())));
    }

    private static Image<HamiltonianEigen, HamiltonianEigen.Solution> hamiltonian(
            Case<HamiltonianEigen> c, Changed changed) {
        return Image.mappedBack(
                alike(c, new HamiltonianEigen(changed.blocks, c.problem().job())),
                s -> new HamiltonianEigen.Solution(
                        changed.values(s.eigenvalues()),
                        changed.basis(s.x()),
                        changed.basis(s.u()),
                        changed.form(s.s())));
    }

    /** -H' = J H J'. */
    private static Image<HamiltonianEigen, HamiltonianEigen.Solution> dual(Case<HamiltonianEigen> c, Draw draw) {
        Blocks h = c.problem().blocks();
        Blocks dual = h.structure().of(h.matrix().transpose().negate());
        return hamiltonian(c, new Changed(dual, timesJ(Matrices.identity(2 * draw.size())), 0));
    }
}
