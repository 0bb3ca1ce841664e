package org.pencilmark.conformance.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;
import org.pencilmark.api.SolverProgress;
import org.pencilmark.datasets.io.Answers;
import org.pencilmark.datasets.io.Encoder;
import org.pencilmark.datasets.io.Json;
import org.pencilmark.datasets.io.Problems;

/** The child process that serves a JVM provider over the protocol. */
public final class JvmWorker {
    private static final long MOST_PROGRESS = 999_999_999_999_999_999L;

    private final Provider provider;
    private final SolverTable solvers;
    private final Stopwatch stopwatch;

    private JvmWorker(Provider provider, Stopwatch stopwatch) {
        this.provider = provider;
        this.stopwatch = stopwatch;
        solvers = new SolverTable(provider);
    }

    /** The command that starts a worker with this JVM's class path, and the options in {@code PENCILMARK_WORKER_OPTS}. */
    public static List<String> command(Class<?> main, String location) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:-OmitStackTraceInFastThrow",
                "--enable-native-access=ALL-UNNAMED"));
        if (main == JvmWorker.class) { // a worker that times nothing compiles as the launcher has chosen for this JVM
            ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                    .filter(option -> option.startsWith("-XX:TieredStopAtLevel="))
                    .forEach(command::add);
        }
        command.addAll(ShellWords.split(System.getenv().getOrDefault("PENCILMARK_WORKER_OPTS", "")));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName(), location));
        return command;
    }

    public static void main(String[] args) throws IOException {
        serve(args[0], Stopwatch.PLAIN);
    }

    /** Serves until the input closes or the parent dies, and then halts, whatever threads the provider has left. */
    public static void serve(String location, Stopwatch stopwatch) throws IOException {
        ProcessHandle.current()
                .parent()
                .ifPresent(parent -> ChildProcess.daemon("pencilmark-orphan", () -> {
                            parent.onExit().join();
                            halt();
                        })
                        .start());
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        PrintStream replies = System.out;
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        try {
            JvmWorker worker = new JvmWorker(ProviderLoader.load(location), stopwatch);
            for (String line = requests.readLine(); line != null; line = requests.readLine()) {
                JsonNode request = Json.parse("the request", line);
                JsonNode reply = request.path("progress").asBoolean()
                        ? SolverProgress.observing(progressTo(replies), () -> worker.reply(request))
                        : worker.reply(request);
                send(Json.compact(reply), replies);
            }
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            System.err.println(e instanceof ProviderException ? e.getMessage() : Stopwatch.describe(e));
            Runtime.getRuntime().halt(1);
        }
        halt();
    }

    private static void send(String text, PrintStream replies) {
        // The leading line break ends whatever native code may have printed.
        replies.writeBytes(("\n" + ChildProcess.MARK + text + "\n").getBytes(UTF_8));
        replies.flush();
    }

    /** Passes on at most ten reports a second, and none of a solve that is over sooner. */
    private static SolverProgress.Listener progressTo(PrintStream replies) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return (done, total) -> {
            if (done >= 0 && done <= total && System.nanoTime() - last.get() > 100_000_000) {
                last.set(System.nanoTime());
                send(
                        ChildProcess.PROGRESS + Math.min(done, MOST_PROGRESS) + " " + Math.min(total, MOST_PROGRESS),
                        replies);
            }
        };
    }

    public static Set<String> tagsOf(JsonNode request) {
        return request.path("tags").valueStream().map(JsonNode::asText).collect(Collectors.toUnmodifiableSet());
    }

    private static void halt() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(0);
    }

    private JsonNode reply(JsonNode request) {
        return request.path("op").asText().equals("hello")
                ? Encoder.AS_STORED.write(ProviderInfo.of(provider))
                : solve(
                        solvers.find(
                                request.path("kind").asText(),
                                request.path("solver").asText()),
                        request);
    }

    private <P extends Problem, S> JsonNode solve(Solver<P, S> solver, JsonNode request) {
        P problem = Problems.readFrom(request, solver.kind());

        Answers.Timed<S> timed;
        try {
            timed = stopwatch.time(solver, problem, tagsOf(request), request);
        } catch (Exception
                | AssertionError
                | StackOverflowError e) { // other JVM languages throw checked exceptions freely
            return Json.object().put("error", Stopwatch.describe(e));
        }
        try {
            ObjectNode reply = Answers.write(timed.answer());
            Arrays.stream(timed.seconds()).forEach(reply.putArray("seconds")::add);
            return reply;
        } catch (IllegalArgumentException nullField) {
            return Json.object().put("malformed", nullField.getMessage());
        }
    }
}
