package org.pencilmark.conformance.invariant;

import static org.pencilmark.conformance.invariant.EigenpairJudge.EXPECTED;
import static org.pencilmark.conformance.invariant.EigenpairJudge.NONZERO;
import static org.pencilmark.conformance.invariant.EigenpairJudge.RESIDUAL;
import static org.pencilmark.conformance.invariant.EigenpairJudge.STAYS_NEAR;
import static org.pencilmark.linalg.Blas.product;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.api.invariant.Eigenpair.Solution;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.invariant.EigenpairExpected;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.invariant.ScaledCompanion;

/** Changes to {@code eigenpair}: the relations, whose effect is known, and the faults, which the judge must catch. */
final class EigenpairMutations {
    static final List<Relation<Eigenpair, Solution>> RELATIONS = List.of(
            Relation.of("scaling", "1e-30 A and 1e-30 B have the same eigenpairs", (c, draw) -> {
                Eigenpair p = c.problem();
                return Image.mappedBack(
                        image(
                                c,
                                p.withPencil(p.a().times(1e-30), p.bOrIdentity().times(1e-30)),
                                1),
                        s -> s);
            }),
            Relation.of("unit", "1e6 A or 1e-6 A scales the eigenvalues", (c, draw) -> {
                Eigenpair p = c.problem();
                double factor = draw.scale(6, 6);
                Eigenpair other = p.withPencil(p.a().times(factor), p.b())
                        .withStart(p.lambda0().times(factor), p.x0());
                return Image.mappedBack(
                        image(c, other, factor), s -> new Solution(s.lambda().dividedBy(factor), s.x()));
            }),
            Relation.of(
                    "rotation",
                    "Q' A Q and Q' B Q have the same eigenvalues, for an orthogonal Q or a permutation",
                    EigenpairMutations::rotated),
            Relation.<Eigenpair, Solution>of("transposition", "A' and B' have the same eigenvalues", (c, draw) -> {
                        Eigenpair p = c.problem();
                        return Image.alone(image(
                                c,
                                p.withPencil(p.a().transpose(), p.bOrIdentity().transpose())
                                        .withStart(p.lambda0(), null),
                                1));
                    })
                    .where(c -> c.tags().contains("decisive")));

    static final List<Fault<Eigenpair, Solution>> FAULTS = List.of(
            Fault.answering("the start, unrefined", RESIDUAL, EigenpairMutations::start),
            new Fault<>(
                    "stopped by an absolute residual",
                    RESIDUAL,
                    (p, sound) ->
                            p.a().maxAbs() + p.lambda0().abs() * p.bOrIdentity().maxAbs() < p.tolerance()
                                    ? start(p)
                                    : sound.apply(p)),
            Fault.damaging("x = 0", NONZERO, (p, s) -> new Solution(s.lambda(), s.x().map(z -> Complex.ZERO))),
            Fault.damaging(
                    "the conjugate pair",
                    EXPECTED,
                    (p, s) -> new Solution(s.lambda().conjugate(), s.x().map(Complex::conjugate))),
            Fault.misreading("a neighbour", STAYS_NEAR, p -> p.withStart(neighbour(p), null)),
            Fault.misreading(
                    "the left eigenvector",
                    RESIDUAL,
                    p -> p.withPencil(p.a().transpose(), p.bOrIdentity().transpose())),
            Fault.damaging(
                    "the real part of x", RESIDUAL, (p, s) -> new Solution(s.lambda(), ComplexVector.real(s.x().re()))),
            Fault.misreading("B ignored", RESIDUAL, p -> p.withPencil(p.a(), null)),
            Fault.answering(
                    "a huge number for an infinite eigenvalue",
                    STAYS_NEAR,
                    p -> Answer.solved(new Solution(
                            Complex.of(1e18),
                            Svd.full(p.bOrIdentity()).v().column(p.size() - 1).toVector()))));

    private EigenpairMutations() {}

    private static Case<Eigenpair> image(Case<Eigenpair> c, Eigenpair other, double factor) {
        return c.withProblem(other)
                .expecting(c.expected(EigenpairExpected.class).orElseThrow().times(factor));
    }

    private static Image<Eigenpair, Solution> rotated(Case<Eigenpair> c, Draw draw) {
        Eigenpair p = c.problem();
        Matrix q = InvariantSuites.rotation(draw, p.a().isSparse());
        Matrix b = product(q.transpose(), p.bOrIdentity(), q);
        ComplexVector x0 = p.x0();
        Eigenpair other = p.withPencil(
                        product(q.transpose(), p.a(), q),
                        c.tags().contains("spd-b") ? b.plus(b.transpose()).times(0.5) : b)
                .withStart(
                        p.lambda0(),
                        x0 == null
                                ? null
                                : product(q.transpose(), x0.asColumn()).toVector());
        return Image.alone(image(c, other, 1));
    }

    private static Answer<Solution> start(Eigenpair p) {
        return Answer.solved(new Solution(
                p.lambda0(), Objects.requireNonNullElse(p.x0(), ComplexVector.of(p.size(), i -> Complex.ONE))));
    }

    private static Complex neighbour(Eigenpair p) {
        return ScaledCompanion.of(List.of(p.a(), p.bOrIdentity().negate())).eigenvalues().stream()
                .sorted(Comparator.comparingDouble(z -> z.minus(p.lambda0()).abs()))
                .skip(1)
                .findFirst()
                .orElse(p.lambda0());
    }
}
