package org.pencilmark.api.polynomial;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Default;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/** The matrix polynomial C of degree d - 1 with C(X_i) = Y_i at d nodes. It exists if their Vandermonde matrix is nonsingular. */
public record BlockInterpolation(
        List<Matrix> nodes,
        List<Matrix> values,
        @Default("right") Side side,
        @Default("1e-10") double tolerance) implements Problem {
    public static final Kind<BlockInterpolation, Solution> KIND = Polynomials.withCommonTags(
                    Kind.builder(
                            "block-interpolation",
                            "Find the matrix polynomial that takes given values at matrix nodes.",
                            BlockInterpolation.class,
                            Solution.class),
                    problem -> Stream.concat(problem.nodes.stream(), problem.values.stream())
                            .toList())
            .tag("nested-regular", "the Vandermonde matrix of the first k nodes is nonsingular, for every k")
            .build();

    public BlockInterpolation {
        nodes = Polynomials.blocks("nodes", nodes, 1);
        values = List.copyOf(values);
        Require.that(
                values.size() == nodes.size(), "values must hold " + nodes.size() + " matrices, one for each node");
        Require.order("values", values, nodes.get(0).rows());
        Require.tolerance(tolerance);
    }

    public BlockInterpolation(List<Matrix> nodes, List<Matrix> values, Side side) {
        this(nodes, values, side, Polynomials.DEFAULT_TOLERANCE);
    }

    public BlockInterpolation withTolerance(double accuracy) {
        return new BlockInterpolation(nodes, values, side, accuracy);
    }

    @Override
    public int size() {
        return nodes.get(0).rows();
    }

    /** C_0 to C_(d-1). */
    public record Solution(List<Matrix> coefficients) {}
}
