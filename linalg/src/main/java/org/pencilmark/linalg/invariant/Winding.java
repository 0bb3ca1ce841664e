package org.pencilmark.linalg.invariant;

import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Complex;
import org.pencilmark.linalg.BreakdownException;

/**
 * How often an analytic function turns about 0 along a circle, given any logarithm of it.
 *
 * <p>Phases alone cannot tell a whole turn between two nodes from none. So each node also has the slope of the
 * logarithm, and an arc is halved until the slopes at its ends agree with each other and with the values.
 */
final class Winding {
    private static final int FIRST_ARCS = 12;
    private static final int MOST_NODES = 2000;
    private static final double TURN = 2 * Math.PI;

    /** Keeps the nodes off the axes, where real problems have their eigenvalues and poles. */
    private static final double FIRST_ANGLE = 0.1234;

    private final DoubleFunction<Complex> logarithm;
    private int nodes;

    private record Node(double angle, Complex value, Complex slope) {}

    private Winding(DoubleFunction<Complex> logarithm) {
        this.logarithm = logarithm;
    }

    /** Throws {@link BreakdownException} if the function is not finite and smooth on the circle. */
    static int turns(UnaryOperator<Complex> logarithm, Complex centre, double radius) {
        Winding winding = new Winding(angle -> logarithm.apply(centre.plus(Complex.polar(radius, angle))));
        double arc = TURN / FIRST_ARCS;
        double phase = 0;
        Node from = winding.node(FIRST_ANGLE, arc);
        for (int k = 1; k <= FIRST_ARCS; k++) {
            Node to = winding.node(FIRST_ANGLE + k * arc, arc);
            phase += winding.phaseBetween(from, to);
            from = to;
        }
        return (int) Math.round(phase / TURN);
    }

    private double phaseBetween(Node from, Node to) {
        double arc = to.angle - from.angle;
        Complex predicted = from.slope.plus(to.slope).times(arc / 2);
        Complex surprise = wrapped(to.value.minus(from.value).minus(predicted));
        if (to.slope.minus(from.slope).abs() * arc <= 1 && surprise.abs() <= 0.3) {
            return predicted.im() + surprise.im();
        }
        Node middle = node(from.angle + arc / 2, arc / 2);
        return phaseBetween(from, middle) + phaseBetween(middle, to);
    }

    private Node node(double angle, double arc) {
        double step = 1e-4 * arc;
        Complex value = logarithm.apply(angle);
        Complex slope = wrapped(logarithm.apply(angle + step).minus(value)).dividedBy(step);
        if (++nodes > MOST_NODES || arc < 1e-10 || !slope.isFinite()) {
            throw new BreakdownException("the determinant is not smooth on the circle");
        }
        return new Node(angle, value, slope);
    }

    private static Complex wrapped(Complex logarithm) {
        return new Complex(logarithm.re(), logarithm.im() - TURN * Math.rint(logarithm.im() / TURN));
    }
}
