package org.pencilmark.api;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides without rounding whether a determinant is zero. Doubles are dyadic fractions, so they have images modulo an
 * odd prime.
 */
@Internal
public final class ExactDeterminant {
    private final long prime;
    /** The image of i. */
    private final long root;

    private final Map<Integer, Long> powersOfTwo = new HashMap<>();

    /** The prime is 5 modulo 8, so that 2 is not a square and 2^((prime - 1) / 4) is a root of -1. */
    private ExactDeterminant(long prime) {
        this.prime = prime;
        root = power(2, (prime - 1) / 4);
    }

    /**
     * Whether det(A_0 + z A_1 + ...) is zero for every z, for one or more finite square matrices of one order. "No" is
     * certain. "Yes" rests on two trials with different primes, each of which errs about once in 2^31 / degree.
     */
    public static boolean vanishes(List<Matrix> coefficients) {
        return new ExactDeterminant(2_147_483_629L).vanishesAt(coefficients, 1_234_567_891L)
                && new ExactDeterminant(2_147_483_549L).vanishesAt(coefficients, 987_654_323L);
    }

    /** Whether a finite matrix of any shape has a null vector, with the certainty of {@link #vanishes}. */
    public static boolean hasNullVector(Matrix a) {
        return a.rows() < a.cols() || (a.cols() > 0 && vanishes(List.of(a)));
    }

    private boolean vanishesAt(List<Matrix> coefficients, long z) {
        long[][] rows = new long[coefficients.get(0).rows()][coefficients.get(0).cols()];
        for (int k = 0; k < coefficients.size(); k++) {
            add(rows, coefficients.get(k).realPart(), power(z, k));
            add(rows, coefficients.get(k).imaginaryPart(), power(z, k) * root % prime);
        }
        return isSingular(rows);
    }

    private void add(long[][] rows, Matrix part, long factor) {
        part.forEachNonzero((i, j, entry) -> rows[i][j] = (rows[i][j] + image(entry) * factor) % prime);
    }

    private long image(double x) {
        int exponent = Math.getExponent(x) - 52;
        long mantissa = (long) Math.scalb(x, -exponent);
        return Math.floorMod(mantissa, prime) * powersOfTwo.computeIfAbsent(exponent, e -> power(2, e)) % prime;
    }

    /** Gaussian elimination, in place. */
    private boolean isSingular(long[][] rows) {
        int n = rows.length;
        int cols = n == 0 ? 0 : rows[0].length;
        for (int k = 0; k < cols; k++) {
            int found = k;
            while (found < n && rows[found][k] == 0) {
                found++;
            }
            if (found == n) {
                return true;
            }
            long[] pivot = rows[found];
            rows[found] = rows[k];
            long minusInverse = prime - power(pivot[k], -1);
            for (int i = k + 1; i < n; i++) {
                long factor = rows[i][k] * minusInverse % prime;
                for (int j = k + 1; factor != 0 && j < cols; j++) {
                    rows[i][j] = (rows[i][j] + factor * pivot[j]) % prime;
                }
            }
        }
        return false;
    }

    private long power(long base, long exponent) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(prime))
                .longValue();
    }
}
