package org.pencilmark.reference.dynamics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.linalg.BreakdownException;

/**
 * A quadrature rule for the inverse Laplace transform: the integral of F(z) / (2 pi i) along a contour is the real part
 * of the sum of w_p F(z_p). Conjugate nodes are left out, and their share is in the weights.
 */
public record Contour(List<Complex> nodes, List<Complex> weights) {
    /** The half-angle of the sector about the negative axis in which {@link #hyperbola} is accurate. */
    static final double SECTOR = 0.4;

    private static final int CIRCLE_NODES = 48;

    /** How far from a circle, as a ratio of radii, every eigenvalue stays. The rule's error is its 48th power. */
    private static final double CLEARANCE = 0.65;

    private static final int RADII = 200;

    /** Wu and Chen's hyperbola with P + 1 nodes, for the response at time t to an input on [0, t]. */
    public static Contour hyperbola(int points, double t) {
        return hyperbola(points, Math.sqrt(points) / 4 / t, 0.794, 2.0603 / Math.sqrt(points));
    }

    /** The hyperbola of Weideman and Trefethen (2007) for exp(tA), where A has a real spectrum. */
    static Contour forExponential(double t) {
        int points = 16;
        return hyperbola(points, 4.4921 * points / t, 1.1721, 1.0818 / points);
    }

    private static Contour hyperbola(int points, double mu, double gamma, double dv) {
        List<Complex> nodes = new ArrayList<>();
        List<Complex> weights = new ArrayList<>();
        for (int p = 0; p <= points; p++) {
            double cosh = Math.cosh(p * dv);
            double sinh = Math.sinh(p * dv);
            nodes.add(new Complex(1 - Math.sin(gamma) * cosh, Math.cos(gamma) * sinh).times(mu));
            weights.add(new Complex(Math.cos(gamma) * cosh, Math.sin(gamma) * sinh)
                    .times(mu * dv / Math.PI / (p == 0 ? 2 : 1)));
        }
        return new Contour(nodes, weights);
    }

    /** Whether an eigenvalue is within an angle of the negative axis, or is as good as zero over a span of time. */
    static boolean isWithin(double angle, Complex value, double span) {
        return value.abs() * span <= 0.01 || Math.abs(value.negate().arg()) <= angle;
    }

    /**
     * Circles of radius at most 1 / span that enclose, once each, the eigenvalues outside the sector. One circle takes a
     * whole cluster, such as rounding makes of a defective eigenvalue.
     */
    static Contour circles(List<Complex> spectrum, double span) {
        List<Complex> nodes = new ArrayList<>();
        List<Complex> weights = new ArrayList<>();
        Set<Complex> enclosed = new HashSet<>();
        for (Complex value : spectrum) {
            if (value.im() < 0 || enclosed.contains(value) || isWithin(SECTOR, value, span)) {
                continue;
            }
            Circle circle = IntStream.range(0, RADII)
                    .mapToDouble(k -> Math.pow(0.9, k) / span)
                    .boxed()
                    .flatMap(radius -> Stream.of(new Circle(Complex.of(value.re()), radius), new Circle(value, radius)))
                    .filter(candidate -> candidate.holds(value) && candidate.suits(spectrum, enclosed))
                    .findFirst()
                    .orElseThrow(() -> new BreakdownException("no circle isolates the eigenvalue " + value));
            spectrum.stream().filter(circle::holds).forEach(enclosed::add);
            // The mirror image of each node is on this circle's lower half, or on the conjugate circle.
            for (int k = 0; k < (circle.centre.isReal() ? CIRCLE_NODES / 2 : CIRCLE_NODES); k++) {
                Complex spoke = Complex.polar(circle.radius, 2 * Math.PI * (k + 0.5) / CIRCLE_NODES);
                nodes.add(circle.centre.plus(spoke));
                weights.add(spoke.times(2.0 / CIRCLE_NODES));
            }
        }
        return new Contour(nodes, weights);
    }

    private record Circle(Complex centre, double radius) {
        boolean holds(Complex value) {
            return value.minus(centre).abs() <= CLEARANCE * radius;
        }

        boolean suits(List<Complex> spectrum, Set<Complex> enclosed) {
            return spectrum.stream()
                    .allMatch(value -> holds(value)
                            ? !enclosed.contains(value) && (centre.isReal() || value.im() > 0)
                            : CLEARANCE * value.minus(centre).abs() >= radius);
        }
    }
}
