package org.pencilmark.datasets;

import org.pencilmark.api.Problem;

/**
 * A record of what is known about the answer to a problem. Its components are the fields of a case's {@code expected},
 * apart from {@code status}.
 *
 * @param <P> the problem record
 */
public interface Expected<P extends Problem> {
    /** Throws {@link org.pencilmark.api.InvalidProblemException} unless the shapes here suit the problem. */
    void requireFits(P problem);
}
