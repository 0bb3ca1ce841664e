package org.pencilmark.api.dynamics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;
import org.pencilmark.api.SparseBuilder;

/**
 * A linear complementarity system: find x(t) and u(t) on [0, T] with
 *
 * <pre>
 * x' = A x + B u + f(t),   w = C x + D u + g(t),   u &ge; 0,   w &ge; 0,   u'w = 0,
 * </pre>
 *
 * and either x(0) = x0 or E0 x(0) + ET x(T) = b. It is solved on several grids, so that one answer shows convergence.
 *
 * @param f zero if absent, as is g
 * @param free the indices at which u has any sign and w = 0
 * @param steps the number of steps of each grid, each dividing the next
 * @param tolerance the largest relative error allowed on the finest grid
 */
public record ComplementaritySystem(
        @Key("A") Matrix a,
        @Key("B") Matrix b,
        @Key("C") Matrix c,
        @Key("D") Matrix d,
        @Nullable List<Expression> f,
        @Nullable List<Expression> g,
        @Key("T") double horizon,
        double @Nullable [] x0,
        @Key("E0") @Nullable Matrix atStart,
        @Key("ET") @Nullable Matrix atEnd,
        @Key("b") double @Nullable [] target,
        int @Nullable [] free,
        @Nullable Selection select,
        int[] steps,
        @Default("0.1") double tolerance)
        implements Problem {
    private static final int MAX_DENSE = 2000;
    private static final int MAX_TWO_POINT = 500;

    public static final Kind<ComplementaritySystem, Solution> KIND = Kind.builder(
                    "complementarity-system",
                    "Integrate x' = A x + B u + f, where u >= 0 is complementary to C x + D u + g >= 0.",
                    ComplementaritySystem.class,
                    Solution.class)
            .sizeLimit(1_000_000)
            .tag("initial-value", "x0 is given", problem -> problem.x0() != null)
            .tag("two-point", "E0, ET and b are given", problem -> problem.x0() == null)
            .tag(
                    "mixed",
                    "some index is free",
                    problem -> !problem.freeIndices().isEmpty())
            .tag("least-element", "u must be the least feasible vector", problem -> problem.select() != null)
            .tag("z-matrix", "D has no positive entry off the diagonal", problem -> isZMatrix(problem.d()))
            .tag("sparse", "A is given in sparse form", problem -> problem.a().isSparse())
            .tag("p-matrix", "every principal minor of D is positive")
            .tag("semidefinite", "D + D' is positive semidefinite")
            .tag("passive", "the map from u to w is monotone")
            .tag("sectorial", "every nonzero eigenvalue of A has |arg(-lambda)| <= 0.4")
            .tag("stiff", "some mode, of A or of the loop closed through u, is far faster than 1 / T")
            .tag("jumps", "u is discontinuous")
            .tag("strong-coupling", "h |C B| / D > 2 on the given grids")
            .tag("infeasible", "at some time no u >= 0 has w >= 0")
            .tag("badly-scaled", "the unknowns differ from 1, or from each other, by many orders of magnitude")
            .build();

    /** Which u to take where the static problem has several solutions. */
    public enum Selection {
        /** The least v &ge; 0 with C x + D v + g &ge; 0, which exists for a Z-matrix if any such v does. */
        LEAST_ELEMENT
    }

    /** The condition E0 x(0) + ET x(T) = b. */
    public record Ends(Matrix atStart, Matrix atEnd, double[] target) {}

    public ComplementaritySystem {
        Require.square("A", a);
        Require.square("D", d);
        int n = a.rows();
        int m = d.rows();
        Require.that(a.isSparse() || n <= MAX_DENSE, "A must be sparse beyond order " + MAX_DENSE);
        Require.that(m <= MAX_DENSE, "D may have order " + MAX_DENSE + " at most, but has " + m);
        Require.that(
                (long) n * m <= Rules.MAX_VALUES, "B may have " + Rules.MAX_VALUES + " entries at most, with zeros");
        Require.real("A", a);
        Require.real("D", d);
        Require.real("B", b, n, m);
        Require.real("C", c, m, n);
        Require.positive("T", horizon);
        Rules.nested("steps", steps);
        Rules.fitsMemory(
                "steps",
                (n + m) * Arrays.stream(steps).mapToDouble(count -> count + 1.0).sum());
        Axis finest = new Axis(0, horizon, steps[steps.length - 1]);
        Require.positive("the finest step", finest.step());
        if (f != null) {
            Rules.functions("f", f, n, Axis.NONE, finest);
        }
        if (g != null) {
            Rules.functions("g", g, m, Axis.NONE, finest);
        }
        if (x0 != null) {
            Require.that(atStart == null && atEnd == null && target == null, "give x0, or E0, ET and b, but not both");
            Require.length("x0", x0, n);
        } else if (atStart != null && atEnd != null && target != null) {
            Require.that(n <= MAX_TWO_POINT, "with E0 and ET, A may have order " + MAX_TWO_POINT + " at most");
            Require.real("E0", atStart, n, n);
            Require.real("ET", atEnd, n, n);
            Require.length("b", target, n);
            Rules.independentRows("[E0 ET]", Matrices.sideBySide(atStart, atEnd));
        } else {
            throw new InvalidProblemException("give x0, or all of E0, ET and b");
        }
        for (int index : free == null ? new int[0] : free) {
            Require.that(index >= 0 && index < m, "free must hold indices below " + m + ", but has " + index);
            Require.that(select == null, "select does not go with free");
        }
        Require.that(select == null || isZMatrix(d), "select needs a D with no positive entry off the diagonal");
        Require.tolerance(tolerance);
    }

    /** An initial-value problem with no forcing and the default tolerance. */
    public ComplementaritySystem(Matrix a, Matrix b, Matrix c, Matrix d, double horizon, double[] x0, int... steps) {
        this(a, b, c, d, null, null, horizon, x0, null, null, null, null, null, steps, 0.1);
    }

    public ComplementaritySystem withMatrices(Matrix a, Matrix b, Matrix c, Matrix d) {
        return new ComplementaritySystem(
                a, b, c, d, f, g, horizon, x0, atStart, atEnd, target, free, select, steps, tolerance);
    }

    public ComplementaritySystem withForcing(List<Expression> f, List<Expression> g) {
        return new ComplementaritySystem(
                a, b, c, d, f, g, horizon, x0, atStart, atEnd, target, free, select, steps, tolerance);
    }

    public ComplementaritySystem withGrids(double horizon, int... steps) {
        return new ComplementaritySystem(
                a, b, c, d, f, g, horizon, x0, atStart, atEnd, target, free, select, steps, tolerance);
    }

    public ComplementaritySystem withStart(double[] x0) {
        return new ComplementaritySystem(
                a, b, c, d, f, g, horizon, x0, null, null, null, free, select, steps, tolerance);
    }

    public ComplementaritySystem withEnds(Ends ends) {
        return new ComplementaritySystem(
                a, b, c, d, f, g, horizon, null, ends.atStart, ends.atEnd, ends.target, free, select, steps, tolerance);
    }

    public ComplementaritySystem withFree(int... free) {
        return new ComplementaritySystem(
                a, b, c, d, f, g, horizon, x0, atStart, atEnd, target, free, select, steps, tolerance);
    }

    public ComplementaritySystem withSelection(@Nullable Selection select) {
        return new ComplementaritySystem(
                a, b, c, d, f, g, horizon, x0, atStart, atEnd, target, free, select, steps, tolerance);
    }

    public ComplementaritySystem withTolerance(double tolerance) {
        return new ComplementaritySystem(
                a, b, c, d, f, g, horizon, x0, atStart, atEnd, target, free, select, steps, tolerance);
    }

    /** The number of states, n. */
    @Override
    public int size() {
        return a.rows();
    }

    /** The number of entries of u, m. */
    public int controls() {
        return d.rows();
    }

    /** f, with zeros if it is absent. */
    public List<Expression> forcing() {
        return f != null ? f : Collections.nCopies(size(), Expression.ZERO);
    }

    /** g, with zeros if it is absent. */
    public List<Expression> offset() {
        return g != null ? g : Collections.nCopies(controls(), Expression.ZERO);
    }

    /** The end condition, in its general form also where x0 is given. */
    public Ends ends() {
        if (x0 != null) {
            return new Ends(Matrices.sparseIdentity(size()), new SparseBuilder(size(), size()).build(), x0);
        }
        return new Ends(requireNonNull(atStart), requireNonNull(atEnd), requireNonNull(target));
    }

    public BitSet freeIndices() {
        BitSet indices = new BitSet();
        if (free != null) {
            Arrays.stream(free).forEach(indices::set);
        }
        return indices;
    }

    /** The grids, the coarsest first. */
    public List<Axis> grids() {
        return Arrays.stream(steps)
                .mapToObj(count -> new Axis(0, horizon, count))
                .toList();
    }

    private static boolean isZMatrix(Matrix d) {
        BitSet offending = new BitSet();
        d.forEachNonzero((i, j, value) -> {
            if (i != j && value > 0) {
                offending.set(i);
            }
        });
        return offending.isEmpty();
    }

    /**
     * One matrix of states and one of controls for each grid, with a column for each node.
     *
     * @param u column k is the value at t_k, or stands for the step that ends there; column 0 need only be finite
     * @param order the order of the scheme on smooth problems, at least 0.5
     * @param floor a relative error that refinement does not remove, at most 1e-4
     * @param nodal whether complementarity holds at the nodes
     */
    public record Solution(
            List<Matrix> x,
            List<Matrix> u,
            @Default("1") double order,
            @Default("1e-9") double floor,
            @Default("false") boolean nodal) {
        /** Other trajectories with the same claims. */
        public Solution with(List<Matrix> states, List<Matrix> controls) {
            return new Solution(states, controls, order, floor, nodal);
        }
    }
}
