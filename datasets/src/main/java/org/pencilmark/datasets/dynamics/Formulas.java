package org.pencilmark.datasets.dynamics;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.dynamics.Expression;

/** Algebra on the text of expressions, which leaves out zero terms and unit factors. */
public final class Formulas {
    private static final Expression ONE = number(1);

    private Formulas() {}

    public static Expression number(double value) {
        return value == 0 ? Expression.ZERO : Expression.parse(Double.toString(value));
    }

    /** A pattern, with each %s filled in by a number or an expression in parentheses. */
    public static Expression of(String pattern, Object... parts) {
        return Expression.parse(pattern.formatted(
                Arrays.stream(parts).map(part -> "(" + part + ")").toArray()));
    }

    public static List<List<Expression>> constants(Matrix a) {
        return table(a.rows(), a.cols(), (i, j) -> number(a.get(i, j)));
    }

    public static List<List<Expression>> table(int rows, int cols, BiFunction<Integer, Integer, Expression> entry) {
        return IntStream.range(0, rows)
                .mapToObj(i -> list(cols, j -> entry.apply(i, j)))
                .toList();
    }

    static List<Expression> list(int count, IntFunction<Expression> entry) {
        return IntStream.range(0, count).mapToObj(entry).toList();
    }

    public static List<Expression> plus(List<Expression> a, List<Expression> b) {
        return list(a.size(), i -> sum(List.of(a.get(i), b.get(i))));
    }

    public static List<Expression> times(Matrix a, List<Expression> v) {
        return times(constants(a), v);
    }

    public static List<Expression> times(List<List<Expression>> a, List<Expression> v) {
        return list(a.size(), i -> sum(list(v.size(), j -> times(a.get(i).get(j), v.get(j)))));
    }

    public static List<List<Expression>> matrixProduct(List<List<Expression>> a, List<List<Expression>> b) {
        return table(
                a.size(),
                b.get(0).size(),
                (i, j) ->
                        sum(list(b.size(), k -> times(a.get(i).get(k), b.get(k).get(j)))));
    }

    /** The expressions with each x and t replaced at once. */
    public static List<Expression> substitute(List<Expression> expressions, String x, String t) {
        Pattern variable = Pattern.compile("\\b[xt]\\b");
        return expressions.stream()
                .map(entry -> variable.matcher(entry.toString())
                        .replaceAll(found -> "(" + (found.group().equals("x") ? x : t) + ")"))
                .map(Expression::parse)
                .toList();
    }

    /** The rules for the two limits that an expected answer may set. */
    static void requireLimits(@Nullable Double maxOrder, @Nullable Double floor) {
        if (maxOrder != null) {
            Require.positive("maxOrder", maxOrder);
        }
        Require.that(floor == null || (floor >= 0 && floor < 1), "floor must be from 0 to below 1, but is " + floor);
    }

    private static Expression times(Expression a, Expression b) {
        if (a.equals(Expression.ZERO) || b.equals(Expression.ZERO)) {
            return Expression.ZERO;
        }
        return a.equals(ONE) ? b : b.equals(ONE) ? a : of("%s*%s", a, b);
    }

    private static Expression sum(List<Expression> terms) {
        String text = terms.stream()
                .filter(term -> !term.equals(Expression.ZERO))
                .map(Expression::toString)
                .collect(joining(" + "));
        return text.isEmpty() ? Expression.ZERO : Expression.parse(text);
    }
}
