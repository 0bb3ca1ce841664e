package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.BalancedPencil;
import org.pencilmark.linalg.cone.ConeQz;
import org.pencilmark.linalg.cone.RowScaled;

/**
 * The real eigenvalues of a small dense pencil that is balanced, by the QZ algorithm.
 *
 * <p>Rounding splits a defective eigenvalue into a cluster of real and complex ones, whose mean is still accurate. So
 * the values are grouped at ever smaller distances, until a group is one value or passes for one multiple eigenvalue.
 */
final class RealRoots {

    /** A Jordan block of order 12 splits by less than this. */
    private static final double WIDEST = 0.1;

    /** At this distance from all others, a value has an eigenvector that shows its signs. */
    private static final double ISOLATED = 1e-4;

    private final BalancedPencil given;
    private final GeneralizedEigenpairs qz;
    private final double[] re;
    private final double[] im;

    /**
     * A real eigenvalue.
     *
     * @param roughVector its eigenvector, if it is isolated
     */
    record Root(double lambda, boolean multiple, Optional<double[]> roughVector) {}

    RealRoots(BalancedPencil given) {
        this.given = given;
        qz = ConeQz.of(RowScaled.of(given).pencil());
        double[] beta = qz.beta().re();
        re = Vectors.dividedBy(qz.alpha().re(), beta);
        im = Vectors.dividedBy(qz.alpha().im(), beta);
    }

    /** Whether every number is an eigenvalue. QZ shows the sign of it, and two arbitrary points confirm it. */
    boolean isSingular() {
        return IntStream.range(0, re.length)
                        .anyMatch(j -> qz.beta().get(j).abs() < 1e-4
                                && qz.alpha().get(j).abs() < 1e-4)
                && isEigenvalue(Math.E / 4)
                && isEigenvalue(-Math.PI / 2);
    }

    List<Root> find() {
        List<Root> roots = new ArrayList<>();
        int[] finite = IntStream.range(0, re.length)
                .filter(j -> Math.abs(re[j]) + Math.abs(im[j]) < 1e13)
                .toArray();
        resolve(finite, WIDEST, roots);
        return roots;
    }

    private void resolve(int[] values, double distance, List<Root> roots) {
        for (int[] group : groups(values, distance)) {
            OptionalDouble centre = group.length > 1 ? multipleRoot(group) : OptionalDouble.empty();
            if (centre.isPresent()) {
                roots.add(new Root(centre.getAsDouble(), true, Optional.empty()));
            } else if (group.length > 1 && distance > EPS) {
                resolve(group, distance / 4, roots);
            } else {
                for (int j : group) {
                    if (im[j] == 0) {
                        roots.add(new Root(
                                re[j], false, distance >= ISOLATED ? Optional.of(vector(j)) : Optional.empty()));
                    }
                }
            }
        }
    }

    /** The connected components, where values are joined if they are within a distance. */
    private List<int[]> groups(int[] values, double distance) {
        List<int[]> groups = new ArrayList<>();
        int[] order = values.clone();
        for (int start = 0, end = 0; start < order.length; start = end) {
            end++;
            for (int member = start; member < end; member++) {
                for (int other = end; other < order.length; other++) {
                    if (areWithin(order[member], order[other], distance)) {
                        int joining = order[other];
                        order[other] = order[end];
                        order[end++] = joining;
                    }
                }
            }
            groups.add(Arrays.copyOfRange(order, start, end));
        }
        return groups;
    }

    private boolean areWithin(int j, int k, double distance) {
        double apart = Math.abs(re[j] - re[k]) + Math.abs(im[j] - im[k]);
        return apart <= distance * (1 + Math.min(Math.abs(re[j]), Math.abs(re[k])));
    }

    /**
     * The mean of a group, if the group is one real eigenvalue. Then the squares of the offsets nearly cancel, as those
     * of the roots of z^k = eps do, and the pencil is singular both at the mean and between it and each member.
     */
    private OptionalDouble multipleRoot(int[] group) {
        double mean = 0;
        double imaginary = 0;
        for (int j : group) {
            mean += re[j] / group.length;
            imaginary += im[j] / group.length;
        }
        double squares = 0;
        for (int j : group) {
            squares += (re[j] - mean) * (re[j] - mean) - im[j] * im[j];
        }
        double size = 1 + Math.abs(mean);
        if (Math.abs(imaginary) > 1e-10 * size || Math.abs(squares) > 1e-8 * size * size || !isEigenvalue(mean)) {
            return OptionalDouble.empty();
        }
        double centre = mean;
        return Arrays.stream(group).allMatch(j -> isEigenvalue(centre + 0.4 * (re[j] - centre)))
                ? OptionalDouble.of(centre)
                : OptionalDouble.empty();
    }

    private boolean isEigenvalue(double lambda) {
        return RowScaled.near(lambda, given).isSingularAt(lambda);
    }

    /** Of the halves &lambda; x and x of a companion form's vector, the larger is the more accurate. */
    private double[] vector(int j) {
        int n = given.pencil().size();
        int from = re.length > n && Math.abs(re[j]) < 1 ? n : 0;
        return Vectors.of(n, i -> qz.vectors().at(from + i, j).re());
    }
}
