package org.pencilmark.linalg.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Vectors;

/**
 * The course of a group of eigenvalues along a path, found from whole spectra alone. It uses no derivative and no
 * eigenvector, and takes some hundreds of dense QZ decompositions.
 *
 * <p>A step stands if each member moves by at most a quarter of its distance to the outsiders, and keeps most of that
 * distance. So a collision is approached but never passed. Near one the square of the gap is linear in s, which locates
 * it.
 *
 * @param groups the group at each station
 */
public record Tracking(List<Group> groups, double[] collisions) {
    private static final int MOST_SPECTRA = 20_000;

    /** Steps and distances, as shares of the path's length. */
    private static final double FIRST_STEP = 1e-5;

    private static final double LONGEST_STEP = 0.01;
    private static final double AT_COLLISION = 1e-8;
    private static final double NARROWEST_BUBBLE = 1e-6;

    /**
     * The members at one value of s.
     *
     * @param neighbours the nearest outsider of each
     * @param gaps the distance to it, or a multiple of the member's own size if that is less
     */
    public record Group(ComplexVector members, ComplexVector neighbours, double[] gaps) {
        /** The eigenvalues of a spectrum that match a list. */
        static Group in(ComplexVector spectrum, ComplexVector near, double unit) {
            List<Integer> inside =
                    Arrays.stream(Matching.closest(near, spectrum)).boxed().toList();
            ComplexVector members = ComplexVector.of(near.size(), i -> spectrum.get(inside.get(i)));
            ComplexVector neighbours = members.map(z -> {
                Complex nearest = z.plus(new Complex(0, 10 * (unit + z.abs())));
                for (int j = 0; j < spectrum.size(); j++) {
                    if (!inside.contains(j)
                            && spectrum.get(j).minus(z).abs() < nearest.minus(z).abs()) {
                        nearest = spectrum.get(j);
                    }
                }
                return nearest;
            });
            return new Group(
                    members,
                    neighbours,
                    Vectors.of(
                            near.size(),
                            i -> members.get(i).minus(neighbours.get(i)).abs()));
        }

        boolean follows(Group last) {
            return members.stream().mapToDouble(z -> Math.signum(z.im())).sum() == 0
                    && IntStream.range(0, gaps.length)
                            .allMatch(i -> gaps[i] >= 0.6 * last.gaps[i]
                                    && members.get(i).minus(last.members.get(i)).abs()
                                            <= 0.25 * Math.min(gaps[i], last.gaps[i]));
        }

        /** In how many more such steps a real member would meet its real neighbour. */
        double stepsToCollision(int i, Group last) {
            double ratio = last.gaps[i] / gaps[i];
            return ratio > 1 && members.get(i).isReal() && neighbours.get(i).isReal()
                    ? 1 / (ratio * ratio - 1)
                    : Double.POSITIVE_INFINITY;
        }
    }

    /** Throws {@link BreakdownException} where the group is not defined, as at an exact crossing with an outsider. */
    public static Tracking of(InvariantPairPath problem) {
        return new Tracker(problem).run();
    }

    private static final class Tracker {
        private final InvariantPairPath problem;
        private final QuadraticFamily family;
        private final double length;
        private final double way;
        private final double unit;
        private final List<Double> collisions = new ArrayList<>();
        private double s;
        private double step;
        private Group group;
        private int spectra;

        Tracker(InvariantPairPath problem) {
            this.problem = problem;
            family = QuadraticFamily.of(problem);
            length = Math.abs(problem.span());
            way = Math.signum(problem.span());
            s = problem.s()[0];
            step = FIRST_STEP * length;
            unit = ScaledCompanion.of(family.coefficientsAt(s + problem.span() / Math.PI))
                    .unit();
            group = Group.in(
                    ScaledCompanion.of(family.coefficientsAt(s)).eigenvalues(),
                    Schur.valuesOf(problem.lambda0()),
                    unit);
        }

        Tracking run() {
            List<Group> groups = new ArrayList<>();
            for (double station : problem.s()) {
                while (way * (station - s) > 0) {
                    stepTowards(station);
                }
                groups.add(group);
            }
            return new Tracking(
                    groups, collisions.stream().mapToDouble(Double::doubleValue).toArray());
        }

        private void stepTowards(double station) {
            double next = step >= Math.abs(station - s) ? station : s + way * step;
            double taken = Math.abs(next - s);
            Group last = group;
            Group moved = Group.in(spectrum(next), last.members, unit);
            if (!moved.follows(last)) {
                step = taken / 2;
                require(step > 1e-15 * length, "a member meets an outsider without a collision");
                return;
            }
            s = next;
            group = moved;
            step = Math.min(1.3 * step, LONGEST_STEP * length);
            for (int i = 0; i < moved.gaps.length; i++) {
                double left = taken * moved.stepsToCollision(i, last);
                if (left < AT_COLLISION * length) {
                    require(3 * left < Math.abs(station - s), "a station lies on a collision");
                    collide(i, left);
                    return;
                }
            }
        }

        /** Steps just beyond a collision, where the partner joins. */
        private void collide(int member, double left) {
            collisions.add(s + way * left);
            s += 3 * way * left;
            ComplexVector spectrum = spectrum(s);
            List<Complex> joined = new ArrayList<>(group.members.stream().toList());
            joined.add(group.neighbours.get(member));
            ComplexVector members = Group.in(spectrum, ComplexVector.of(joined), unit).members;
            // Rounding can make an exact crossing look complex, but not for long.
            ComplexVector later = Group.in(spectrum(s + way * NARROWEST_BUBBLE * length), members, unit).members;
            require(!members.get(member).isReal() && !later.get(member).isReal(), "a member crosses an outsider");
            Integer most = problem.maxRank();
            if (most != null && members.size() > most) {
                List<Complex> fromLeft = members.stream()
                        .sorted(Comparator.comparingDouble(Complex::re))
                        .toList();
                members = ComplexVector.of(fromLeft.subList(fromLeft.get(0).isReal() ? 1 : 2, fromLeft.size()));
                require(members.size() > 0, "the group becomes empty");
            }
            group = Group.in(spectrum, members, unit);
            step = FIRST_STEP * length;
        }

        private ComplexVector spectrum(double at) {
            require(++spectra <= MOST_SPECTRA + problem.s().length, "the steps are too short");
            return ScaledCompanion.of(family.coefficientsAt(at)).eigenvalues();
        }

        private void require(boolean condition, String otherwise) {
            if (!condition) {
                throw new BreakdownException(otherwise + " near s = " + s);
            }
        }
    }
}
