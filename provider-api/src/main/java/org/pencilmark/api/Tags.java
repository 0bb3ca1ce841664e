package org.pencilmark.api;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A condition on the tags of a case, such as {@code real & !(defective | graded)}.
 *
 * <p>{@code !} binds tightest and {@code |} loosest. The words {@code all} and {@code none} match every case and no
 * case.
 */
public final class Tags {
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*|\\S");
    private static final int MAX_TOKENS = 1000;

    public static final Tags ALL = parse("all");
    public static final Tags NONE = parse("none");

    private final String text;
    private final Predicate<Set<String>> condition;
    private final Set<String> names;

    private Tags(String text, Predicate<Set<String>> condition, Set<String> names) {
        this.text = text;
        this.condition = condition;
        this.names = Collections.unmodifiableSet(names);
    }

    /** Reads an expression, or throws an {@link IllegalArgumentException} that says what is wrong with it. */
    public static Tags parse(String expression) {
        Parser parser = new Parser(expression);
        return new Tags(expression.strip(), parser.whole(), parser.names);
    }

    public boolean matches(Set<String> tags) {
        return condition.test(tags);
    }

    /** The tags that the expression mentions. */
    public Set<String> names() {
        return names;
    }

    @Override
    public String toString() {
        return text;
    }

    private static final class Parser {
        private final String expression;
        private final Deque<String> tokens = new ArrayDeque<>();
        private final Set<String> names = new TreeSet<>();

        Parser(String expression) {
            this.expression = expression;
            TOKEN.matcher(expression).results().map(MatchResult::group).forEach(tokens::add);
            if (tokens.size() > MAX_TOKENS) {
                throw new IllegalArgumentException("a tag expression may have at most " + MAX_TOKENS + " tokens");
            }
        }

        Predicate<Set<String>> whole() {
            Predicate<Set<String>> result = disjunction();
            if (!tokens.isEmpty()) {
                throw expected("& or |");
            }
            return result;
        }

        private Predicate<Set<String>> disjunction() {
            Predicate<Set<String>> result = conjunction();
            return take("|") ? result.or(disjunction()) : result;
        }

        private Predicate<Set<String>> conjunction() {
            Predicate<Set<String>> result = atom();
            return take("&") ? result.and(conjunction()) : result;
        }

        private Predicate<Set<String>> atom() {
            if (take("!")) {
                return atom().negate();
            }
            if (take("(")) {
                Predicate<Set<String>> inner = disjunction();
                if (!take(")")) {
                    throw expected(")");
                }
                return inner;
            }
            if (take("all")) {
                return tags -> true;
            }
            if (take("none")) {
                return tags -> false;
            }
            if (tokens.isEmpty() || !Character.isLetterOrDigit(tokens.element().codePointAt(0))) {
                throw expected("a tag");
            }
            String name = tokens.remove();
            names.add(name);
            return tags -> tags.contains(name);
        }

        private boolean take(String token) {
            boolean next = token.equals(tokens.peek());
            if (next) {
                tokens.remove();
            }
            return next;
        }

        private IllegalArgumentException expected(String what) {
            String found = tokens.isEmpty() ? "at the end" : "before '" + tokens.element() + "'";
            return new IllegalArgumentException("tag expression '" + expression + "': expected " + what + " " + found);
        }
    }
}
