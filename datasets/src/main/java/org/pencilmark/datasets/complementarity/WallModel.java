package org.pencilmark.datasets.complementarity;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Vectors;

/** The finite element model of a {@link Wall}. Coordinates count half elements, so that every node has integer ones. */
final class WallModel {
    private static final int HORIZONTAL = 0;
    private static final int VERTICAL = 1;

    /** The nodes of the two triangles of a square, which is cut along its rising diagonal. */
    private static final int[][][] TRIANGLES = {
        {{0, 0}, {2, 0}, {2, 2}, {1, 0}, {2, 1}, {1, 1}}, {{0, 0}, {2, 2}, {0, 2}, {1, 1}, {1, 2}, {0, 1}}
    };

    private final Wall wall;
    private final int height;
    private final int width;
    private final List<Brick> bricks = new ArrayList<>();
    private int unknowns;

    /** A brick with its own nodes, whose displacements are numbered row by row from {@code first}. */
    private record Brick(int bottom, int left, int right, int first) {
        int unknown(int x, int y, int axis) {
            return first + 2 * ((y - bottom) * (right - left + 1) + x - left) + axis;
        }

        boolean endsAt(int x) {
            return x == left || x == right;
        }
    }

    /** The gap initial + sign (v[replaced] - v[opposite]), which takes the place of one displacement. */
    private record Gap(int replaced, int sign, OptionalInt opposite, double initial) {
        static Gap between(int replaced, int sign, int opposite) {
            return new Gap(replaced, sign, OptionalInt.of(opposite), 0);
        }
    }

    WallModel(Wall wall) {
        this.wall = wall;
        height = 2 * wall.mesh();
        width = 2 * height * wall.bricks();
        for (int course = 0; course < wall.courses(); course++) {
            for (int start = -height * (course % 2); start < width; start += 2 * height) {
                Brick brick =
                        new Brick(course * height, Math.max(0, start), Math.min(width, start + 2 * height), unknowns);
                bricks.add(brick);
                unknowns += 2 * (height + 1) * (brick.right - brick.left + 1);
            }
        }
    }

    /** Changes the unknowns to v = T (new - initial gaps), and takes the Schur complement on the gaps. */
    Lcp condensed() {
        List<Gap> gaps =
                bricks.stream().flatMap(brick -> gapsOf(brick).stream()).toList();
        Matrix t = substitution(gaps);
        double[] initial = new double[unknowns];
        gaps.forEach(gap -> initial[gap.replaced] = gap.initial);
        double[] loads = new double[unknowns];
        Matrix a = product(t.transpose(), assemble(loads), t);
        double[] b = Vectors.plus(t.transposeTimes(loads), a.times(initial));

        int[] kept = gaps.stream().mapToInt(Gap::replaced).toArray();
        int[] rest = freeApartFrom(kept);
        LinearSolver inner = LinearSolver.of(a.select(rest, rest));
        Matrix coupling = a.select(kept, rest);
        Matrix m = a.select(kept, kept).minus(product(coupling, inner.solve(coupling.transpose())));
        double[] q = Vectors.minus(coupling.times(inner.solve(Vectors.select(b, rest))), Vectors.select(b, kept));
        return new Lcp(m.plus(m.transpose()).times(0.5), q);
    }

    /** Returns the stiffness matrix, and adds the weights and the pressure to the loads. */
    private Matrix assemble(double[] loads) {
        SparseBuilder stiffness = new SparseBuilder(unknowns, unknowns);
        double area = 0.5 / wall.mesh() / wall.mesh();
        for (int[][] nodes : TRIANGLES) {
            Matrix element = QuadraticTriangle.stiffness((i, axis) -> nodes[i][axis]);
            for (Brick brick : bricks) {
                for (int y = brick.bottom; y < brick.bottom + height; y += 2) {
                    for (int x = brick.left; x < brick.right; x += 2) {
                        int[] places = unknownsOf(brick, x, y, nodes);
                        element.forEachNonzero((i, j, entry) -> stiffness.add(places[i], places[j], entry));
                        IntStream.range(3, 6).forEach(midpoint -> loads[places[2 * midpoint + VERTICAL]] -= area / 3);
                    }
                }
            }
        }
        press(loads);
        return stiffness.build();
    }

    private static int[] unknownsOf(Brick brick, int x, int y, int[][] nodes) {
        return IntStream.range(0, 12)
                .map(k -> brick.unknown(x + nodes[k / 2][0], y + nodes[k / 2][1], k % 2))
                .toArray();
    }

    /** Spreads the pressure by Simpson's rule. */
    private void press(double[] loads) {
        int top = wall.courses() * height;
        Brick corner = bricks.stream()
                .filter(brick -> brick.bottom + height == top)
                .findFirst()
                .orElseThrow();
        for (int x = 0; x <= height; x++) {
            int weight = x == 0 || x == height ? 1 : x % 2 == 1 ? 4 : 2;
            loads[corner.unknown(x, top, VERTICAL)] -= wall.pressure() * weight / (6 * wall.mesh());
        }
    }

    /** The gaps under a brick and to its left. */
    private List<Gap> gapsOf(Brick brick) {
        List<Gap> gaps = new ArrayList<>();
        List<Brick> beneath = bricks.stream()
                .filter(other ->
                        other.bottom + height == brick.bottom && other.left < brick.right && brick.left < other.right)
                .toList();
        for (int x = brick.left; x <= brick.right; x++) {
            int upper = brick.unknown(x, brick.bottom, VERTICAL);
            if (brick.bottom == 0) {
                gaps.add(new Gap(upper, 1, OptionalInt.empty(), 4 * wall.sag() * x * (width - x) / width / width));
            }
            for (Brick support : beneath) {
                if (support.left <= x && x <= support.right) {
                    int lower = support.unknown(x, brick.bottom, VERTICAL);
                    // Over a head joint two gaps share the upper node, so each replaces its lower one.
                    gaps.add(
                            support.endsAt(x) && !brick.endsAt(x)
                                    ? Gap.between(lower, -1, upper)
                                    : Gap.between(upper, 1, lower));
                }
            }
        }
        if (brick.left > 0) {
            Brick neighbour = bricks.get(bricks.indexOf(brick) - 1);
            for (int y = brick.bottom; y <= brick.bottom + height; y++) {
                gaps.add(Gap.between(
                        brick.unknown(brick.left, y, HORIZONTAL), 1, neighbour.unknown(brick.left, y, HORIZONTAL)));
            }
        }
        return gaps;
    }

    private Matrix substitution(List<Gap> gaps) {
        SparseBuilder t = new SparseBuilder(unknowns, unknowns);
        double[] diagonal = Vectors.filled(unknowns, 1);
        for (Gap gap : gaps) {
            diagonal[gap.replaced] = gap.sign;
            gap.opposite.ifPresent(opposite -> t.add(gap.replaced, opposite, 1));
        }
        IntStream.range(0, unknowns).forEach(i -> t.add(i, i, diagonal[i]));
        return t.build();
    }

    /** The other unknowns, without the horizontal displacements of the wall's two ends, which are fixed. */
    private int[] freeApartFrom(int[] gaps) {
        BitSet free = new BitSet();
        free.set(0, unknowns);
        Arrays.stream(gaps).forEach(free::clear);
        for (Brick brick : bricks) {
            IntStream.of(0, width)
                    .filter(brick::endsAt)
                    .forEach(x -> IntStream.rangeClosed(0, height)
                            .forEach(y -> free.clear(brick.unknown(x, brick.bottom + y, HORIZONTAL))));
        }
        return free.stream().toArray();
    }
}
