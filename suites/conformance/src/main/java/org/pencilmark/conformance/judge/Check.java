package org.pencilmark.conformance.judge;

import org.pencilmark.api.Kind;

/**
 * One demand on an answer. Its id in results is the kind's id, a dot, and this name.
 *
 * @param demand one sentence that says what must hold
 */
public record Check(String name, String demand, Role role) {
    public static final Check STATUS = of("status", "the status must be true of the problem");
    public static final Check SHAPE =
            of("shape", "the answer must have the kind's fields, in the sizes that the problem implies");
    public static final Check FINITE = of("finite", "every number must be finite");
    public static final Check RELATION =
            of("relation", "an answer to a transformed problem must map back to an answer to the original");

    /** Whom a check binds. */
    public enum Role {
        /** Every solver. */
        BINDING,
        /** Solvers that declare that they preserve structure; for others it is only shown. */
        STRUCTURE,
        /** None: it is measured and shown. */
        INFORMATION
    }

    public static Check of(String name, String demand) {
        return new Check(name, demand, Role.BINDING);
    }

    public static Check structure(String name, String demand) {
        return new Check(name, demand, Role.STRUCTURE);
    }

    public static Check information(String name, String description) {
        return new Check(name, description, Role.INFORMATION);
    }

    public String idIn(Kind<?, ?> kind) {
        return kind.id() + "." + name;
    }
}
