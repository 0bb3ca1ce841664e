package org.pencilmark.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.reports.Text;
import picocli.CommandLine.Option;

/** The options that choose kinds and solvers. */
final class SolverOptions {
    @Option(
            names = "--provider",
            paramLabel = "PROVIDER",
            description = "A built-in name, a jar or class folder, or exec:COMMAND. Repeatable. Default: reference.")
    private List<String> providers = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "Only this solver; 'default' is each provider's first of a kind. Repeatable.")
    private List<String> solvers = new ArrayList<>();

    /** The ids that were asked for. Commas separate them, unless a solver has one in its id. */
    private List<String> ids(Collection<String> known) {
        return solvers.stream()
                .flatMap(id -> known.contains(id)
                        ? Stream.of(id)
                        : Pattern.compile(",").splitAsStream(id))
                .toList();
    }

    /** Starts the providers, with their chosen solvers of some kinds. */
    Lineup start(List<Suite<?, ?>> suites, Class<?> jvmWorker, PrintWriter warnings) {
        Lineup lineup = new Lineup();
        try {
            Set<String> known = new TreeSet<>(Set.of("default"));
            for (String spec : providers.isEmpty()
                    ? List.of(Providers.DEFAULT)
                    : providers.stream().distinct().toList()) {
                lineup.add(spec, jvmWorker, offered -> choose(offered, suites, known));
            }
            lineup.contestants()
                    .forEach(contestant -> contestant
                            .info()
                            .doubts()
                            .forEach(doubt -> warnings.println("pencilmark: warning: " + Text.oneLine(doubt))));
            ids(known)
                    .forEach(id ->
                            Subcommand.require(known.contains(id), "--solver: " + Names.unknown("solver", id, known)));
            return lineup;
        } catch (RuntimeException e) {
            lineup.close();
            throw e;
        }
    }

    /** As {@link #start}, with the other libraries beside them. Unless solvers are named, the default ones compete. */
    Lineup startBesidePeers(List<Suite<?, ?>> suites, Class<?> jvmWorker, PrintWriter warnings) {
        if (solvers.isEmpty()) {
            solvers.add("default");
        }
        Lineup lineup = start(suites, jvmWorker, warnings);
        try {
            lineup.addPeers(
                    Providers.installedPeers(missing -> warnings.println("pencilmark: warning: " + missing)),
                    jvmWorker);
            return lineup;
        } catch (RuntimeException e) {
            lineup.close();
            throw e;
        }
    }

    /** Picks among one provider's solvers, and adds the ids that it has for these kinds to those known. */
    private List<SolverInfo> choose(List<SolverInfo> offered, List<Suite<?, ?>> suites, Set<String> known) {
        List<SolverInfo> ofKinds = offered.stream()
                .filter(solver ->
                        suites.stream().anyMatch(suite -> suite.kind().id().equalsIgnoreCase(solver.kind())))
                .toList();
        ofKinds.forEach(solver -> known.add(solver.id()));
        List<String> ids = ids(known);
        Set<String> kindsSeen = new HashSet<>();
        List<SolverInfo> chosen = new ArrayList<>();
        for (SolverInfo solver : ofKinds) {
            boolean isDefault = kindsSeen.add(solver.kind());
            if (ids.isEmpty() || ids.contains(solver.id()) || (isDefault && ids.contains("default"))) {
                chosen.add(solver);
            }
        }
        return chosen;
    }

    boolean namesSolvers() {
        return !solvers.isEmpty();
    }
}
