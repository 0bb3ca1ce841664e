package org.pencilmark.conformance.judge;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.io.Records;
import org.pencilmark.linalg.BreakdownException;

/**
 * A mistake that real solvers make, seeded into a sound solver. The judge must reject it on some case.
 *
 * @param caughtBy a check that must be among those that fail
 * @param solver answers a problem wrongly, with the help of a sound solver
 * @param <P> the problem record
 * @param <S> the solution record
 */
public record Fault<P extends Problem, S>(
        String name, Check caughtBy, BiFunction<P, Function<P, Answer<S>>, Answer<S>> solver) {

    /** A fault that spoils a right solution. */
    public static <P extends Problem, S> Fault<P, S> damaging(String name, Check caughtBy, BiFunction<P, S, S> damage) {
        return new Fault<>(
                name,
                caughtBy,
                (problem, sound) -> sound.apply(problem).map(solution -> damage.apply(problem, solution)));
    }

    /** A fault that solves another problem than the one given. */
    public static <P extends Problem, S> Fault<P, S> misreading(String name, Check caughtBy, UnaryOperator<P> mistake) {
        return new Fault<>(name, caughtBy, (problem, sound) -> sound.apply(mistake.apply(problem)));
    }

    /** A fault that needs no sound solver. */
    public static <P extends Problem, S> Fault<P, S> answering(
            String name, Check caughtBy, Function<P, Answer<S>> method) {
        return new Fault<>(name, caughtBy, (problem, sound) -> method.apply(problem));
    }

    /** The faulty answer to a problem. Where the mistake cannot be made, it gives up. */
    public Answer<S> answer(P problem, Function<P, Answer<S>> sound) {
        try {
            return solver.apply(Records.copy(problem), sound);
        } catch (BreakdownException | InvalidProblemException e) {
            return Answer.gaveUp(String.valueOf(e.getMessage()));
        }
    }
}
