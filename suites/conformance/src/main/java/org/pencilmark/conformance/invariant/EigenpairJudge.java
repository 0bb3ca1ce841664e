package org.pencilmark.conformance.invariant;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.invariant.EigenpairExpected;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.ScaledPencil;
import org.pencilmark.linalg.invariant.Tall;

/** Judges {@code eigenpair}, with one sparse or dense factorization. */
final class EigenpairJudge implements Judge<Eigenpair, Eigenpair.Solution> {
    static final Check NONZERO = Check.of("nonzero", "x must not be zero");
    static final Check RESIDUAL =
            Check.of("residual", "|A x - lambda B x| must be within the tolerance of (|A| + |lambda| |B|) |x|");
    static final Check STAYS_NEAR =
            Check.of("stays-near", "a start that singles out one eigenvalue must lead to that eigenvalue");
    static final Check EXPECTED = Check.of("expected", "lambda must be within the radius of the known eigenvalue");

    /** Within this share of the next eigenvalue's distance, the nearest one is also the closest to the answer. */
    private static final double CLOSEST = 0.45;

    private static final int QUICK_STEPS = 8;
    private static final int CONFIRMING_STEPS = 200;

    @Override
    public List<Check> checks() {
        return List.of(NONZERO, RESIDUAL, STAYS_NEAR, EXPECTED);
    }

    @Override
    public void judge(Case<Eigenpair> given, Eigenpair.Solution solution, Findings findings) {
        Eigenpair problem = given.problem();
        if (!findings.isFinite("lambda", solution.lambda().isFinite())
                || !findings.wellFormed("x", solution.x(), problem.size())
                || !findings.holds(
                        NONZERO, solution.x().stream().anyMatch(z -> !z.isZero()), () -> "every entry is 0")) {
            return;
        }
        Optional<EigenpairExpected> expected = given.expected(EigenpairExpected.class);
        expected.ifPresent(known -> findings.atMost(
                EXPECTED,
                solution.lambda().minus(known.lambda()).abs(),
                known.radius(),
                () -> "the known eigenvalue is " + known.lambda()));

        ScaledPencil pencil = ScaledPencil.of(problem);
        Complex lambda = solution.lambda().scalb(-pencil.exponent());
        Matrix x = Tall.moderate(solution.x().asColumn());
        Matrix residual = Compensated.difference(pencil.a(), x, pencil.b(), x.times(lambda));
        double size = Tall.norm(residual) / Tall.norm(x);
        double error = size == 0 ? 0 : size / pencil.form().weight(lambda);
        findings.error(error);
        if (!findings.atMost(RESIDUAL, error, problem.tolerance())) {
            return;
        }
        if (expected.isEmpty()) {
            doubtResidual(pencil, lambda, residual.dividedBy(Tall.norm(x)), problem.tolerance(), findings);
        }
        if (problem.size() > 1) {
            try {
                staysNear(problem, pencil, lambda, findings);
            } catch (BreakdownException singular) {
                findings.inconclusive(STAYS_NEAR, singular.getMessage() + "");
            }
        }
    }

    @Override
    public void judgeNoSolution(Case<Eigenpair> given, Optional<Certificate> certificate, Findings findings) {
        if (findings.holds(Check.STATUS, given.problem().b() != null, () -> "every matrix has an eigenvalue")) {
            Judge.takeOnExpectation(given, findings);
        }
    }

    /** A small backward error says nothing where a huge lambda or a huge row makes up the weight. */
    private static void doubtResidual(
            ScaledPencil pencil, Complex lambda, Matrix residual, double tolerance, Findings findings) {
        double loose = Math.sqrt(tolerance);
        double modulus = Math.max(lambda.abs(), pencil.start().abs());
        double[] rowsOfA = Norms.rowMaxima(pencil.a());
        double least = Arrays.stream(rowsOfA).filter(size -> size > 0).min().orElse(0); // a zero row has no scale
        double[] rows =
                Vectors.plus(Vectors.map(rowsOfA, size -> Math.max(size, least)), modulus, Norms.rowMaxima(pencil.b()));
        if (Tall.norm(residual) > Math.max(0.01, loose) * pencil.form().norm(0)) {
            findings.unverified(RESIDUAL, "lambda is so large that A does not matter; it may stand for infinity");
        } else if (IntStream.range(0, rows.length)
                .anyMatch(i -> residual.at(i, 0).abs() > loose * rows[i])) {
            findings.unverified(RESIDUAL, "the residual is small only beside the largest rows");
        }
    }

    private static void staysNear(Eigenpair problem, ScaledPencil pencil, Complex lambda, Findings findings) {
        NearestEigenvalue nearest = NearestEigenvalue.of(pencil, QUICK_STEPS);
        if (drift(problem, nearest, lambda) > CLOSEST) {
            nearest = NearestEigenvalue.of(pencil, CONFIRMING_STEPS);
        }
        Complex wanted = nearest.lambda();
        double drift = drift(problem, nearest, lambda);
        if (drift > CLOSEST && isBlurred(pencil, wanted, lambda, nearest.next(), problem.tolerance())) {
            findings.inconclusive(STAYS_NEAR, "the tolerance does not tell the nearest eigenvalue from the answer");
        } else {
            findings.atMost(STAYS_NEAR, drift, CLOSEST, () -> "the start points to " + wanted.scalb(pencil.exponent()));
        }
    }

    /** The answer's distance from the nearest eigenvalue over that of the next; 0 if the start is not decisive. */
    private static double drift(Eigenpair problem, NearestEigenvalue nearest, Complex lambda) {
        ComplexVector x0 = problem.x0();
        boolean decisive = Double.isFinite(nearest.distance())
                && nearest.distance() <= 0.1 * nearest.next()
                && (x0 == null
                        || Tall.dot(Tall.unit(Tall.moderate(x0.asColumn())), nearest.x())
                                        .abs()
                                >= 0.99);
        return decisive ? lambda.minus(nearest.lambda()).abs() / nearest.next() : 0;
    }

    /** Whether the points on the way out from an eigenvalue towards the answer are all eigenvalues within the tolerance. */
    private static boolean isBlurred(ScaledPencil pencil, Complex from, Complex answer, double next, double tolerance) {
        return DoubleStream.of(0.15, 0.3, CLOSEST)
                .mapToObj(share ->
                        from.plus(Complex.polar(share * next, answer.minus(from).arg())))
                .noneMatch(z -> pencil.form().backwardError(z) > 10 * tolerance);
    }
}
