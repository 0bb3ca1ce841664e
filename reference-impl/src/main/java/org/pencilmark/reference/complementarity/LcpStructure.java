package org.pencilmark.reference.complementarity;

import java.util.BitSet;

/** The two operations that a Newton-min step needs. A caller who knows the structure of M can supply faster ones. */
public interface LcpStructure {

    /** M v. */
    double[] times(double[] v);

    /** The x that is zero outside a set of indices, and has M x + q = 0 on it. */
    double[] basicPoint(BitSet support);
}
