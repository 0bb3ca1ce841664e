package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Matching;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Finds the wanted eigenvalues from the moments of T^-1 on a circle about the target (Beyn 2012; Asakura and others
 * 2009), and polishes them by Newton's method. The radius is searched for. It needs no start and no small minimality
 * index, and poles do no harm, but each circle takes one factorization for each node.
 *
 * <p>With N nodes, an eigenvalue at rho radii from the centre leaves a trace of rho^-N, so a circle with few nodes sees
 * far beyond itself. For a large T such a survey finds the radius, and a circle with a quarter of the nodes is tried
 * first.
 *
 * <p>An answer's iterations are the circles.
 */
public final class ContourNewton extends ReferenceSolver<InvariantPair, InvariantPair.Solution> {
    /** An eigenvalue counts as inside below this share of the radius. */
    private static final double INSIDE = 0.97;

    private static final double RANK_CUT = 1e-11;

    /** Above this order, factorizations cost enough to be worth a survey. */
    private static final int LARGE = 500;

    private static final int MOST_SURVEYS = 3;

    private final Options options;

    /**
     * The quadrature and the budget.
     *
     * @param nodes on each circle; more are taken if many moments are needed
     */
    public record Options(int nodes, int maxCircles) {
        public static final Options DEFAULT = new Options(128, 60);

        public Options {
            Require.positive("nodes", nodes);
            Require.positive("maxCircles", maxCircles);
        }
    }

    /**
     * What one circle holds.
     *
     * @param pair with eigenvalues that are measured from the target, in radii
     * @param crowded whether there may be more eigenvalues than the moments have room for
     */
    private record Harvest(Pair pair, boolean crowded) {}

    /** The radius at which to start, and the circles that it took to find. */
    private record Survey(double radius, int circles) {}

    public ContourNewton() {
        this(Options.DEFAULT);
    }

    public ContourNewton(Options options) {
        super(InvariantPair.KIND, "contour-newton", "all", "all");
        this.options = options;
    }

    @Override
    protected Answer<InvariantPair.Solution> attempt(InvariantPair problem) {
        StoppingTest test = StoppingTest.of(problem);
        int p = problem.count();
        int leastRoom = 2 * p + 8;
        int room = leastRoom;
        boolean coarse = problem.size() > LARGE;
        Survey survey = survey(test, p, room, coarse ? MOST_SURVEYS : 0);
        double radius = survey.radius;
        double tooSmall = 0;
        double tooLarge = Double.POSITIVE_INFINITY;
        long lastInside = 0;
        int unchanged = 0;
        for (int circle = survey.circles + 1; circle <= options.maxCircles(); circle++) {
            int nodes = coarse ? options.nodes() / 4 : options.nodes();
            Harvest harvest = harvest(test, radius, nodes, room, circle).orElse(null);
            if (harvest != null && harvest.crowded && room <= 8 * p + 32) {
                room *= 2;
                continue;
            }
            long inside = harvest == null || harvest.crowded
                    ? -1
                    : harvest.pair.eigenvalues().stream()
                            .filter(c -> c.abs() < INSIDE)
                            .count();
            Optional<Pair> polished =
                    harvest != null && inside >= p ? polishNearest(harvest.pair, p, radius, test) : Optional.empty();
            if (polished.isPresent()) {
                return Answer.solved(new InvariantPair.Solution(
                                polished.get().x(), polished.get().lambda()))
                        .after(circle);
            }
            if (coarse || inside < 0) {
                room = leastRoom;
            }
            if (coarse) {
                // The nodes may be at fault, and not the radius.
                coarse = false;
                continue;
            }
            if (inside >= 0 && inside < p) {
                tooSmall = radius;
            } else {
                tooLarge = radius;
            }
            unchanged = inside == lastInside ? unchanged + 1 : 0;
            lastInside = inside;
            // A target on an eigenvalue makes the first radius tiny, so the strides lengthen while nothing changes.
            double stride = unchanged < 3 ? 2 : 8;
            radius = tooSmall == 0
                    ? radius / stride
                    : Double.isInfinite(tooLarge) ? radius * stride : Math.sqrt(tooSmall) * Math.sqrt(tooLarge);
        }
        return Answer.gaveUp("none of " + options.maxCircles() + " circles yields " + p + " eigenvalues");
    }

    /** Widens a circle with few nodes until it sees p eigenvalues, and gives a radius that would hold them. */
    private Survey survey(StoppingTest test, int p, int room, int mostCircles) {
        double radius = firstRadius(test.form(), test.target());
        for (int circle = 1; circle <= mostCircles; circle++, radius *= 3) {
            Harvest seen =
                    harvest(test, radius, options.nodes() / 8, room, circle).orElse(null);
            if (seen == null || seen.crowded) {
                return new Survey(radius, circle);
            }
            double[] distances = seen.pair.eigenvalues().stream()
                    .mapToDouble(Complex::abs)
                    .sorted()
                    .toArray();
            if (distances.length >= p) {
                return new Survey(radius * Math.max(1, distances[p - 1] / 0.9), circle);
            }
        }
        return new Survey(radius, mostCircles);
    }

    /** Where polishing moves the eigenvalues, the moments were noisy and may have lost one; so those are counted. */
    private static Optional<Pair> polishNearest(Pair inCircle, int p, double radius, StoppingTest test) {
        Pair nearest = inCircle.leading(SortedSchur.of(inCircle.lambda(), p, Complex::abs), p);
        Pair start = new Pair(
                nearest.x(), Tall.scalar(p, test.target()).plus(nearest.lambda().times(radius)));
        double[] accuracy = Vectors.filled(
                p, 1e-7 * radius * nearest.eigenvalues().asColumn().maxAbs());
        return BorderedNewton.polish(start, test)
                .filter(pair -> Matching.excess(pair.eigenvalues(), start.eigenvalues(), accuracy) <= 1
                        || !test.findsOneMissed(pair));
    }

    /** A little more than the distance to the nearest eigenvalue of the tangent of T, unless T bends before that. */
    private static double firstRadius(SplitForm form, Complex target) {
        double scale = Math.max(target.abs(), 1e-3 * form.reach(target));
        SplitForm.Factored near = form.factorNear(target.plus(Complex.polar(1e-6 * (scale == 0 ? 1 : scale), 1)));
        double radius = 1.5 / PowerMethod.growth(near.solver(), form.slopeAt(near.z()), form.order());
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new BreakdownException("T does not vary at the target");
        }
        for (int k = 0; k < 60; k++, radius /= 4) {
            Complex z = near.z().plus(Complex.polar(radius, 2));
            if (PowerMethod.growth(near.solver(), form.at(z), form.order()) < 100) {
                break;
            }
        }
        return radius;
    }

    /** Empty if T cannot be evaluated or inverted on the circle. */
    private Optional<Harvest> harvest(StoppingTest test, double radius, int leastNodes, int room, int seed) {
        SplitForm form = test.form();
        int n = form.order();
        int width = Math.min(n, room);
        int depth = (room + width - 1) / width + 1;
        int nodes = Math.max(leastNodes, 8 * depth);
        Matrix v = Tall.random(n, width, seed);
        Matrix u = Qr.of(Tall.random(n, width, -seed)).q().adjoint();

        // The moments M_q, by the trapezoidal rule.
        List<Accumulator> sums = Stream.generate(() -> new Accumulator(n, width))
                .limit(2L * depth)
                .toList();
        double[] noise = new double[nodes];
        for (int j = 0; j < nodes; j++) {
            double angle = 2 * Math.PI * (j + 0.3) / nodes;
            Complex z = test.target().plus(Complex.polar(radius, angle));
            double weight = form.weight(z);
            LinearSolver solver = Double.isFinite(weight) ? form.at(z).factor() : null;
            if (solver == null || solver.isSingular()) {
                return Optional.empty();
            }
            Matrix solved = solver.solve(v);
            Accumulator term = Accumulator.of(solved);
            for (int q = 0; q < sums.size(); q++) {
                sums.get(q).add(Complex.polar(1.0 / nodes, (q + 1) * angle), term);
            }
            double size = Tall.norm(solved);
            noise[j] =
                    size * Math.sqrt((double) width / n) * Math.max(RANK_CUT, 10 * EPS * weight * size / Tall.norm(v));
        }
        Arrays.sort(noise);
        if (!Double.isFinite(noise[nodes - 1])) {
            return Optional.empty();
        }
        List<Matrix> moments = sums.stream().map(Accumulator::toMatrix).toList();

        // The block Hankel pencil, cut to its numerical rank.
        List<Matrix> sketches =
                moments.stream().map(moment -> product(u, moment)).toList();
        Svd svd = Svd.thin(hankel(sketches, 0, depth));
        int rank = svd.rank(noise[nodes / 2]);
        Matrix right = svd.v().columns(0, rank).scaleColumns(Vectors.of(rank, k -> 1 / svd.s()[k]));
        Matrix c = adjointProduct(svd.u().columns(0, rank), product(hankel(sketches, 1, depth), right));
        Matrix x = product(Matrices.sideBySide(moments.subList(0, depth)), right);
        return Optional.of(new Harvest(new Pair(x, c), rank > (depth - 1) * width));
    }

    private static Matrix hankel(List<Matrix> blocks, int first, int depth) {
        return Matrices.stacked(IntStream.range(first, first + depth)
                .mapToObj(i -> Matrices.sideBySide(blocks.subList(i, i + depth)))
                .toList());
    }
}
