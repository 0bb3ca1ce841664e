package org.pencilmark.api.complementarity;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Require;

/**
 * One factor of a term of an {@link Ncp}: an elementary function of one entry of u.
 *
 * @param u the index of that entry
 * @param p the exponent, which {@code pow} needs and the other functions ignore
 */
public record Factor(int u, Name f, @Nullable Double p) {

    /** The elementary functions. */
    public enum Name {
        EXP,
        LOG,
        ATAN,
        SIN,
        COS,
        POW
    }

    public Factor {
        Require.that(f != Name.POW || p != null, "a factor pow needs its exponent p");
        Require.that(p == null || Double.isFinite(p), "the exponent p must be finite, but is " + p);
    }

    /** A function other than {@code pow}, of the entry at index u. */
    public static Factor of(Name f, int u) {
        return new Factor(u, f, null);
    }

    /** The entry at index u, to the power p. */
    public static Factor power(int u, double p) {
        return new Factor(u, Name.POW, p);
    }

    /** The same function of another entry. */
    public Factor reading(int other) {
        return new Factor(other, f, p);
    }

    double value(double[] arguments) {
        double v = arguments[u];
        return switch (f) {
            case EXP -> StrictMath.exp(v);
            case LOG -> StrictMath.log(v);
            case ATAN -> StrictMath.atan(v);
            case SIN -> StrictMath.sin(v);
            case COS -> StrictMath.cos(v);
            case POW -> StrictMath.pow(v, requireNonNull(p));
        };
    }

    double derivative(double[] arguments) {
        double v = arguments[u];
        return switch (f) {
            case EXP -> StrictMath.exp(v);
            case LOG -> 1 / v;
            case ATAN -> 1 / (1 + v * v);
            case SIN -> StrictMath.cos(v);
            case COS -> -StrictMath.sin(v);
            case POW -> powerRule(v, requireNonNull(p));
        };
    }

    private static double powerRule(double v, double exponent) {
        return exponent == 0 ? 0 : exponent * StrictMath.pow(v, exponent - 1);
    }
}
