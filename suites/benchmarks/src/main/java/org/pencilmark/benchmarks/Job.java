package org.pencilmark.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.conformance.worker.JvmWorker;
import org.pencilmark.datasets.io.Problems;
import org.pencilmark.datasets.io.Records;

/**
 * A solver with its problem, as JMH runs it.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
final class Job<P extends Problem, S> {
    private final Solver<P, S> solver;
    private final P problem;
    private final Set<String> tags;
    private P copy;
    private @Nullable Answer<S> last;

    Job(Solver<P, S> solver, P problem, Set<String> tags) {
        this.solver = solver;
        this.problem = problem;
        this.tags = tags;
        copy = problem;
    }

    static <P extends Problem, S> Job<P, S> of(Solver<P, S> solver, JsonNode request) {
        return new Job<>(solver, Problems.readFrom(request, solver.kind()), JvmWorker.tagsOf(request));
    }

    void copyProblem() {
        copy = Records.copy(problem);
    }

    Answer<S> solve() {
        Answer<S> answer = solver.solve(copy, tags);
        last = answer;
        return answer;
    }

    Answer<S> lastAnswer() {
        return requireNonNull(last, "the solver returned null");
    }
}
