package org.pencilmark.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * A named set of solvers. The command line finds providers with {@link java.util.ServiceLoader}, so one that is run
 * from there needs a public constructor without arguments.
 */
public interface Provider {
    String name();

    /** The solvers. The first of each kind is that kind's default. */
    List<Solver<?, ?>> solvers();

    /** The version that reports record; by default that of the provider's jar. */
    default String version() {
        return requireNonNullElse(getClass().getPackage().getImplementationVersion(), "");
    }

    static Provider of(String name, Solver<?, ?>... solvers) {
        List<Solver<?, ?>> all = List.of(solvers);
        return new Provider() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public List<Solver<?, ?>> solvers() {
                return all;
            }

            @Override
            public String version() {
                return "";
            }
        };
    }
}
