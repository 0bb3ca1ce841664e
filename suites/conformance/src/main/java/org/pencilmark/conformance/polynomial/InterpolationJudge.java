package org.pencilmark.conformance.polynomial;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.polynomial.InterpolationExpected;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** The judge of {@code block-interpolation}: the backward error of C V = Y, with the nodes scaled to entries of about 1. */
final class InterpolationJudge implements Judge<BlockInterpolation, BlockInterpolation.Solution> {
    static final Check RESIDUAL =
            Check.of("residual", "the polynomial must take the values at the nodes, to the tolerance");
    static final Check SIZE = Check.of(
            "size",
            "for a singular Vandermonde matrix, the coefficients must not be so large that they hide the values");

    /** The share of the values that the residual may never exceed. */
    private static final double VISIBLE = 0.01;

    @Override
    public List<Check> checks() {
        return List.of(RESIDUAL, SIZE, RootChecks.FORWARD);
    }

    /** The problem on the right side, with its nodes divided by 2^exponent. */
    private record Scaled(Side side, int exponent, Matrix v, Matrix y) {
        static Scaled of(BlockInterpolation problem) {
            Side side = problem.side();
            int exponent = Scales.exponentOrZero(Matrices.sideBySide(problem.nodes()));
            return new Scaled(
                    side,
                    exponent,
                    MatrixPolynomial.vandermonde(side.onTheRight(problem.nodes()).stream()
                            .map(x -> x.toDense().scalb(-exponent))
                            .toList()),
                    Matrices.sideBySide(side.onTheRight(problem.values())).toDense());
        }

        Matrix row(List<Matrix> coefficients) {
            List<Matrix> right = side.onTheRight(coefficients);
            return Matrices.sideBySide(IntStream.range(0, right.size())
                    .mapToObj(k -> right.get(k).scalb(k * exponent))
                    .toList());
        }

        double reciprocalCondition() {
            return Svd.smallest(v) / Norms.frobenius(v);
        }

        /** Also with its rows scaled, since nodes of very different sizes grade it. */
        boolean isSingular() {
            Matrix even =
                    v.scaleRows(Vectors.map(Norms.rowMaxima(v), size -> size >= Double.MIN_NORMAL ? 1 / size : 1));
            return Svd.smallest(even) <= 30 * v.rows() * EPS * Norms.frobenius(even);
        }
    }

    @Override
    public void judge(Case<BlockInterpolation> given, BlockInterpolation.Solution solution, Findings findings) {
        BlockInterpolation problem = given.problem();
        if (!RootChecks.wellFormed(
                "coefficients", solution.coefficients(), problem.nodes().size(), problem.size(), findings)) {
            return;
        }
        Scaled system = Scaled.of(problem);
        Matrix c = system.row(solution.coefficients());
        double residual =
                Norms.frobenius(Compensated.difference(c, system.v, system.y, Matrices.sparseIdentity(c.cols())));
        double values = Norms.frobenius(system.y);
        double error = residual == 0 ? 0 : residual / (Norms.frobenius(c) * Norms.frobenius(system.v) + values);
        findings.error(error);
        if (findings.atMost(RESIDUAL, error, problem.tolerance()) && residual > VISIBLE * values) {
            if (system.isSingular()) {
                findings.atMost(SIZE, residual / values, VISIBLE);
            } else {
                findings.unverified(SIZE, "the coefficients are so large that the values are lost in the residual");
            }
        }
        given.expected(InterpolationExpected.class).ifPresent(known -> {
            Matrix exact = system.row(known.coefficients());
            findings.atMost(
                    RootChecks.FORWARD,
                    Norms.frobenius(c.minus(exact)) / Norms.frobeniusOrOne(exact) * system.reciprocalCondition(),
                    10 * problem.tolerance());
        });
    }

    @Override
    public void judgeNoSolution(Case<BlockInterpolation> given, Optional<Certificate> certificate, Findings findings) {
        Scaled system = Scaled.of(given.problem());
        if (findings.holds(
                        Check.STATUS,
                        system.reciprocalCondition() <= given.problem().tolerance(),
                        () -> "the Vandermonde matrix is nonsingular")
                && !system.isSingular()) {
            findings.unverified(
                    Check.STATUS, "the Vandermonde matrix is ill conditioned, but not singular to rounding");
        }
    }
}
