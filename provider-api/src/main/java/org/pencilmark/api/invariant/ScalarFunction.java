package org.pencilmark.api.invariant;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Default;
import org.pencilmark.api.Require;

/** The function z^power exp(rate z) / (z - pole). An absent field drops its factor. */
public record ScalarFunction(
        @Default("0") int power,
        @Nullable Complex rate,
        @Nullable Complex pole) {
    private static final int HIGHEST_POWER = 50;

    public ScalarFunction {
        Require.within("power", power, 0, HIGHEST_POWER);
        Require.that(rate == null || rate.isFinite(), "rate must be finite, but is " + rate);
        Require.that(pole == null || pole.isFinite(), "pole must be finite, but is " + pole);
    }

    /** z^power. */
    public static ScalarFunction monomial(int power) {
        return new ScalarFunction(power, null, null);
    }

    /** 1, z, ..., z^degree. */
    public static List<ScalarFunction> monomials(int degree) {
        return IntStream.rangeClosed(0, degree)
                .mapToObj(ScalarFunction::monomial)
                .toList();
    }

    /** This function with the factor exp(a z). */
    public ScalarFunction withRate(Complex a) {
        return new ScalarFunction(power, a, pole);
    }

    /** This function with the factor 1 / (z - b). */
    public ScalarFunction withPole(Complex b) {
        return new ScalarFunction(power, rate, b);
    }

    public boolean isMonomial() {
        return rate == null && pole == null;
    }

    public Complex at(Complex z) {
        return raised(z, power).times(otherFactors(z));
    }

    /** The derivative. */
    public Complex slopeAt(Complex z) {
        Complex slope = raised(z, power - 1).times(power).times(otherFactors(z));
        if (rate != null) {
            slope = slope.plus(rate.times(at(z)));
        }
        return pole == null ? slope : slope.minus(at(z).dividedBy(z.minus(pole)));
    }

    private Complex otherFactors(Complex z) {
        Complex growth = rate == null ? Complex.ONE : rate.times(z).exp();
        return pole == null ? growth : growth.dividedBy(z.minus(pole));
    }

    private static Complex raised(Complex z, int exponent) {
        Complex result = Complex.ONE;
        for (int k = 0; k < exponent; k++) {
            result = result.times(z);
        }
        return result;
    }
}
