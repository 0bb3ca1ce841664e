package org.pencilmark.conformance.pencil;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.linalg.Assignment;
import org.pencilmark.linalg.Svd;

/**
 * The checks of a list of eigenvalues, which need neither vectors nor a known answer.
 *
 * <p>Ratios are in units of u = N eps. They are first estimated by a {@link Resolvent}; one that is beyond the limit is
 * then computed again from a singular value decomposition of the data, so that no failure rests on an estimate.
 */
final class SpectrumChecks {
    static final double LIMIT = 30;

    static final Check VALUE_ERROR = Check.of("value-error", "each value must be an eigenvalue of a nearby matrix");
    static final Check COMPLETENESS = Check.of(
            "completeness", "the values must be all the eigenvalues of one nearby matrix, with their multiplicities");
    static final Check EXPECTED =
            Check.of("expected", "the values must match the known ones as closely as their conditioning allows");

    private final ScaledPolynomial polynomial;
    private final Resolvent resolvent;
    private final List<Point> values;
    private final List<Point> distinct;
    private final double u;
    private final double delta;

    /** log f(z), for f = (the product over the values) / det P, and the two parts of its sensitivity to rounding. */
    private record Probe(Point z, Complex log, double ofDeterminant, double ofProduct) {}

    SpectrumChecks(ScaledPolynomial polynomial, Resolvent resolvent, List<Point> values) {
        this.polynomial = polynomial;
        this.resolvent = resolvent;
        this.values = values;
        distinct = values.stream().distinct().toList();
        u = polynomial.u();
        delta = polynomial.delta();
    }

    /** The backward error of each value: the smallest singular value of P there. */
    void valueError(Findings findings) {
        double worst =
                worst(distinct, p -> resolvent.smallestSingularValue(p) / u, p -> Svd.smallest(polynomial.at(p)) / u);
        findings.atMost(VALUE_ERROR, worst, LIMIT);
        findings.error(worst * u);
    }

    /**
     * Small backward errors do not reveal a value that is given twice. But the values of a stable solver are all the
     * roots of one nearby determinant, so f must be constant. It is probed far from the values, and as near each as
     * rounding allows.
     */
    void completeness(Findings findings) {
        List<Probe> probes = new ArrayList<>(
                Point.FAR.stream().map(this::probe).flatMap(Optional::stream).toList());
        if (probes.isEmpty()) {
            findings.inconclusive(COMPLETENESS, "the determinant is lost in rounding everywhere");
            return;
        }
        Probe base =
                Collections.min(probes, Comparator.comparingDouble(probe -> probe.ofDeterminant + probe.ofProduct));
        for (Point value : distinct) {
            DoubleStream.iterate(100 * delta, radius -> radius < 1, radius -> 10 * radius)
                    .mapToObj(radius -> probe(value.near(radius, 0.17)))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(probes::add);
        }
        findings.atMost(
                COMPLETENESS,
                worst(probes, probe -> ratio(probe, base), probe -> ratio(exact(probe), exact(base))),
                LIMIT);
    }

    /** A fixed tolerance would be wrong, since a Jordan block of size k moves by eps^(1/k). Pseudospectra decide. */
    void expected(List<Point> known, Findings findings) {
        int count = known.size();
        Matrix distances = Matrix.of(count, count, (i, j) -> known.get(i).distance(values.get(j)));
        int[] partner =
                Assignment.cheapest(Matrix.of(count, count, (i, j) -> distances.get(i, j) * distances.get(i, j)));
        boolean joined = IntStream.range(0, count)
                .allMatch(i -> distances.get(i, partner[i]) <= delta
                        || isInPseudospectrum(known.get(i).towards(values.get(partner[i]), 0.618)));
        long unmatched = joined ? 0 : unmatched(known, distances);
        findings.atMost(
                EXPECTED,
                (double) unmatched,
                0,
                () -> unmatched + " of the " + count + " known values have no partner");
    }

    private long unmatched(List<Point> known, Matrix distances) {
        Map<Point, Double> radii = known.stream().distinct().collect(Collectors.toMap(q -> q, this::radius));
        Matrix misses = Matrix.of(
                known.size(),
                known.size(),
                (i, j) -> distances.get(i, j) > requireNonNull(radii.get(known.get(i))) ? 1 : 0);
        int[] partner = Assignment.cheapest(misses);
        return IntStream.range(0, partner.length)
                .filter(i -> misses.get(i, partner[i]) > 0)
                .count();
    }

    /** The radius of a circle around a point that lies outside the pseudospectrum. */
    private double radius(Point q) {
        return DoubleStream.iterate(10 * delta, r -> 4 * r)
                .filter(r ->
                        r >= 1 || IntStream.range(0, 6).noneMatch(k -> isInPseudospectrum(q.near(r, (k + 0.3) / 6))))
                .findFirst()
                .orElseThrow();
    }

    private boolean isInPseudospectrum(Point z) {
        return resolvent.smallestSingularValue(z) <= 10 * delta;
    }

    /** Empty where rounding errors could move f by more than a tenth. */
    private Optional<Probe> probe(Point z) {
        double usable = 0.1 / delta;
        double ofProduct = 0;
        for (Point value : values) {
            double size =
                    z.a().abs() * value.b().abs() + z.b().abs() * value.a().abs();
            ofProduct += size / z.distance(value);
        }
        double ofDeterminant = ofProduct <= usable ? resolvent.inverseNorm(z, usable) : Double.POSITIVE_INFINITY;
        return ofDeterminant + ofProduct <= usable
                ? Optional.of(new Probe(
                        z,
                        logOfProduct(values.size(), i -> z.cross(values.get(i))).minus(resolvent.logDeterminant(z)),
                        ofDeterminant,
                        ofProduct))
                : Optional.empty();
    }

    private Probe exact(Probe probe) {
        return new Probe(
                probe.z,
                probe.log,
                Arrays.stream(Svd.values(polynomial.at(probe.z)))
                        .map(sigma -> 1 / sigma)
                        .sum(),
                probe.ofProduct);
    }

    private double ratio(Probe probe, Probe base) {
        Complex change = probe.log.minus(base.log);
        return new Complex(change.re(), Math.IEEEremainder(change.im(), 2 * Math.PI)).abs()
                / (u * (probe.ofDeterminant + probe.ofProduct + base.ofDeterminant + base.ofProduct));
    }

    /** The largest ratio. Estimates beyond the limit are replaced by exact values, the largest first, until one stays there. */
    private static <T> double worst(List<T> items, ToDoubleFunction<T> estimate, ToDoubleFunction<T> exact) {
        double[] estimates = items.stream().mapToDouble(estimate).toArray();
        double worst = 0;
        for (int i : IntStream.range(0, estimates.length)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer k) -> estimates[k]).reversed())
                .toList()) {
            if (estimates[i] <= LIMIT) {
                return Math.max(worst, estimates[i]);
            }
            worst = Math.max(worst, exact.applyAsDouble(items.get(i)));
            if (!(worst <= LIMIT)) {
                break;
            }
        }
        return worst;
    }

    /** The logarithm of a product that may be beyond the range of a double. */
    static Complex logOfProduct(int count, IntFunction<Complex> factor) {
        Complex mantissa = Complex.ONE;
        long exponent = 0;
        for (int i = 0; i < count; i++) {
            mantissa = mantissa.times(factor.apply(i));
            double size = Math.abs(mantissa.re()) + Math.abs(mantissa.im());
            if (size < 0x1p-100 || size > 0x1p100) {
                exponent += Math.getExponent(size);
                mantissa = mantissa.scalb(-Math.getExponent(size));
            }
        }
        return mantissa.log().plus(Complex.of(exponent * Math.log(2)));
    }
}
