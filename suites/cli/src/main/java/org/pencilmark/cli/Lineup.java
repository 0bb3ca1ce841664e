package org.pencilmark.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.pencilmark.conformance.run.Contestant;
import org.pencilmark.conformance.worker.Endpoint;
import org.pencilmark.conformance.worker.ProviderInfo;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.conformance.worker.WorkerEndpoint;

/** The providers of a command, each asked once for its solvers. Closing it ends every worker that it has started. */
final class Lineup implements AutoCloseable {
    private final Map<String, Contestant> bySpec = new LinkedHashMap<>();
    private final Queue<Endpoint> started = new ConcurrentLinkedDeque<>();

    /** Starts a provider, and keeps a choice of its solvers. Its first endpoint is the worker that was asked. */
    void add(String spec, Class<?> jvmWorker, UnaryOperator<List<SolverInfo>> choice) {
        List<String> command = Providers.command(spec, jvmWorker);
        Supplier<Endpoint> fresh = () -> {
            Endpoint endpoint = new WorkerEndpoint(spec, command);
            started.add(endpoint);
            return endpoint;
        };
        Endpoint first = fresh.get();
        ProviderInfo info = first.info();
        bySpec.forEach((other, contestant) -> Subcommand.require(
                !contestant.info().name().equals(info.name()),
                "--provider: " + other + " and " + spec + " are both called '" + info.name() + "'"));
        Queue<Endpoint> spare = new ConcurrentLinkedDeque<>(List.of(first));
        bySpec.put(
                spec,
                new Contestant(
                        info, choice.apply(info.solvers()), () -> Objects.requireNonNullElseGet(spare.poll(), fresh)));
    }

    List<Contestant> contestants() {
        return List.copyOf(bySpec.values());
    }

    /** What the user gave for the provider of a name. */
    String specOf(String name) {
        return bySpec.entrySet().stream()
                .filter(entry -> entry.getValue().info().name().equals(name))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    @Override
    public void close() {
        started.forEach(Endpoint::close);
    }
}
