package org.pencilmark.datasets;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.complementarity.ComplementarityDatasets;
import org.pencilmark.datasets.cone.ConeDatasets;
import org.pencilmark.datasets.dynamics.DynamicsDatasets;
import org.pencilmark.datasets.hamiltonian.HamiltonianDatasets;
import org.pencilmark.datasets.invariant.InvariantDatasets;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.datasets.pencil.PencilDatasets;
import org.pencilmark.datasets.periodic.PeriodicDatasets;
import org.pencilmark.datasets.polynomial.PolynomialDatasets;
import org.pencilmark.datasets.singular.SingularDatasets;
import org.pencilmark.datasets.textbook.TextbookDatasets;

/** The dataset of every kind. */
public final class Datasets {
    private static final List<Dataset<?>> ALL = Stream.of(
                    ComplementarityDatasets.ALL,
                    PencilDatasets.ALL,
                    ConeDatasets.ALL,
                    PeriodicDatasets.ALL,
                    HamiltonianDatasets.ALL,
                    SingularDatasets.ALL,
                    InvariantDatasets.ALL,
                    DynamicsDatasets.ALL,
                    PolynomialDatasets.ALL,
                    TextbookDatasets.ALL)
            .flatMap(List::stream)
            .toList();

    private Datasets() {}

    public static List<Dataset<?>> all() {
        return ALL;
    }

    /** The dataset of a kind, or an {@link IllegalArgumentException} that lists the kinds. */
    public static Dataset<?> named(String kind) {
        return ALL.stream()
                .filter(dataset -> dataset.kind().id().equalsIgnoreCase(kind))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Names.unknown(
                        "kind",
                        kind,
                        ALL.stream().map(dataset -> dataset.kind().id()).toList())));
    }

    @SuppressWarnings("unchecked") // a kind has one problem type
    public static <P extends Problem> Dataset<P> of(Kind<P, ?> kind) {
        return (Dataset<P>) named(kind.id());
    }
}
