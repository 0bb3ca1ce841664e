package org.pencilmark.conformance.polynomial;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.polynomial.SolventSpectra;

/** What the judges of this family share: the shape of a list of matrices, and where their eigenvalues lie. */
final class RootChecks {
    static final Check GIVEN = Check.of("given", "each matrix must have the eigenvalues of its given one");
    static final Check FORWARD =
            Check.of("forward", "the answer must be as near the known one as its conditioning allows");

    /** The largest order of a Jacobian whose smallest singular value is computed. */
    private static final int JACOBIAN_ORDER = 1000;

    /** Moduli that are this close, relatively, are a tie. */
    private static final double TIE = 1e-6;

    /** A defective root is known no better than this. */
    private static final double BLUR = 1e-3;

    private RootChecks() {}

    static boolean wellFormed(String name, List<Matrix> matrices, int count, int order, Findings findings) {
        return findings.hasLength(name, matrices.size(), count)
                && IntStream.range(0, count)
                        .allMatch(k -> findings.wellFormed(name + "[" + k + "]", matrices.get(k), order, order));
    }

    static void given(List<Matrix> found, List<Matrix> given, double tolerance, Findings findings) {
        for (int i = 0; i < found.size(); i++) {
            int place = i;
            findings.atMost(
                    GIVEN,
                    SolventSpectra.gap(found.get(i), given.get(i)),
                    Math.sqrt(tolerance),
                    () -> "matrix " + place + " has others");
        }
    }

    /**
     * Checks that one modulus is at most another.
     *
     * @param size the norm of the matrix, beside which tiny moduli cannot be told apart
     * @param blurred whether the roots behind them are so close that rounding may have swapped them
     */
    static void inOrder(Check check, double small, double large, double size, boolean blurred, Findings findings) {
        double excess =
                small <= large ? 0 : 1 - (large + SolventSpectra.FLOOR * size) / (small + SolventSpectra.FLOOR * size);
        if (excess > TIE && excess <= BLUR && blurred) {
            findings.unverified(check, "the moduli on both sides of the border are too close to be ordered");
        } else {
            findings.atMost(
                    check,
                    excess,
                    TIE,
                    () -> "the modulus " + Display.number(small) + " is above " + Display.number(large)
                            + ", once scaled");
        }
    }

    static boolean areClose(double small, double large) {
        return small >= (1 - BLUR) * large;
    }

    /** Compares an error with a limit over the smallest singular value of a Jacobian, which is about 1 at most. */
    static void forward(double error, double limit, int order, Supplier<Matrix> jacobian, Findings findings) {
        if (error <= limit / 10) {
            findings.atMost(FORWARD, error, limit);
        } else if (order <= JACOBIAN_ORDER) {
            findings.atMost(FORWARD, error * Svd.smallest(jacobian.get()), limit);
        } else {
            findings.inconclusive(FORWARD, "the problem is too large for its conditioning to be found");
        }
    }
}
