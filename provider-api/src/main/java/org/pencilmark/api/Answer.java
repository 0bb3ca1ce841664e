package org.pencilmark.api;

import static java.util.Objects.requireNonNull;

import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a solver says about a problem. Immutable.
 *
 * @param <S> the solution record
 */
public final class Answer<S> {
    private final Status status;
    private final @Nullable S solution;
    private final @Nullable Certificate certificate;
    private final String message;
    private final OptionalLong iterations;
    private final OptionalLong evaluations;

    private Answer(
            Status status,
            @Nullable S solution,
            @Nullable Certificate certificate,
            String message,
            OptionalLong iterations,
            OptionalLong evaluations) {
        this.status = status;
        this.solution = solution;
        this.certificate = certificate;
        this.message = requireNonNull(message, "message");
        this.iterations = iterations;
        this.evaluations = evaluations;
    }

    private static <S> Answer<S> of(
            Status status, @Nullable S solution, @Nullable Certificate certificate, String message) {
        return new Answer<>(status, solution, certificate, message, OptionalLong.empty(), OptionalLong.empty());
    }

    /** A solution, which the judge will check. */
    public static <S> Answer<S> solved(S solution) {
        return of(Status.SOLVED, requireNonNull(solution, "solution"), null, "");
    }

    /** Asserts, without proof, that there is no solution. */
    public static <S> Answer<S> noSolution() {
        return of(Status.NO_SOLUTION, null, null, "");
    }

    /** Proves that there is no solution. */
    public static <S> Answer<S> noSolution(Certificate proof) {
        return of(Status.NO_SOLUTION, null, requireNonNull(proof, "proof"), "");
    }

    /** No convergence, a breakdown, or no budget left. It fails only a case that the solver must solve. */
    public static <S> Answer<S> gaveUp(String why) {
        return of(Status.GAVE_UP, null, null, why);
    }

    /** The problem is outside what the solver handles. */
    public static <S> Answer<S> unsupported(String why) {
        return of(Status.UNSUPPORTED, null, null, why);
    }

    /** The input breaks the rules of its kind. */
    public static <S> Answer<S> invalidInput(String why) {
        return of(Status.INVALID_INPUT, null, null, why);
    }

    /** This answer, reached after so many iterations. */
    public Answer<S> after(long count) {
        return new Answer<>(status, solution, certificate, message, OptionalLong.of(count), evaluations);
    }

    /** This answer, reached with so many evaluations of the problem's function. */
    public Answer<S> withEvaluations(long count) {
        return new Answer<>(status, solution, certificate, message, iterations, OptionalLong.of(count));
    }

    /** This answer with a remark, which reports show. */
    public Answer<S> withMessage(String text) {
        return new Answer<>(status, solution, certificate, text, iterations, evaluations);
    }

    /** This answer with its solution, if it has one, transformed. */
    public <T> Answer<T> map(Function<? super S, ? extends T> function) {
        return new Answer<>(
                status,
                solution == null ? null : function.apply(solution),
                certificate,
                message,
                iterations,
                evaluations);
    }

    public Status status() {
        return status;
    }

    public boolean isSolved() {
        return status == Status.SOLVED;
    }

    public Optional<S> solution() {
        return Optional.ofNullable(solution);
    }

    /** The solution. If there is none, throws a {@link NoSuchElementException} that says why. */
    public S orElseThrow() {
        return solution().orElseThrow(() -> new NoSuchElementException(toString()));
    }

    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    /** The solver's remark, which may be empty. */
    public String message() {
        return message;
    }

    public OptionalLong iterations() {
        return iterations;
    }

    public OptionalLong evaluations() {
        return evaluations;
    }

    @Override
    public String toString() {
        return message.isEmpty() ? status.toString() : status + ": " + message;
    }
}
