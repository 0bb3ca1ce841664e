package org.pencilmark.reports;

import java.util.Comparator;

/** What tells a solver from all others. */
public record SolverName(String provider, String id, String kind) implements Comparable<SolverName> {
    private static final Comparator<SolverName> ORDER = Comparator.comparing(SolverName::kind)
            .thenComparing(SolverName::provider)
            .thenComparing(SolverName::id);

    /** Such as {@code commons-math/eigen}. */
    public String label() {
        return provider + "/" + id;
    }

    @Override
    public int compareTo(SolverName other) {
        return ORDER.compare(this, other);
    }
}
