package org.pencilmark.conformance.judge;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.complementarity.ComplementaritySuites;
import org.pencilmark.conformance.cone.ConeSuites;
import org.pencilmark.conformance.dynamics.DynamicsSuites;
import org.pencilmark.conformance.hamiltonian.HamiltonianSuites;
import org.pencilmark.conformance.invariant.InvariantSuites;
import org.pencilmark.conformance.pencil.PencilSuites;
import org.pencilmark.conformance.periodic.PeriodicSuites;
import org.pencilmark.conformance.polynomial.PolynomialSuites;
import org.pencilmark.conformance.singular.SingularSuites;
import org.pencilmark.conformance.textbook.TextbookSuites;
import org.pencilmark.datasets.Datasets;

/** The suite of every kind. */
public final class Suites {
    private static final List<Suite<?, ?>> ALL = Stream.of(
                    ComplementaritySuites.ALL,
                    PencilSuites.ALL,
                    ConeSuites.ALL,
                    PeriodicSuites.ALL,
                    HamiltonianSuites.ALL,
                    SingularSuites.ALL,
                    InvariantSuites.ALL,
                    DynamicsSuites.ALL,
                    PolynomialSuites.ALL,
                    TextbookSuites.ALL)
            .flatMap(List::stream)
            .toList();

    private Suites() {}

    public static List<Suite<?, ?>> all() {
        return ALL;
    }

    /** The suite of a kind, or an {@link IllegalArgumentException} that lists the kinds. */
    public static Suite<?, ?> named(String kind) {
        Kind<?, ?> known = Datasets.named(kind).kind();
        return ALL.stream()
                .filter(suite -> suite.kind().equals(known))
                .findFirst()
                .orElseThrow();
    }

    @SuppressWarnings("unchecked") // a kind has one problem type and one solution type
    public static <P extends Problem, S> Suite<P, S> of(Kind<P, S> kind) {
        return (Suite<P, S>) named(kind.id());
    }
}
