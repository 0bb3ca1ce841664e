package org.pencilmark.conformance.cone;

import static org.pencilmark.conformance.cone.ConeChecks.COMPLEMENTARITY;
import static org.pencilmark.conformance.cone.ConeChecks.CONE;
import static org.pencilmark.conformance.cone.ConeChecks.DUAL_CONE;
import static org.pencilmark.conformance.cone.ConeChecks.MEMBERSHIP;
import static org.pencilmark.conformance.cone.ConeChecks.NONZERO;
import static org.pencilmark.conformance.cone.ConeChecks.ROWS;
import static org.pencilmark.conformance.cone.ConeChecks.SIZE;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.api.cone.ParetoSpectrum.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.NullVectors;

/** Mistakes of solvers for a whole Pareto spectrum that the judge must catch. */
final class SpectrumFaults {
    private static final Check COMPLETENESS = SpectrumJudge.COMPLETENESS;

    static final List<Fault<ParetoSpectrum, Solution>> ALL = List.of(
            Fault.damaging("a value missing", COMPLETENESS, (p, s) -> keeping(s, j -> j != count(s) / 2)),
            Fault.damaging(
                    "a value hidden by a duplicate",
                    Neighbours.DISTINCT,
                    (p, s) -> selected(s, IntStream.range(0, count(s)).map(j -> j == 1 ? 0 : j))),
            Fault.damaging(
                    "close values merged by rounding",
                    COMPLETENESS,
                    (p, s) -> keeping(
                            s, j -> j == 0 || Math.abs(s.eigenvalues()[j] / s.eigenvalues()[j - 1] - 1) > 1e-4)),
            Fault.damaging("negative values dropped", COMPLETENESS, (p, s) -> keeping(s, j -> s.eigenvalues()[j] >= 0)),
            Fault.damaging(
                    "a defective value lost as complex",
                    COMPLETENESS,
                    (p, s) -> keeping(s, j -> !isDefective(p, s, j))),
            Fault.damaging("a defective value listed twice", Neighbours.DISTINCT, SpectrumFaults::withDefectiveSplit),
            Fault.damaging(
                    "a multiple eigenvalue lost, as no basis vector is feasible",
                    COMPLETENESS,
                    (p, s) -> keeping(
                            s, j -> count(s) == 1 || nullVectors(p, s, j).separation() > 1e-9)),
            Fault.misreading(
                    "the ordinary real eigenvalues",
                    CONE,
                    p -> new ParetoSpectrum(ConeEigenFaults.unconstrained(p.pencil()))),
            Fault.misreading(
                    "the other sign convention",
                    DUAL_CONE,
                    p -> new ParetoSpectrum(p.pencil().map(Matrix::negate))),
            Fault.damaging("a shift not taken off", COMPLEMENTARITY, (p, s) -> moved(s, 2)),
            Fault.damaging(
                    "values negated",
                    MEMBERSHIP,
                    (p, s) -> new Solution(Vectors.times(s.eigenvalues(), -1), s.eigenvectors(), true)),
            Fault.damaging(
                    "an error that only the norm of A hides",
                    ROWS,
                    (p, s) -> moved(s, 1e-11 * p.pencil().a().maxAbs())),
            Fault.answering(
                    "an infinite eigenvalue made finite",
                    SIZE,
                    p -> Answer.solved(new Solution(new double[] {1e16}, Matrix.of(p.size(), 1, (i, j) -> 1), true))),
            Fault.damaging(
                    "vectors left zero",
                    NONZERO,
                    (p, s) -> new Solution(s.eigenvalues(), s.eigenvectors().times(0), true)),
            Fault.damaging(
                    "vectors as rows",
                    Check.SHAPE,
                    (p, s) -> new Solution(s.eigenvalues(), s.eigenvectors().transpose(), true)),
            new Fault<>(
                    "an empty spectrum reported as no-solution",
                    Check.STATUS,
                    (p, sound) -> sound.andThen(right ->
                                    right.solution().filter(s -> count(s) == 0).isPresent()
                                            ? Answer.<Solution>noSolution()
                                            : right)
                            .apply(p)));

    private SpectrumFaults() {}

    private static int count(Solution s) {
        return s.eigenvalues().length;
    }

    private static Solution keeping(Solution s, IntPredicate kept) {
        return selected(s, IntStream.range(0, count(s)).filter(kept));
    }

    private static Solution selected(Solution s, IntStream indices) {
        int[] chosen = indices.toArray();
        return new Solution(
                Vectors.select(s.eigenvalues(), chosen), s.eigenvectors().selectColumns(chosen), true);
    }

    private static Solution moved(Solution s, double shift) {
        return new Solution(Vectors.map(s.eigenvalues(), lambda -> lambda + shift), s.eigenvectors(), true);
    }

    private static ConePencil onSupport(ParetoSpectrum p, Solution s, int j) {
        return p.pencil()
                .select(IntStream.range(0, p.size())
                        .filter(i -> s.eigenvectors().get(i, j) != 0)
                        .toArray());
    }

    private static NullVectors nullVectors(ParetoSpectrum p, Solution s, int j) {
        return NullVectors.of(onSupport(p, s, j).at(s.eigenvalues()[j]));
    }

    private static boolean isDefective(ParetoSpectrum p, Solution s, int j) {
        Matrix derivative = onSupport(p, s, j).derivative(s.eigenvalues()[j]);
        return Math.abs(nullVectors(p, s, j).slope(derivative)) < 1e-6 * derivative.maxAbs();
    }

    private static Solution withDefectiveSplit(ParetoSpectrum p, Solution s) {
        Solution copies = moved(keeping(s, j -> isDefective(p, s, j)), 1e-11);
        return new Solution(
                Vectors.concat(s.eigenvalues(), copies.eigenvalues()),
                Matrices.sideBySide(s.eigenvectors(), copies.eigenvectors()),
                true);
    }
}
