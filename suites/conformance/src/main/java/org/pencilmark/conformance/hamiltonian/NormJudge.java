package org.pencilmark.conformance.hamiltonian;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Freedom;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.hamiltonian.NormExpected;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;

/** The judge of {@code h-infinity-norm}. Where the case does not know the norm, a {@link PeakSearch} finds it. */
final class NormJudge implements Judge<HInfinityNorm, HInfinityNorm.Solution> {
    @Override
    public List<Check> checks() {
        return List.of(Extremum.VALUE, Extremum.WITNESS);
    }

    @Override
    public List<Freedom> freedoms() {
        return Extremum.FREEDOMS;
    }

    @Override
    public void judge(Case<HInfinityNorm> given, HInfinityNorm.Solution solution, Findings findings) {
        Double frequency = solution.frequency();
        if (!findings.isFinite("norm", Double.isFinite(solution.norm()))
                || !findings.isFinite("frequency", frequency == null || !frequency.isNaN())) {
            return;
        }
        HInfinityNorm problem = given.problem();
        ScaledSystem system = ScaledSystem.of(problem);
        PeakSearch search = PeakSearch.ofSystem(system.a, system.b, system.c, system.d);
        double hint = frequency == null ? 0 : Math.scalb(frequency, -system.time);
        PeakSearch.Peak peak = given.expected(NormExpected.class)
                .map(known -> new PeakSearch.Peak(
                        Math.scalb(known.frequency(), -system.time), Math.scalb(known.norm(), -system.gain)))
                .orElseGet(() -> search.highest(hint));
        Extremum truth = Extremum.of(
                peak.gain(), problem.tolerance(), problem.size(), system.sensitivity(peak.frequency()), system.gain);
        truth.judgeValue(solution.norm(), findings);
        if (frequency != null) {
            truth.compare(Extremum.WITNESS, search.at(hint).gain(), findings);
        }
        if (peak.gain() > 0 && truth.allowance() > peak.gain()) {
            findings.unverified(Extremum.VALUE, "rounding the data could change the norm by more than its size");
        }
    }

    /** A system with entries of about 1, whose frequencies are divided by 2^time and whose gains by 2^gain. */
    private record ScaledSystem(Matrix a, Matrix b, Matrix c, Matrix d, int time, int gain) {
        static ScaledSystem of(HInfinityNorm problem) {
            int time = Scales.exponentOrZero(problem.a());
            int input = Scales.exponentOrZero(problem.b());
            int dynamic = input + Scales.exponentOrZero(problem.c()) - time;
            int gain = problem.feedthrough().maxAbs() == 0
                    ? dynamic
                    : Math.max(dynamic, Scales.exponentOrZero(problem.feedthrough()));
            return new ScaledSystem(
                    problem.a().toDense().scalb(-time),
                    problem.b().toDense().scalb(-input),
                    problem.c().toDense().scalb(input - time - gain),
                    problem.feedthrough().toDense().scalb(-gain),
                    time,
                    gain);
        }

        /** How far relative changes in A, B, C and D move the gain at a frequency, to first order. */
        double sensitivity(double frequency) {
            if (Double.isInfinite(frequency)) {
                return Norms.frobenius(d);
            }
            Lu shifted = Lu.of(Algebra.shifted(a, new Complex(0, frequency)));
            double right = Norms.frobenius(shifted.solve(b));
            double left = Norms.frobenius(shifted.solveFromRight(c));
            return Norms.frobenius(a) * left * right
                    + left * Norms.frobenius(b)
                    + Norms.frobenius(c) * right
                    + Norms.frobenius(d);
        }
    }
}
