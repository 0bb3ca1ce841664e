package org.pencilmark.api.dynamics;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Require;

/**
 * A real function of t, or of x and t, that was read from text. It is parsed once, and is immutable.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | "pi" | "t" | "x" | "(" sum ")"
 *         | ("sin" | "cos" | "exp" | "log" | "sqrt" | "abs") "(" sum ")"
 *         | ("min" | "max") "(" sum "," sum ")"
 * </pre>
 */
public final class Expression {
    /** The most characters that an expression may have. */
    public static final int MAX_LENGTH = 20_000;

    /** How deeply parentheses, signs and powers may nest. */
    public static final int MAX_DEPTH = 100;

    public static final Expression ZERO = parse("0");

    private final String text;
    private final DoubleBinaryOperator function;
    private final boolean usesX;
    private final boolean usesT;

    private Expression(String text) {
        ExpressionParser parser = new ExpressionParser(text);
        this.text = text;
        function = parser.whole();
        usesX = parser.met("x");
        usesT = parser.met("t");
    }

    /** Reads an expression, or throws an {@code InvalidProblemException} that says what is wrong, and where. */
    public static Expression parse(String text) {
        Require.that(
                text.length() <= MAX_LENGTH,
                "an expression may have at most " + MAX_LENGTH + " characters, but has " + text.length());
        return new Expression(text);
    }

    /** The values of several expressions at one point. */
    public static double[] valuesAt(List<Expression> expressions, double x, double t) {
        double[] values = new double[expressions.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = expressions.get(i).at(x, t);
        }
        return values;
    }

    public double at(double x, double t) {
        return function.applyAsDouble(x, t);
    }

    boolean usesX() {
        return usesX;
    }

    boolean usesT() {
        return usesT;
    }

    /** Expressions are equal when their texts are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The text that was parsed. */
    @Override
    public String toString() {
        return text;
    }
}
