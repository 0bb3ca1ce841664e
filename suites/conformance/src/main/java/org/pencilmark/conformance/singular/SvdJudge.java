package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.SingularValues.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.singular.SvdExpected;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.SvdDrivers;
import org.pencilmark.linalg.Vectors;

/** The judge of {@code svd}. A and s are scaled to entries near 1, and errors are measured in units of max(m, n) eps. */
final class SvdJudge implements Judge<SingularValues, Solution> {
    static final Check ORDER = Check.of("order", "the values must be nonnegative, with the largest first");
    static final Check VALUES = Check.of("values", "each value must be right to rounding errors in the largest");
    static final Check ORTHOGONAL_U = Check.of("orthogonal-U", "the columns of U must be orthonormal");
    static final Check ORTHOGONAL_V = Check.of("orthogonal-V", "the columns of V must be orthonormal");
    static final Check RESIDUAL = Check.of("residual", "U diag(s) V* must equal A");
    static final Check ONE_SIDED =
            Check.of("one-sided", "given V alone, A V must have orthogonal columns of the lengths s; likewise A* U");
    static final Check SPAN = Check.of("span", "given V alone, it must span the rows of A; likewise U and the columns");
    static final Check RELATIVE = Check.information(
            "relative-error", "for graded rows, the largest relative error of a value, in units of max(m, n) eps");

    @Override
    public List<Check> checks() {
        return List.of(ORDER, VALUES, ORTHOGONAL_U, ORTHOGONAL_V, RESIDUAL, ONE_SIDED, SPAN, RELATIVE);
    }

    @Override
    public void judge(Case<SingularValues> given, Solution solution, Findings findings) {
        Matrix original = given.problem().a().toDense();
        int k = Math.min(original.rows(), original.cols());
        if (!(findings.wellFormed("s", solution.s(), k)
                && wellFormed("U", solution.u(), original.rows(), k, findings)
                && wellFormed("V", solution.v(), original.cols(), k, findings))) {
            return;
        }
        order(solution.s(), findings);

        int exponent = original.maxAbs() == 0 ? 0 : -Math.getExponent(original.maxAbs());
        DoubleUnaryOperator scaled = value -> Math.scalb(value, exponent);
        Matrix a = original.scalb(exponent);
        double[] s = Vectors.map(solution.s(), scaled);
        double u = given.problem().size() * EPS;
        // A value in the subnormal range can be no closer than the spacing there.
        double spacing = a.maxAbs() == 0 ? 0 : scaled.applyAsDouble(Double.MIN_VALUE);

        Optional<double[]> known = given.expected(SvdExpected.class).map(values -> Vectors.map(values.s(), scaled));
        double[] truth = known.orElseGet(() -> Svd.values(a));
        int worst = Orders.descending(Vectors.abs(Vectors.minus(s, truth)))[0];
        findings.atMost(
                VALUES,
                RoundingRatio.of(Math.abs(s[worst] - truth[worst]), u * truth[0] + spacing),
                LIMIT,
                () -> "s[" + worst + "] is " + solution.s()[worst] + ", not " + Math.scalb(truth[worst], -exponent));
        if (given.tags().contains("row-graded")) {
            relativeError(a, s, known, u, findings);
        }
        vectors(a, new Solution(s, solution.u(), solution.v()), u, u * Norms.frobenius(a) + spacing, findings);
    }

    private static boolean wellFormed(String name, @Nullable Matrix vectors, int rows, int k, Findings findings) {
        return vectors == null || findings.wellFormed(name, vectors, rows, vectors.cols() == rows ? rows : k);
    }

    private static void order(double[] s, Findings findings) {
        OptionalInt misplaced = IntStream.range(0, s.length)
                .filter(i -> s[i] < 0 || (i > 0 && s[i] > s[i - 1]))
                .findFirst();
        findings.holds(
                ORDER,
                misplaced.isEmpty(),
                () -> "s[" + misplaced.orElseThrow() + "] is " + s[misplaced.orElseThrow()]);
    }

    /** Where the values are not known, Jacobi's method supplies them to full relative accuracy. */
    private static void relativeError(Matrix a, double[] s, Optional<double[]> known, double u, Findings findings) {
        if (known.isPresent() || a.isReal()) {
            double[] truth = known.orElseGet(() ->
                    SvdDrivers.jacobi(a.rows() < a.cols() ? a.transpose() : a).s());
            findings.atMost(
                    RELATIVE,
                    Vectors.max(s.length, i -> RoundingRatio.of(Math.abs(s[i] - truth[i]), u * truth[i])),
                    LIMIT);
        }
    }

    private static void vectors(Matrix a, Solution solution, double u, double unit, Findings findings) {
        double[] s = solution.s();
        Matrix left = solution.u();
        Matrix right = solution.v();
        if (left != null) {
            findings.atMost(ORTHOGONAL_U, Residuals.lossOfOrthogonality(left) / u, LIMIT);
        }
        if (right != null) {
            findings.atMost(ORTHOGONAL_V, Residuals.lossOfOrthogonality(right) / u, LIMIT);
        }
        if (left != null && right != null) {
            double residual = Residuals.distance(
                    left.columns(0, s.length).scaleColumns(s),
                    right.columns(0, s.length).adjoint(),
                    a);
            findings.atMost(RESIDUAL, RoundingRatio.of(residual, unit), LIMIT);
        } else if (right != null) {
            oneSided(a, s, right.columns(0, s.length), unit, findings);
        } else if (left != null) {
            oneSided(a.adjoint(), s, left.columns(0, s.length), unit, findings);
        }
    }

    private static void oneSided(Matrix a, double[] s, Matrix v, double unit, Findings findings) {
        Matrix image = Compensated.sumOfProducts(List.of(a), List.of(v));
        findings.atMost(
                ONE_SIDED,
                RoundingRatio.of(Norms.frobenius(Qr.of(image).r().abs().minus(Matrices.diagonal(s))), unit),
                LIMIT);
        findings.atMost(SPAN, RoundingRatio.of(Residuals.distance(image, v.adjoint(), a), unit), LIMIT);
    }
}
