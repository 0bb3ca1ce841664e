package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.conformance.hamiltonian.Extremum.VALUE;
import static org.pencilmark.conformance.hamiltonian.Extremum.WITNESS;
import static org.pencilmark.conformance.hamiltonian.RiccatiJudge.FORWARD;
import static org.pencilmark.conformance.hamiltonian.RiccatiJudge.RESIDUAL;
import static org.pencilmark.conformance.hamiltonian.RiccatiJudge.STABILIZING;
import static org.pencilmark.conformance.hamiltonian.RiccatiJudge.SYMMETRY;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.hamiltonian.FrequencyResponse;

/** Mistakes of Riccati, stability radius and H-infinity norm solvers that the judge must catch. */
final class ControlFaults {
    static final List<Fault<Riccati, Riccati.Solution>> RICCATI = List.of(
            solution("-X", RESIDUAL, (p, x) -> x.negate()),
            new Fault<>(
                    "the anti-stabilizing solution",
                    STABILIZING,
                    (p, sound) ->
                            sound.apply(new Riccati(p.a().negate(), p.g().negate(), p.q().negate(), p.tolerance()))),
            Fault.misreading("A' for A", RESIDUAL, p -> new Riccati(p.a().transpose(), p.g(), p.q(), p.tolerance())),
            Fault.misreading("2Q for Q", RESIDUAL, p -> new Riccati(p.a(), p.g(), p.q().times(2), p.tolerance())),
            solution("X = 0 where Q = 0", STABILIZING, (p, x) -> p.q().maxAbs() == 0 ? x.times(0) : x),
            solution(
                    "not symmetrized",
                    SYMMETRY,
                    (p, x) -> x.plus(Triangular.upperPart(x).times(1e-12))),
            solution("single precision", FORWARD, (p, x) -> x.times(1 + 1e-7)),
            new Fault<>(
                    "a matrix where none exists",
                    Check.STATUS,
                    (p, sound) -> Answer.solved(sound.apply(p).solution().orElse(new Riccati.Solution(p.q())))),
            Fault.answering("no solution, always", Check.STATUS, p -> Answer.noSolution()));

    static final List<Fault<StabilityRadius, StabilityRadius.Solution>> RADIUS = List.of(
            radius(
                    "the spectral abscissa",
                    a -> Arrays.stream(Eigen.valuesOf(a).re())
                            .map(Math::abs)
                            .min()
                            .orElseThrow()),
            radius("a grid of frequencies", a -> least(a, grid(a))),
            radius("the poles' frequencies only", a -> least(a, poles(a))),
            Fault.damaging(
                    "a frequency in hertz",
                    WITNESS,
                    (p, s) -> new StabilityRadius.Solution(s.radius(), inHertz(s.frequency()))),
            Fault.damaging(
                    "a bisection stopped early",
                    VALUE,
                    (p, s) -> new StabilityRadius.Solution(s.radius() * (1 + 1e-6))));

    static final List<Fault<HInfinityNorm, HInfinityNorm.Solution>> NORM = List.of(
            norm("a grid of frequencies", p -> largest(p, grid(p.a()))),
            norm("the poles' frequencies only", p -> largest(p, poles(p.a()))),
            norm("a local peak", ControlFaults::firstPeak),
            Fault.misreading("D ignored", VALUE, p -> new HInfinityNorm(p.a(), p.b(), p.c())),
            Fault.damaging(
                    "a peak at infinity missed",
                    VALUE,
                    (p, s) -> s.frequency() != null && s.frequency().isInfinite()
                            ? new HInfinityNorm.Solution(largest(p, grid(p.a())))
                            : s),
            Fault.damaging(
                    "a frequency in hertz",
                    WITNESS,
                    (p, s) -> new HInfinityNorm.Solution(s.norm(), inHertz(s.frequency()))));

    private ControlFaults() {}

    private static Fault<Riccati, Riccati.Solution> solution(
            String name, Check check, BiFunction<Riccati, Matrix, Matrix> damage) {
        return Fault.damaging(name, check, (problem, right) -> new Riccati.Solution(damage.apply(problem, right.x())));
    }

    private static Fault<StabilityRadius, StabilityRadius.Solution> radius(
            String name, ToDoubleFunction<Matrix> method) {
        return Fault.answering(
                name, VALUE, p -> Answer.solved(new StabilityRadius.Solution(method.applyAsDouble(p.a()))));
    }

    private static Fault<HInfinityNorm, HInfinityNorm.Solution> norm(
            String name, ToDoubleFunction<HInfinityNorm> method) {
        return Fault.answering(name, VALUE, p -> Answer.solved(new HInfinityNorm.Solution(method.applyAsDouble(p))));
    }

    private static DoubleStream grid(Matrix a) {
        double reach = Norms.frobenius(a);
        return IntStream.rangeClosed(0, 50).mapToDouble(k -> reach * k / 25);
    }

    private static DoubleStream poles(Matrix a) {
        return DoubleStream.concat(
                DoubleStream.of(0), Arrays.stream(Eigen.valuesOf(a).im()));
    }

    private static double least(Matrix a, DoubleStream frequencies) {
        return frequencies
                .map(w -> Svd.smallest(Algebra.shifted(a, new Complex(0, w))))
                .min()
                .orElseThrow();
    }

    private static double largest(HInfinityNorm p, DoubleStream frequencies) {
        return frequencies
                .map(new FrequencyResponse(p.a(), p.b(), p.c(), p.feedthrough())::gain)
                .max()
                .orElseThrow();
    }

    /** The gain is even, so it has a local peak at frequency 0 wherever it falls from there. Elsewhere this gives up. */
    private static double firstPeak(HInfinityNorm p) {
        double atRest = largest(p, DoubleStream.of(0));
        if (largest(p, DoubleStream.of(1e-3 * p.a().maxAbs())) >= atRest) {
            throw new BreakdownException("there is no peak at frequency 0");
        }
        return atRest;
    }

    private static @Nullable Double inHertz(@Nullable Double frequency) {
        return frequency == null ? null : frequency / (2 * Math.PI);
    }
}
