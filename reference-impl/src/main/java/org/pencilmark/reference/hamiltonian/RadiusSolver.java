package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.reference.ReferenceSolver;

/** The stability radius. The level a is a singular value of A - iwI exactly when iw is an eigenvalue of [A -aI; aI -A']. */
public final class RadiusSolver extends ReferenceSolver<StabilityRadius, StabilityRadius.Solution> {
    private final boolean bisects;

    private RadiusSolver(String id, boolean bisects) {
        super(StabilityRadius.KIND, id, "all", "all");
        this.bisects = bisects;
    }

    /** The level-set method, which takes a few steps and also gives the frequency. */
    public static RadiusSolver levelSet() {
        return new RadiusSolver("radius-level-set", false);
    }

    /** Byers's bisection, which takes about thirty. */
    public static RadiusSolver bisection() {
        return new RadiusSolver("radius-bisection", true);
    }

    @Override
    protected Answer<StabilityRadius.Solution> attempt(StabilityRadius problem) {
        int exponent = Math.getExponent(problem.a().maxAbs());
        Matrix a = problem.a().toDense().scalb(-exponent);
        Curve curve = new Curve(a);
        if (bisects) {
            return curve.bisection(
                            0,
                            Norms.frobenius(a.plus(a.transpose())) / 2,
                            problem.tolerance(),
                            EPS * Norms.frobenius(a))
                    .map(radius -> new StabilityRadius.Solution(Math.scalb(radius, exponent)));
        }
        return curve.levelSets(problem.tolerance())
                .map(best -> new StabilityRadius.Solution(
                        Math.scalb(best.value(), exponent), Math.scalb(best.frequency(), exponent)));
    }

    private static final class Curve extends FrequencyCurve {
        private final Matrix a;

        Curve(Matrix a) {
            super(-1);
            this.a = a;
        }

        @Override
        double at(double frequency) {
            return Svd.smallest(Algebra.shifted(a, new Complex(0, frequency)));
        }

        @Override
        Blocks levelMatrix(double level) {
            Matrix shift = Matrices.identity(a.rows()).times(level);
            return Structure.HAMILTONIAN.of(a, shift.negate(), shift);
        }

        /** Each value costs an SVD, so only the eigenvalue nearest to the axis is tried. */
        @Override
        DoubleStream guesses() {
            Complex nearest = Eigen.valuesOf(a).stream()
                    .min(Comparator.comparingDouble(z -> Math.abs(z.re())))
                    .orElseThrow();
            return DoubleStream.of(0, Math.abs(nearest.im()));
        }
    }
}
