package org.pencilmark.api.dynamics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pencilmark.api.InvalidProblemException;

/** Turns the text of an {@link Expression} into a function of x and t by recursive descent, folding constants. */
final class ExpressionParser {
    private static final Pattern TOKEN =
            Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|[A-Za-z]++|\\S");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "sin",
            Math::sin,
            "cos",
            Math::cos,
            "exp",
            Math::exp,
            "log",
            Math::log,
            "sqrt",
            Math::sqrt,
            "abs",
            Math::abs);
    private static final Map<String, DoubleBinaryOperator> EXTREMA = Map.of("min", Math::min, "max", Math::max);

    private final Matcher tokens;
    private final Set<String> variables = new HashSet<>();

    /** The next token, which is empty at the end. */
    private String next = "";

    private int depth;

    private record Constant(double value) implements DoubleBinaryOperator {
        @Override
        public double applyAsDouble(double x, double t) {
            return value;
        }
    }

    /** A sum or a product. It is evaluated by a loop, so that its length costs no stack. */
    private static final class Chain implements DoubleBinaryOperator {
        private final char[] operators;
        private final DoubleBinaryOperator[] operands;

        Chain(String operators, List<DoubleBinaryOperator> operands) {
            this.operators = operators.toCharArray();
            this.operands = operands.toArray(DoubleBinaryOperator[]::new);
        }

        @Override
        public double applyAsDouble(double x, double t) {
            double value = operands[0].applyAsDouble(x, t);
            for (int k = 0; k < operators.length; k++) {
                double operand = operands[k + 1].applyAsDouble(x, t);
                value = switch (operators[k]) {
                    case '+' -> value + operand;
                    case '-' -> value - operand;
                    case '*' -> value * operand;
                    default -> value / operand;
                };
            }
            return value;
        }
    }

    ExpressionParser(String text) {
        tokens = TOKEN.matcher(text);
    }

    DoubleBinaryOperator whole() {
        advance();
        DoubleBinaryOperator result = sum();
        if (!next.isEmpty()) {
            throw expected("an operator");
        }
        return result;
    }

    /** Whether a variable has occurred. */
    boolean met(String variable) {
        return variables.contains(variable);
    }

    private DoubleBinaryOperator sum() {
        return chain("+", "-", () -> chain("*", "/", this::signed));
    }

    private DoubleBinaryOperator chain(String operator, String inverse, Supplier<DoubleBinaryOperator> operand) {
        StringBuilder operators = new StringBuilder();
        List<DoubleBinaryOperator> operands = new ArrayList<>(List.of(operand.get()));
        while (next.equals(operator) || next.equals(inverse)) {
            operators.append(advance());
            operands.add(operand.get());
        }
        return operands.size() == 1 ? operands.get(0) : folded(new Chain(operators.toString(), operands), operands);
    }

    private DoubleBinaryOperator signed() {
        if (++depth > Expression.MAX_DEPTH) {
            throw new InvalidProblemException("an expression may nest at most " + Expression.MAX_DEPTH + " deep");
        }
        DoubleBinaryOperator result;
        if (take("-")) {
            result = applied(value -> -value, signed());
        } else if (take("+")) {
            result = signed();
        } else {
            DoubleBinaryOperator base = atom();
            result = take("^") ? applied(Math::pow, base, signed()) : base;
        }
        depth--;
        return result;
    }

    private DoubleBinaryOperator atom() {
        DoubleUnaryOperator function = FUNCTIONS.get(next);
        DoubleBinaryOperator extremum = EXTREMA.get(next);
        if (function != null) {
            advance();
            return applied(function, between("(", ")"));
        } else if (extremum != null) {
            advance();
            DoubleBinaryOperator first = between("(", ",");
            DoubleBinaryOperator second = sum();
            require(")");
            return applied(extremum, first, second);
        } else if (next.equals("(")) {
            return between("(", ")");
        } else if (take("pi")) {
            return new Constant(Math.PI);
        } else if (next.equals("x") || next.equals("t")) {
            variables.add(next);
            return advance().equals("x") ? (x, t) -> x : (x, t) -> t;
        } else if (next.chars().anyMatch(c -> c >= '0' && c <= '9')) {
            return new Constant(Double.parseDouble(advance()));
        }
        throw expected("a number, a variable or a function");
    }

    private DoubleBinaryOperator between(String opening, String closing) {
        require(opening);
        DoubleBinaryOperator inner = sum();
        require(closing);
        return inner;
    }

    private static DoubleBinaryOperator applied(DoubleUnaryOperator function, DoubleBinaryOperator a) {
        return folded((x, t) -> function.applyAsDouble(a.applyAsDouble(x, t)), List.of(a));
    }

    private static DoubleBinaryOperator applied(
            DoubleBinaryOperator function, DoubleBinaryOperator a, DoubleBinaryOperator b) {
        return folded((x, t) -> function.applyAsDouble(a.applyAsDouble(x, t), b.applyAsDouble(x, t)), List.of(a, b));
    }

    private static DoubleBinaryOperator folded(DoubleBinaryOperator node, List<DoubleBinaryOperator> operands) {
        return operands.stream().allMatch(Constant.class::isInstance) ? new Constant(node.applyAsDouble(0, 0)) : node;
    }

    /** Returns the next token, and moves past it. */
    private String advance() {
        String taken = next;
        next = tokens.find() ? tokens.group() : "";
        return taken;
    }

    private boolean take(String token) {
        boolean found = next.equals(token);
        if (found) {
            advance();
        }
        return found;
    }

    private void require(String token) {
        if (!take(token)) {
            throw expected("'" + token + "'");
        }
    }

    private InvalidProblemException expected(String what) {
        return new InvalidProblemException("expected " + what
                + (next.isEmpty()
                        ? " at the end of the expression"
                        : " at character " + (tokens.start() + 1) + " of the expression, but found '" + next + "'"));
    }
}
