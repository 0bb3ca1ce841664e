package org.pencilmark.adapters;

import java.util.List;
import org.pencilmark.api.Provider;

/** The providers of JVM libraries. {@link Script} has those of other languages. */
public final class Adapters {
    private Adapters() {}

    public static List<Provider> all() {
        return List.of(new CommonsMathProvider(), new EjmlProvider(), new OjalgoProvider(), new HipparchusProvider());
    }
}
