package org.pencilmark.conformance.worker;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.io.Answers;
import org.pencilmark.datasets.io.InputException;
import org.pencilmark.datasets.io.Json;
import org.pencilmark.datasets.io.Records;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.Verdict;

/** A provider in a child process, which is started when it is needed and replaced when it dies, hangs or talks nonsense. */
public final class WorkerEndpoint implements Endpoint {
    private static final Duration START_LIMIT = Duration.ofSeconds(60);

    private final String label;
    private final List<String> command;
    private volatile @Nullable Session session;

    private record Session(ChildProcess process, ProviderInfo info) {}

    /** Takes the name by which the user knows the provider, and the command that starts it. */
    public WorkerEndpoint(String label, List<String> command) {
        this.label = label;
        this.command = command;
    }

    @Override
    public ProviderInfo info() {
        return running().info;
    }

    @Override
    public <P extends Problem, S> Reply<S> solve(Request<P, S> request) {
        Session worker = running();
        String line = Json.compact(request.toJson(worker.info.types()));
        long start = System.nanoTime();
        JsonNode reply;
        double roundTrip;
        try {
            // The time limit is for solving; a large problem also takes time to be parsed.
            String text = worker.process.exchange(
                    line, request.repeat(), request.timeout().plusMillis(line.length() / 2000));
            roundTrip = (System.nanoTime() - start) / 1e9;
            reply = Json.parse("the reply", text);
        } catch (ChildProcess.Silence silence) {
            close();
            return silence.isTimeout()
                    ? Reply.timeout(request.timeout())
                    : new Reply.Failed<>(Verdict.CRASH, String.valueOf(silence.getMessage()));
        } catch (InputException notJson) {
            close();
            return new Reply.Failed<>(Verdict.WRONG, String.valueOf(notJson.getMessage()));
        }
        return interpret(reply, request, roundTrip);
    }

    @Override
    public void close() {
        Session last = session;
        session = null;
        if (last != null) {
            last.process.close();
        }
    }

    /** A worker that reports an exception, or a wrong field in sound JSON, is still in step and is kept. */
    private static <S> Reply<S> interpret(JsonNode reply, Request<?, S> request, double roundTrip) {
        if (reply.hasNonNull("error")) {
            return new Reply.Failed<>(Verdict.CRASH, reply.get("error").asText());
        }
        if (reply.hasNonNull("malformed")) {
            return new Reply.Failed<>(Verdict.WRONG, reply.get("malformed").asText());
        }
        try {
            Answers.Timed<S> timed = Answers.read(reply, request.kind());
            return timed.seconds().length > 0
                    ? new Reply.Answered<>(timed.answer(), Reply.OWN_CLOCK, timed.seconds())
                    : new Reply.Answered<>(timed.answer(), Trial.ROUND_TRIP, new double[] {roundTrip});
        } catch (InputException malformed) {
            return new Reply.Failed<>(Verdict.WRONG, String.valueOf(malformed.getMessage()));
        }
    }

    private Session running() {
        Session current = session;
        if (current == null || current.process.isOutOfStep()) {
            close();
            current = start();
            session = current;
        }
        return current;
    }

    private Session start() {
        ChildProcess process;
        try {
            process = new ChildProcess(command);
        } catch (IOException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
        try {
            String hello = Json.compact(Json.object().put("op", "hello").put("protocol", ProviderInfo.PROTOCOL));
            String origin = "its reply to hello";
            return new Session(
                    process,
                    Records.read(
                            Json.parse(origin, process.exchange(hello, 1, START_LIMIT)), ProviderInfo.class, origin));
        } catch (ChildProcess.Silence | InputException e) {
            process.close();
            throw refusal(
                    e instanceof ChildProcess.Silence silence && silence.isTimeout()
                            ? "no line that starts with '" + ChildProcess.MARK + "' came within "
                                    + START_LIMIT.toSeconds() + " s; is its output flushed? " + e.getMessage()
                            : String.valueOf(e.getMessage()));
        }
    }

    private ProviderException refusal(String why) {
        return new ProviderException("the provider " + label + " will not start: " + why);
    }
}
