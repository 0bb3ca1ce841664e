package org.pencilmark.conformance.periodic;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;

/**
 * Whether a list holds all the eigenvalues of a product of square factors, with their multiplicities. Small backward errors
 * and the right determinant do not show that: 1, 1, 1 has both for diag(1/2, 1, 2).
 *
 * <p>The determinant of the {@link LiftedPencil} at a p-th root of z is a constant times the characteristic polynomial at z.
 * So the logarithm of its modulus, less those of the distances from z to the values, must not depend on z. A probe counts
 * only if perturbing the factors, by far more than a stable solver does, leaves the determinant nearly as it is.
 */
final class CharacteristicCheck {
    static final Check COMPLETENESS = Check.of(
            "completeness", "the values must be all the eigenvalues of the product, with their multiplicities");

    private static final double PERTURBATION = 1000 * EPS;
    private static final double STEADY = 1e-6;
    private static final double LIMIT = 1e-3;

    /**
     * Nearer than this to a singular pencil, the determinant's own rounding errors could reach the limit. They may be the
     * same with and without the perturbation, which moves a product of two singular factors only to second order.
     */
    private static final double REGULAR = 100 * EPS / LIMIT;

    /** The relative distances from a value at which it is probed, until one counts. */
    private static final List<Double> DISTANCES = List.of(1e-3, 0.3);

    private final LiftedPencil pencil;
    private final LiftedPencil perturbed;
    private final List<Wide> values;

    CharacteristicCheck(LiftedPencil pencil, int order, List<Wide> values) {
        this.pencil = pencil;
        perturbed = pencil.perturbed(order * PERTURBATION);
        this.values = values;
    }

    /** Probes near some of the values, and at three points apart from them. Returns whether there was anything to compare. */
    boolean judge(List<Wide> sample, Findings findings) {
        DoubleStream near = sample.stream()
                .filter(Wide::isOrdinary)
                .flatMapToDouble(value -> DISTANCES.stream()
                        .map(distance -> value.times(Wide.of(Complex.ONE.plus(Complex.polar(distance, 1)))))
                        .flatMapToDouble(this::probe)
                        .limit(1));
        DoubleStream apart = Stream.of(-6, -2, 2)
                .map(exponent -> pencil.scale().times(new Wide(Complex.polar(1, 1), exponent)))
                .flatMapToDouble(this::probe);
        double[] logs = DoubleStream.concat(near, apart).sorted().toArray();
        if (logs.length < 2) {
            return false;
        }
        findings.atMost(COMPLETENESS, logs[logs.length - 1] - logs[0], LIMIT);
        return true;
    }

    /** Empty where rounding decides the determinant. */
    private DoubleStream probe(Wide z) {
        double log = pencil.log2Determinant(z);
        if (!(Math.abs(log - perturbed.log2Determinant(z)) <= STEADY) || pencil.backwardError(z, REGULAR) <= REGULAR) {
            return DoubleStream.empty();
        }
        return DoubleStream.of(log
                - values.stream()
                        .filter(value -> !value.equals(Wide.INFINITY))
                        .mapToDouble(value -> z.minus(value).log2())
                        .sum());
    }
}
