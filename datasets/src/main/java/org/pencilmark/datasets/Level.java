package org.pencilmark.datasets;

import java.util.Locale;

/** How hard a case is. A run at one level includes the levels below it. */
public enum Level {
    /** Well scaled and reasonably conditioned. */
    ORDINARY,
    /** Ill conditioned, degenerate, defective, or scaled by up to 1e30 either way. */
    HARD,
    /** Near overflow or underflow. */
    EXTREME;

    public boolean includes(Level other) {
        return other.compareTo(this) <= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
