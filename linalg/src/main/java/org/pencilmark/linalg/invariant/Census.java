package org.pencilmark.linalg.invariant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Vectors;

/**
 * Counts, by the argument principle, the eigenvalues of T that a list leaves out although they are nearer to a target
 * than its farthest member. It takes only determinants, so sparse matrices stay sparse.
 *
 * @param radius of the circle within which it counted
 * @param share that radius over the distance of the farthest member; it is small where the members are ill conditioned
 * @param missed how many more eigenvalues T has in the circle than the list has
 */
public record Census(double radius, double share, int missed) {
    private static final long LARGEST_FACTORS = 1_000_000;
    private static final double[] SHARES = DoubleStream.concat(
                    DoubleStream.of(0.9999, 0.99, 0.9),
                    DoubleStream.iterate(0.5, share -> share / 8).limit(20))
            .toArray();

    /** Eigenvalues within this relative distance of a pole count as part of it. */
    private static final double POLE_RADIUS = 1e-7;

    /** Whether T is small or narrow enough for the hundred or more factorizations of a count. */
    public static boolean isAffordable(SplitForm form, Complex target) {
        return (long) form.order() * form.order() <= LARGEST_FACTORS
                || form.factorNear(target).solver().storedEntries() <= LARGEST_FACTORS;
    }

    /** The count in the largest circle that no member could cross within the tolerance. Empty if there is none. */
    public static Optional<Census> take(SplitForm form, Complex target, ComplexVector found, double tolerance) {
        List<Complex> offsets = found.stream().map(z -> z.minus(target)).toList();
        double farthest = Vectors.max(offsets.size(), j -> offsets.get(j).abs());
        double uncertainty = 100 * tolerance;
        if (farthest <= Math.min(1e-10, uncertainty) * Math.max(target.abs(), form.reach(target))) {
            return Optional.of(new Census(farthest, 1, 0));
        }
        try {
            for (double share : SHARES) {
                double radius = share * farthest;
                if (offsets.stream()
                        .map(offset -> target.plus(Complex.polar(radius, offset.arg())))
                        .allMatch(z -> Double.isFinite(form.weight(z)) && form.backwardError(z) > uncertainty)) {
                    return Optional.of(new Census(radius, share, count(form, target, radius, found)));
                }
            }
            return Optional.empty();
        } catch (BreakdownException undecided) {
            return Optional.empty();
        }
    }

    /** The turns of det T, once its poles and the members are divided out. What remains has only the missed zeros. */
    private static int count(SplitForm form, Complex target, double radius, ComplexVector found) {
        UnaryOperator<Complex> logDet = z -> form.at(z).factor().logDeterminant();
        List<Complex> known = new ArrayList<>(found.stream().toList());
        List<Integer> orders = new ArrayList<>(Collections.nCopies(known.size(), 1));
        List<Complex> poles = form.poles();
        for (Complex pole : poles) {
            if (pole.minus(target).abs() < 2 * radius) {
                double room = poles.stream()
                        .filter(other -> !other.equals(pole))
                        .mapToDouble(other -> other.minus(pole).abs() / 3)
                        .reduce(POLE_RADIUS * Math.max(radius, pole.abs()), Math::min);
                known.add(pole);
                orders.add(Winding.turns(logDet, pole, room));
            }
        }
        return Winding.turns(
                z -> IntStream.range(0, known.size())
                        .mapToObj(j -> z.minus(known.get(j)).log().times(orders.get(j)))
                        .reduce(logDet.apply(z), Complex::minus),
                target,
                radius);
    }
}
