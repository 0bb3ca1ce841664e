package org.pencilmark.api.dynamics;

/** An interval that is cut into equal steps. */
public record Axis(double from, double to, int steps) {
    /** The axis of a variable that does not occur. */
    public static final Axis NONE = new Axis(0, 0, 0);

    public double step() {
        return (to - from) / steps;
    }

    /** The point so many steps from the start, which may be a fraction or lie beyond the end. */
    public double at(double index) {
        return index == steps ? to : from + (to - from) * (index / steps);
    }
}
