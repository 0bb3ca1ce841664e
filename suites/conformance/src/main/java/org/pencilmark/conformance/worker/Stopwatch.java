package org.pencilmark.conformance.worker;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Set;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.datasets.io.Answers;
import org.pencilmark.datasets.io.Records;

/** Runs and times a solver inside a worker. */
public interface Stopwatch {
    /** Solves as often as the request says. */
    Stopwatch PLAIN = new Stopwatch() {
        @Override
        public <P extends Problem, S> Answers.Timed<S> time(
                Solver<P, S> solver, P problem, Set<String> tags, JsonNode request) {
            return plain(solver, problem, tags, request.path("repeat").asInt(1));
        }
    };

    <P extends Problem, S> Answers.Timed<S> time(Solver<P, S> solver, P problem, Set<String> tags, JsonNode request);

    /** The last answer and the time of each solve. Each has its own copy of the problem, made outside the timed region. */
    static <P extends Problem, S> Answers.Timed<S> plain(Solver<P, S> solver, P problem, Set<String> tags, int repeat) {
        double[] seconds = new double[repeat];
        Answer<S> answer = null;
        for (int k = 0; k < repeat; k++) {
            P copy = Records.copy(problem);
            long start = System.nanoTime();
            answer = solver.solve(copy, tags);
            seconds[k] = (System.nanoTime() - start) / 1e9;
        }
        return new Answers.Timed<>(requireNonNull(answer, "the solver returned null"), seconds);
    }

    /** What was thrown, and where. */
    static String describe(Throwable thrown) {
        return thrown
                + Arrays.stream(thrown.getStackTrace())
                        .filter(frame -> !frame.getClassName().startsWith("java."))
                        .findFirst()
                        .map(frame -> " at " + frame.getClassName() + "." + frame.getMethodName() + "("
                                + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }
}
