package org.pencilmark.api.hamiltonian;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The distance from a real matrix A to the nearest complex one with an imaginary eigenvalue: the least, over real w, of
 * the smallest singular value of A - iwI. A need not be stable.
 *
 * @param tolerance the relative error allowed
 */
public record StabilityRadius(
        @Key("A") Matrix a, @Default("1e-8") double tolerance) implements Problem {
    public static final Kind<StabilityRadius, Solution> KIND = Kind.builder(
                    "stability-radius",
                    "Find the distance from A to a matrix with an imaginary eigenvalue.",
                    StabilityRadius.class,
                    Solution.class)
            .tag("stable", "every eigenvalue of A has a negative real part")
            .tag("badly-scaled", "the entries are many orders of magnitude from 1")
            .build();

    public StabilityRadius {
        Structure.requireState(a);
        Require.tolerance(tolerance);
    }

    public StabilityRadius(Matrix a) {
        this(a, 1e-8);
    }

    public StabilityRadius withTolerance(double accuracy) {
        return new StabilityRadius(a, accuracy);
    }

    @Override
    public int size() {
        return a.rows();
    }

    /** The radius, and optionally a frequency w that attains it. */
    public record Solution(double radius, @Nullable Double frequency) {
        public Solution(double radius) {
            this(radius, null);
        }
    }
}
