package org.pencilmark.conformance.worker;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pencilmark.api.Default;
import org.pencilmark.api.Provider;
import org.pencilmark.datasets.Datasets;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.reports.SolverName;

/**
 * A provider's reply to {@code hello}.
 *
 * @param types whether it wants each request to carry the types of the input's fields
 */
public record ProviderInfo(
        int protocol,
        String name,
        @Default("\"\"") String version,
        @Default("false") boolean types,
        List<SolverInfo> solvers) {
    static final int PROTOCOL = 1;

    public ProviderInfo {
        if (protocol != PROTOCOL) {
            throw new IllegalArgumentException(
                    "it speaks protocol " + protocol + ", but this Pencilmark speaks " + PROTOCOL);
        }
        if (name.isBlank()) {
            throw new IllegalArgumentException("it has no name");
        }
        Set<List<String>> seen = new HashSet<>();
        for (SolverInfo solver : solvers) {
            if (solver.id().isBlank() || !seen.add(List.of(solver.kind(), solver.id()))) {
                throw new IllegalArgumentException("each solver of " + solver.kind()
                        + " needs an id of its own, which '" + solver.id() + "' is not");
            }
        }
    }

    static ProviderInfo of(Provider provider) {
        return new ProviderInfo(
                PROTOCOL,
                provider.name(),
                provider.version(),
                false,
                provider.solvers().stream().map(SolverInfo::of).toList());
    }

    public SolverName nameOf(SolverInfo solver) {
        return new SolverName(name, solver.id(), solver.kind());
    }

    /** The kinds and tags that it names and the suite does not know. A misspelt one would silently leave cases out. */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        for (SolverInfo solver : solvers) {
            String subject = nameOf(solver).label() + ": ";
            try {
                Set<String> known = Datasets.named(solver.kind()).kind().tags().keySet();
                Stream.concat(solver.accepts().names().stream(), solver.mustSolve().names().stream())
                        .filter(tag -> !known.contains(tag))
                        .distinct()
                        .forEach(tag -> doubts.add(subject + Names.unknown("tag", tag, known)));
            } catch (IllegalArgumentException unknownKind) {
                doubts.add(subject + unknownKind.getMessage());
            }
        }
        return doubts;
    }
}
