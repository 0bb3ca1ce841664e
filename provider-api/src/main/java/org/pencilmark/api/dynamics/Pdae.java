package org.pencilmark.api.dynamics;

import java.util.List;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * A linear partial differential-algebraic equation: find u(x, t) on a rectangle with A u_t + B u_x + C u = f, where A
 * and B may both be singular. It is solved on several grids, so that one answer shows convergence.
 *
 * @param a the rows of A; likewise b and c
 * @param initial u on the bottom edge, in x alone
 * @param boundary u on the left edge, in t alone
 * @param grids the numbers of intervals [nx, nt] of each grid, each a proper multiple of those before
 * @param tolerance the largest relative error allowed on the finest grid
 */
public record Pdae(
        @Key("A") List<List<Expression>> a,
        @Key("B") List<List<Expression>> b,
        @Key("C") List<List<Expression>> c,
        List<Expression> f,
        double[] xRange,
        double[] tRange,
        List<Expression> initial,
        List<Expression> boundary,
        List<int[]> grids,
        @Default("0.1") double tolerance)
        implements Problem {
    private static final int MAX_ORDER = 100;

    public static final Kind<Pdae, Solution> KIND = Kind.builder(
                    "pdae",
                    "Solve A u_t + B u_x + C u = f on a rectangle, from its bottom and left edges.",
                    Pdae.class,
                    Solution.class)
            .sizeLimit(MAX_ORDER)
            .tag("rank-degree", "smoothly equivalent to A = diag(I, 0, I) and B = diag(J, I, 0)")
            .tag("weakly-hyperbolic", "J has Jordan blocks")
            .tag("nilpotent", "a zero block of the canonical form is strictly triangular instead")
            .tag("algebraic", "an equation has no derivatives")
            .tag("badly-scaled", "the equations or unknowns differ from 1 by many orders of magnitude")
            .build();

    /** One grid. */
    public record Mesh(Axis x, Axis t) {
        public int nodes() {
            return (x.steps() + 1) * (t.steps() + 1);
        }

        /** The column of an answer that belongs to the node (x_i, t_j). */
        public int column(int i, int j) {
            return j * (x.steps() + 1) + i;
        }
    }

    public Pdae {
        int n = a.size();
        Require.that(n >= 1 && n <= MAX_ORDER, "A must have from 1 to " + MAX_ORDER + " rows, but has " + n);
        Require.that(grids.stream().allMatch(grid -> grid.length == 2), "grids must hold pairs [nx, nt]");
        Axis x = finest("xRange", xRange, grids, 0);
        Axis t = finest("tRange", tRange, grids, 1);
        Rules.fitsMemory(
                "grids",
                n
                        * grids.stream()
                                .mapToDouble(grid -> (grid[0] + 1.0) * (grid[1] + 1.0))
                                .sum());
        requireCoefficient("A", a, n, x, t);
        requireCoefficient("B", b, n, x, t);
        requireCoefficient("C", c, n, x, t);
        Rules.functions("f", f, n, x, t);
        Rules.functions("initial", initial, n, x, Axis.NONE);
        Rules.functions("boundary", boundary, n, Axis.NONE, t);
        for (int k = 0; k < n; k++) {
            double below = initial.get(k).at(x.from(), t.from());
            double left = boundary.get(k).at(x.from(), t.from());
            Require.that(
                    Math.abs(below - left) <= 1e-8 * (1 + Math.max(Math.abs(below), Math.abs(left))),
                    "initial[" + k + "] and boundary[" + k + "] must agree at the corner, but are " + below + " and "
                            + left);
        }
        Require.tolerance(tolerance);
    }

    public Pdae withEquations(
            List<List<Expression>> a, List<List<Expression>> b, List<List<Expression>> c, List<Expression> f) {
        return new Pdae(a, b, c, f, xRange, tRange, initial, boundary, grids, tolerance);
    }

    public Pdae withTolerance(double accuracy) {
        return new Pdae(a, b, c, f, xRange, tRange, initial, boundary, grids, accuracy);
    }

    @Override
    public int size() {
        return a.size();
    }

    /** The rectangle cut into nx by nt cells. */
    public Mesh mesh(int nx, int nt) {
        return new Mesh(new Axis(xRange[0], xRange[1], nx), new Axis(tRange[0], tRange[1], nt));
    }

    /** The grids, the coarsest first. */
    public List<Mesh> meshes() {
        return grids.stream().map(grid -> mesh(grid[0], grid[1])).toList();
    }

    private static Axis finest(String name, double[] range, List<int[]> grids, int direction) {
        Require.length(name, range, 2);
        int[] counts = grids.stream().mapToInt(grid -> grid[direction]).toArray();
        Rules.nested("grids", counts);
        Axis axis = new Axis(range[0], range[1], counts[counts.length - 1]);
        Require.positive("the length of " + name, range[1] - range[0]);
        Require.that(axis.at(1) > axis.at(0), name + " is too short to tell its nodes apart");
        return axis;
    }

    private static void requireCoefficient(String name, List<List<Expression>> rows, int n, Axis x, Axis t) {
        Require.that(rows.size() == n, name + " must have " + n + " rows, but has " + rows.size());
        for (int i = 0; i < n; i++) {
            Rules.functions(name + "[" + i + "]", rows.get(i), n, x, t);
        }
    }

    /**
     * One matrix for each grid, in which the node (x_i, t_j) is column j (nx + 1) + i.
     *
     * @param order the order of the scheme on smooth problems, at least 0.5
     * @param floor a relative error that refinement does not remove, at most 1e-4
     */
    public record Solution(
            List<Matrix> u,
            @Default("1") double order,
            @Default("1e-9") double floor) {
        /** Other values with the same claims. */
        public Solution with(List<Matrix> values) {
            return new Solution(values, order, floor);
        }
    }
}
