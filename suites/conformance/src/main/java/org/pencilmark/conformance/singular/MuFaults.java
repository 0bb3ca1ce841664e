package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.singular.PerturbationChecks.CERTIFICATE;
import static org.pencilmark.conformance.singular.PerturbationChecks.NORM;
import static org.pencilmark.conformance.singular.PerturbationChecks.SINGULAR;
import static org.pencilmark.conformance.singular.PerturbationChecks.STRUCTURE;
import static org.pencilmark.linalg.Blas.product;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.BlockType;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.singular.BlockStructure;

/** Mistakes in bounds on the structured singular value that the judge must catch. */
final class MuFaults {
    static final List<Fault<StructuredSingularValue, Solution>> ALL = List.of(
            answering("the spectral radius as lower", MuJudge.SHARP, MuFaults::bySpectralRadius),
            answering(
                    "the spectral radius as upper",
                    MuJudge.ABOVE,
                    p -> Solution.above(dominant(p).abs(), null, null)),
            answering("the norm as lower", MuJudge.BELOW, MuFaults::byNorm),
            answering("zero as lower", MuJudge.FLOOR, p -> Solution.below(0, null)),
            answering("no bound", Check.SHAPE, p -> new Solution(null, null, null, null, null)),
            answering(
                    "spectral radius 1, but no eigenvalue 1",
                    SINGULAR,
                    p -> Solution.below(
                            dominant(p).abs(),
                            Matrices.identity(p.size()).dividedBy(dominant(p).abs()))),
            certificate("no certificate", CERTIFICATE, (lower, delta) -> Solution.below(lower, null)),
            certificate(
                    "an upper bound as lower",
                    SINGULAR,
                    (lower, delta) -> Solution.below(1.01 * lower, delta.dividedBy(1.01))),
            certificate(
                    "the Frobenius norm", NORM, (lower, delta) -> Solution.below(1 / Norms.frobenius(delta), delta)),
            retyping(
                    "complex entries in real blocks",
                    type -> type.isScalar() ? BlockType.COMPLEX_SCALAR : BlockType.COMPLEX_FULL),
            retyping(
                    "a repeated scalar that is not repeated",
                    type -> type.isReal() ? BlockType.REAL_FULL : BlockType.COMPLEX_FULL),
            answering(
                    "a bound that D does not prove",
                    ScalingChecks.SCALING,
                    p -> Solution.above(0.999 * Norms.two(p.m()), Matrices.identity(p.size()), null)),
            answering(
                    "an indefinite D",
                    ScalingChecks.SCALING,
                    p -> Solution.above(
                            Norms.two(p.m()), Matrices.identity(p.size()).negate(), null)),
            answering(
                    "a D that varies within a full block",
                    ScalingChecks.STRUCTURE,
                    p -> Solution.above(
                            p.size() * Norms.two(p.m()), Matrices.diagonal(Vectors.of(p.size(), i -> i + 1)), null)),
            answering(
                    "a G on complex blocks",
                    ScalingChecks.STRUCTURE,
                    p -> Solution.above(
                            2 * Norms.two(p.m()),
                            Matrices.identity(p.size()),
                            Matrices.identity(p.size()).times(p.m().maxAbs()))),
            answering("the wrong sign of G", ScalingChecks.SCALING, MuFaults::withNegatedG));

    private MuFaults() {}

    private static Fault<StructuredSingularValue, Solution> answering(
            String name, Check check, Function<StructuredSingularValue, Solution> method) {
        return Fault.answering(name, check, method.andThen(Answer::solved));
    }

    private static Fault<StructuredSingularValue, Solution> certificate(
            String name, Check check, BiFunction<Double, Matrix, Solution> mistake) {
        return Fault.damaging(
                name,
                check,
                (problem, right) -> right.lower() == null || right.delta() == null
                        ? right
                        : mistake.apply(right.lower(), right.delta()));
    }

    private static Fault<StructuredSingularValue, Solution> retyping(String name, UnaryOperator<BlockType> mistake) {
        return Fault.misreading(
                name,
                STRUCTURE,
                p -> new StructuredSingularValue(
                        p.m(), p.sizes(), p.types().stream().map(mistake).toList()));
    }

    private static Complex dominant(StructuredSingularValue problem) {
        return Eigen.valuesOf(problem.m()).stream()
                .max(Comparator.comparingDouble(Complex::abs))
                .orElseThrow();
    }

    private static Solution bySpectralRadius(StructuredSingularValue problem) {
        Complex lambda = dominant(problem);
        return Solution.below(
                lambda.abs(),
                lambda.isZero() ? null : Matrices.identity(problem.size()).times(Complex.ONE.dividedBy(lambda)));
    }

    /** The perturbation that would be the least if there were no structure. */
    private static Solution byNorm(StructuredSingularValue problem) {
        Svd svd = Svd.thin(problem.m());
        return Solution.below(
                svd.s()[0],
                product(svd.v().column(0), svd.u().column(0).adjoint()).dividedBy(svd.s()[0]));
    }

    /** The bound of the better of G and -G, with the other as its proof. */
    private static Solution withNegatedG(StructuredSingularValue problem) {
        Matrix identity = Matrices.identity(problem.size());
        Matrix g = ScalingChecks.onRealScalars(BlockStructure.of(problem), identity)
                .times(problem.m().maxAbs());
        double plus = ScalingChecks.squaredBound(problem.m(), g);
        double minus = ScalingChecks.squaredBound(problem.m(), g.negate());
        return Solution.above(Math.sqrt(Math.max(0, Math.min(plus, minus))), identity, plus < minus ? g.negate() : g);
    }
}
