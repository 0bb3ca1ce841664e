package org.pencilmark.conformance.worker;

import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;
import org.pencilmark.datasets.io.Answers;
import org.pencilmark.datasets.io.InputException;
import org.pencilmark.reports.Verdict;

/** A provider in this JVM. It runs on a thread of its own, which is abandoned if it hangs. */
public final class LocalEndpoint implements Endpoint {
    private final SolverTable solvers;
    private final ProviderInfo info;
    private ExecutorService thread = newThread();

    public LocalEndpoint(Provider provider) {
        solvers = new SolverTable(provider);
        info = ProviderInfo.of(provider);
    }

    @Override
    public ProviderInfo info() {
        return info;
    }

    @Override
    public <P extends Problem, S> Reply<S> solve(Request<P, S> request) {
        Solver<P, S> solver = solvers.find(request.kind(), request.solver().id());
        Future<Answers.Timed<S>> call = thread.submit(() -> Stopwatch.plain(
                solver, request.given().problem(), request.given().tags(), request.repeat()));
        try {
            Answers.Timed<S> timed = call.get(request.timeout().toMillis(), TimeUnit.MILLISECONDS);
            return wellFormed(timed, request.kind());
        } catch (ExecutionException e) {
            return new Reply.Failed<>(Verdict.CRASH, Stopwatch.describe(requireNonNullElse(e.getCause(), e)));
        } catch (TimeoutException e) {
            thread.shutdownNow();
            thread = newThread();
            return Reply.timeout(request.timeout());
        } catch (InterruptedException e) {
            throw ChildProcess.interrupted(e);
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    /** Holds the answer to what a worker's would be held to, and takes it out of the solver's reach. */
    private static <S> Reply<S> wellFormed(Answers.Timed<S> timed, Kind<?, S> kind) {
        try {
            return new Reply.Answered<>(
                    Answers.read(Answers.write(timed.answer()), kind).answer(), Reply.OWN_CLOCK, timed.seconds());
        } catch (IllegalArgumentException | InputException e) {
            return new Reply.Failed<>(Verdict.WRONG, String.valueOf(e.getMessage()));
        }
    }

    private static ExecutorService newThread() {
        return Executors.newSingleThreadExecutor(task -> ChildProcess.daemon("pencilmark-solver", task));
    }
}
