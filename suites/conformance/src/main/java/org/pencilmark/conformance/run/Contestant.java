package org.pencilmark.conformance.run;

import java.util.List;
import java.util.function.Supplier;
import org.pencilmark.api.Kind;
import org.pencilmark.conformance.worker.Endpoint;
import org.pencilmark.conformance.worker.ProviderInfo;
import org.pencilmark.conformance.worker.SolverInfo;

/**
 * A provider in a run, with the solvers that were chosen from it.
 *
 * @param endpoints opens a further endpoint of it
 */
public record Contestant(ProviderInfo info, List<SolverInfo> solvers, Supplier<Endpoint> endpoints) {

    public List<SolverInfo> solversOf(Kind<?, ?> kind) {
        return solvers.stream()
                .filter(solver -> solver.kind().equalsIgnoreCase(kind.id()))
                .toList();
    }
}
