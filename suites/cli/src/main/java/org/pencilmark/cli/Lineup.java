package org.pencilmark.cli;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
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
    private final Set<String> peers = new TreeSet<>();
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

    /**
     * Adds providers to measure the present ones against, with all their solvers. Only the kinds that both sides have
     * stay in the run, and only the peers that have one of those.
     */
    void addPeers(List<String> specs, Class<?> jvmWorker) {
        Set<String> own = kindsOf(contestants());
        Subcommand.require(!own.isEmpty(), "--peers: no solver of the chosen providers is of these kinds");
        List<String> added =
                specs.stream().filter(spec -> !bySpec.containsKey(spec)).toList();
        added.forEach(spec -> add(spec, jvmWorker, UnaryOperator.identity()));
        Set<String> shared = kindsOf(added.stream().map(bySpec::get).toList()).stream()
                .filter(own::contains)
                .collect(toSet());
        Subcommand.require(!shared.isEmpty(), "--peers: no other library that is installed solves these kinds");
        bySpec.replaceAll((spec, contestant) -> new Contestant(
                contestant.info(),
                contestant.solvers().stream()
                        .filter(solver -> shared.contains(kindOf(solver)))
                        .toList(),
                contestant.endpoints()));
        for (String spec : added) {
            Contestant peer = Objects.requireNonNull(bySpec.get(spec));
            if (peer.solvers().isEmpty()) {
                bySpec.remove(spec);
                peer.endpoints().get().close();
            } else {
                peers.add(peer.info().name());
            }
        }
    }

    /** The names of the providers that {@link #addPeers} has added. */
    Set<String> peers() {
        return Collections.unmodifiableSet(peers);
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

    private static Set<String> kindsOf(List<Contestant> contestants) {
        return contestants.stream()
                .flatMap(contestant -> contestant.solvers().stream())
                .map(Lineup::kindOf)
                .collect(toSet());
    }

    private static String kindOf(SolverInfo solver) {
        return solver.kind().toLowerCase(Locale.ROOT);
    }
}
