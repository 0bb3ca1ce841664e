package org.pencilmark.conformance.cone;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.api.cone.PencilProblem;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.cone.ConeExpected;
import org.pencilmark.datasets.cone.SpectrumExpected;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.RowNorms;

/**
 * The metamorphic relations of {@code cone-eigen} and {@code pareto-spectrum}. Transposition, negation and general
 * similarity are none, since they change the spectrum.
 */
final class PencilRelations {
    /** A relation that changes the norms asks for so much more accuracy, which its answer may lose on the way back. */
    private static final double STRICTER = 32;

    private static final String ALL_FREE =
            "with every index free, the spectrum is that of the real ordinary eigenvalues";

    /** Another pencil, with the maps from its eigenvalues and eigenvectors to those of the original. */
    private record Change(
            ConePencil pencil, boolean keepsNorms, DoubleUnaryOperator value, UnaryOperator<double[]> vector) {
        double tolerance(PencilProblem original) {
            return original.tolerance() / (keepsNorms ? 1 : STRICTER);
        }
    }

    private record Rule(
            String name,
            String description,
            Predicate<ConePencil> applies,
            BiFunction<ConePencil, Draw, Change> change) {}

    private static final List<Rule> RULES = List.of(
            new Rule("scaling", "(a A, b B) has the eigenvalues a lambda / b", p -> true, PencilRelations::scaled),
            new Rule(
                    "shift",
                    "A + mu B has the eigenvalues lambda + mu",
                    p -> p.degree() == 1 && p.a().maxAbs() > 0,
                    PencilRelations::shifted),
            new Rule("permutation", "P M P' has the eigenvectors P x", p -> true, PencilRelations::permuted),
            new Rule(
                    "diagonal-scaling",
                    "D M E, with positive diagonal D and E, has the eigenvectors E^-1 x",
                    p -> true,
                    PencilRelations::diagonallyScaled),
            new Rule(
                    "sparse-form",
                    "sparse matrices give what the dense ones give",
                    p -> true,
                    (p, draw) -> new Change(p.map(Matrix::toSparse), true, lambda -> lambda, x -> x)));

    static final List<Relation<ConeEigen, ConeEigen.Solution>> CONE_EIGEN = Stream.concat(
                    RULES.stream().map(rule -> relation(rule, PencilRelations::coneImage)),
                    Stream.of(new Relation<ConeEigen, ConeEigen.Solution>(
                            "all-free",
                            ALL_FREE,
                            (original, draw) -> allFree(original.problem()).map(PencilRelations::asConeEigen))))
            .toList();

    static final List<Relation<ParetoSpectrum, ParetoSpectrum.Solution>> SPECTRUM = Stream.concat(
                    RULES.stream().map(rule -> relation(rule, PencilRelations::spectrumImage)),
                    Stream.of(new Relation<ParetoSpectrum, ParetoSpectrum.Solution>(
                            "all-free",
                            ALL_FREE,
                            (original, draw) -> allFree(original.problem()).map(PencilRelations::asSpectrum))))
            .toList();

    private PencilRelations() {}

    private static <P extends PencilProblem, S> Relation<P, S> relation(
            Rule rule, BiFunction<Case<P>, Change, Relation.Image<P, S>> image) {
        return Relation.<P, S>of(
                        rule.name,
                        rule.description,
                        (original, draw) -> image.apply(
                                original, rule.change.apply(original.problem().pencil(), draw)))
                .where(original -> rule.applies.test(original.problem().pencil()));
    }

    private static Relation.Image<ConeEigen, ConeEigen.Solution> coneImage(Case<ConeEigen> original, Change change) {
        ConeEigen problem = new ConeEigen(change.pencil).withTolerance(change.tolerance(original.problem()));
        return Relation.Image.mappedBack(
                image(original, problem, change),
                found -> new ConeEigen.Solution(
                        change.value.applyAsDouble(found.lambda()), change.vector.apply(found.x())));
    }

    private static Relation.Image<ParetoSpectrum, ParetoSpectrum.Solution> spectrumImage(
            Case<ParetoSpectrum> original, Change change) {
        ParetoSpectrum problem = new ParetoSpectrum(change.pencil).withTolerance(change.tolerance(original.problem()));
        return Relation.Image.mappedBack(image(original, problem, change), found -> {
            double[][] vectors = IntStream.range(0, found.eigenvalues().length)
                    .mapToObj(j ->
                            change.vector.apply(found.eigenvectors().column(j).toColumnMajor()))
                    .toArray(double[][]::new);
            return new ParetoSpectrum.Solution(
                    Vectors.map(found.eigenvalues(), change.value),
                    Matrix.ofRows(vectors).transpose(),
                    found.complete());
        });
    }

    private static <P extends PencilProblem> Case<P> image(Case<P> original, P problem, Change change) {
        Case<P> moved = original.withProblem(problem);
        Case<P> image = change.keepsNorms
                ? moved
                : moved.untagged("positive-definite-a", "negative-definite-a", "positive-definite-b")
                        .taggedIf(
                                problem.pencil().degree() == 1
                                        && Definiteness.isPositive(
                                                problem.pencil().b()),
                                "positive-definite-b");
        return original.status().map(image::expecting).orElse(image);
    }

    private static Change scaled(ConePencil pencil, Draw draw) {
        int stretch = draw.integer(-8, 8);
        return new Change(
                pencil.scalb(draw.integer(-8, 8), stretch), true, lambda -> Math.scalb(lambda, -stretch), x -> x);
    }

    private static Change shifted(ConePencil pencil, Draw draw) {
        double mu = draw.sign()
                * Math.scalb(
                        1.0, Math.getExponent(RowNorms.of(pencil.coefficients()).unit()));
        ConePencil moved = new ConePencil(List.of(pencil.at(-mu), pencil.b()), pencil.free());
        return new Change(moved, false, lambda -> lambda - mu, x -> x);
    }

    private static Change permuted(ConePencil pencil, Draw draw) {
        int[] order = draw.permutation(pencil.size());
        return new Change(pencil.select(order), true, lambda -> lambda, x -> Vectors.scatter(x, order, order.length));
    }

    private static Change diagonallyScaled(ConePencil pencil, Draw draw) {
        double[] d = draw.powersOfTwo(pencil.size(), 1);
        double[] e = draw.powersOfTwo(pencil.size(), 1);
        return new Change(
                pencil.map(c -> c.scaleRows(d).scaleColumns(e)), false, lambda -> lambda, x -> Vectors.times(x, e));
    }

    /** An ordinary eigenproblem, with its real eigenvalues and their radii. */
    private record Ordinary(ConePencil pencil, double tolerance, double[] values, double[] radii) {}

    /** Empty unless B = I and the eigenvalues are well apart, so that it is clear which are real. */
    private static Optional<Ordinary> allFree(PencilProblem problem) {
        ConePencil pencil = problem.pencil();
        if (!pencil.hasIdentityB()) {
            return Optional.empty();
        }
        List<Complex> all = Eigen.valuesOf(pencil.a()).stream().toList();
        double norm = Norms.infinity(pencil.a());
        if (all.stream()
                .anyMatch(z -> all.stream()
                                .filter(other -> z.minus(other).abs() <= 0.01 * norm)
                                .count()
                        > 1)) {
            return Optional.empty();
        }
        double[] real =
                all.stream().filter(Complex::isReal).mapToDouble(Complex::re).toArray();
        return Optional.of(new Ordinary(
                pencil.withFree(IntStream.range(0, pencil.size()).toArray()),
                problem.tolerance(),
                real,
                Vectors.filled(real.length, 30 * Math.sqrt(problem.tolerance()) * norm)));
    }

    private static Relation.Image<ConeEigen, ConeEigen.Solution> asConeEigen(Ordinary ordinary) {
        return Relation.Image.alone(
                Case.of(ConeEigen.KIND, new ConeEigen(ordinary.pencil).withTolerance(ordinary.tolerance))
                        .expecting(ordinary.values.length == 0 ? Status.NO_SOLUTION : Status.SOLVED)
                        .expecting(ConeExpected.spectrum(ordinary.values, ordinary.radii)));
    }

    private static Relation.Image<ParetoSpectrum, ParetoSpectrum.Solution> asSpectrum(Ordinary ordinary) {
        return Relation.Image.alone(
                Case.of(ParetoSpectrum.KIND, new ParetoSpectrum(ordinary.pencil).withTolerance(ordinary.tolerance))
                        .expecting(new SpectrumExpected(ordinary.values, ordinary.radii, null, true)));
    }
}
