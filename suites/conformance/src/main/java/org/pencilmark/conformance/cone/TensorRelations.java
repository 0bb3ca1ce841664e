package org.pencilmark.conformance.cone;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Status;
import org.pencilmark.api.cone.IdentityTensor;
import org.pencilmark.api.cone.Tensor;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.api.cone.TensorConeEigen.Solution;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.cone.Tensors;
import org.pencilmark.linalg.Vectors;

/** The metamorphic relations of {@code tensor-cone-eigen}. */
final class TensorRelations {
    static final List<Relation<TensorConeEigen, Solution>> ALL = List.of(
            Relation.of("permutation", "renumbering every index renumbers x", TensorRelations::permuted),
            Relation.of("scaling", "(a A, b B) has the eigenvalues a lambda / b", TensorRelations::scaled),
            Relation.of("shift", "A + mu B has the eigenvalues lambda + mu", TensorRelations::shifted)
                    .where(original -> original.problem().a().symmetric()
                            && original.problem().b() == IdentityTensor.H),
            Relation.of("full-listing", "a symmetric tensor is the listing of all its entries", TensorRelations::listed)
                    .where(original -> original.problem().a().symmetric()));

    private TensorRelations() {}

    private static Image<TensorConeEigen, Solution> permuted(Case<TensorConeEigen> original, Draw draw) {
        TensorConeEigen p = original.problem();
        int[] name = draw.permutation(p.dim());
        UnaryOperator<Tensor> renumbered = tensor -> Tensors.moved(
                tensor, place -> Arrays.stream(place).map(i -> name[i]).toArray());
        return image(
                original,
                p.withTensors(renumbered.apply(p.a()), p.b() instanceof Tensor b ? renumbered.apply(b) : p.b()),
                found -> new Solution(found.lambda(), Vectors.select(found.x(), name)));
    }

    private static Image<TensorConeEigen, Solution> scaled(Case<TensorConeEigen> original, Draw draw) {
        TensorConeEigen p = original.problem();
        double[] factors = draw.powersOfTwo(2, 8);
        double ratio = p.b() instanceof Tensor ? factors[0] / factors[1] : factors[0];
        return image(
                original,
                p.withTensors(p.a().times(factors[0]), p.b() instanceof Tensor b ? b.times(factors[1]) : p.b()),
                found -> new Solution(found.lambda() / ratio, found.x()));
    }

    /** The shift is no larger than an entry, so it at most triples the norms in which the tolerance holds. */
    private static Image<TensorConeEigen, Solution> shifted(Case<TensorConeEigen> original, Draw draw) {
        TensorConeEigen p = original.problem();
        double mu = draw.sign() * Math.scalb(0.5, Math.getExponent(Vectors.maxAbs(p.a().values())));
        return image(
                original,
                p.withTensors(p.a().plus(Tensor.diagonal(p.order(), p.dim(), i -> mu)), p.b())
                        .withTolerance(p.tolerance() / 4),
                found -> new Solution(found.lambda() - mu, found.x()));
    }

    private static Image<TensorConeEigen, Solution> listed(Case<TensorConeEigen> original, Draw draw) {
        TensorConeEigen p = original.problem();
        return image(original, p.withTensors(Tensors.listed(p.a(), p.order(), p.dim()), p.b()), found -> found);
    }

    private static Image<TensorConeEigen, Solution> image(
            Case<TensorConeEigen> original, TensorConeEigen problem, UnaryOperator<Solution> back) {
        return Image.mappedBack(original.withProblem(problem).expecting(Status.SOLVED), back);
    }
}
