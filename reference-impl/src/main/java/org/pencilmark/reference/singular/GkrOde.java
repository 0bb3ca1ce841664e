package org.pencilmark.reference.singular;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.singular.BlockStructure;

/**
 * The lower bound on mu of Guglielmi, Rehman and Kressner (2016): a gradient flow on Delta, inside Newton's method on
 * its size epsilon, drives an eigenvalue of I - epsilon M Delta to zero.
 *
 * <p>The bound comes with its perturbation and is always valid, but it is only locally the best.
 */
public final class GkrOde extends MuSolver {
    private static final int MAX_NEWTON_STEPS = 30;
    private static final double NEARLY_SINGULAR = 1e-5;

    private final Starts starts;

    public GkrOde() {
        this(Starts.DEFAULT);
    }

    public GkrOde(Starts starts) {
        super("gkr-ode", "all", "all");
        this.starts = starts;
    }

    @Override
    Answer<Solution> bound(StructuredSingularValue problem) {
        UnitPerturbations set = new UnitPerturbations(BlockStructure.of(problem));
        GradientFlow flow = new GradientFlow(problem.m(), set);
        Certificates found = new Certificates(problem);
        if (set.structure().hasRealBlock()) {
            searchWithRealBlocks(problem.m(), set, flow, found);
        } else {
            // Epsilon only scales the eigenvalues, and a complex factor turns any of them to 1: no outer iteration.
            for (Matrix start : starts.of(problem.m(), set)) {
                Sensitivity peak = flow.outwards(start);
                found.offer(peak.delta(), peak.lambda());
            }
        }
        return found.answer().after(flow.steps());
    }

    /** The upper bound gives an epsilon that is too small, a good start, and a reason to stop early. */
    private void searchWithRealBlocks(Matrix m, UnitPerturbations set, GradientFlow flow, Certificates found) {
        DScaling.Scaled scaled = DScaling.minimize(m, set.structure());
        Svd top = Svd.thin(scaled.matrix());
        List<Matrix> all = new ArrayList<>(starts.of(m, set));
        all.add(
                0,
                set.extremeTowards(
                        Frobenius.outer(Complex.ONE, top.v().column(0), top.u().column(0))));
        for (Matrix start : all) {
            if (meets(found, scaled.norm())) {
                return;
            }
            boolean leansLeft = Sensitivity.of(m, start, lambda -> Math.abs(lambda.re()))
                            .lambda()
                            .re()
                    < 0;
            grow(leansLeft ? start.negate() : start, scaled.norm(), flow, found);
        }
    }

    /** Damped Newton steps on epsilon, for the distance zeta from 1 to the spectrum of epsilon M Delta. */
    private static void grow(Matrix start, double upper, GradientFlow flow, Certificates found) {
        Matrix delta = start;
        double epsilon = 1 / (1.05 * upper);
        for (int k = 0; k < MAX_NEWTON_STEPS; k++) {
            Sensitivity nearest = flow.towards(delta, 1 / epsilon, found::isNegligible);
            Sensitivity real = flow.ontoRealAxis(nearest);
            found.offer(real.delta(), real.lambda());
            delta = nearest.delta();
            Complex shortfall = Complex.ONE.minus(nearest.lambda().times(epsilon));
            double zeta = shortfall.abs();
            double slope = Frobenius.dot(nearest.gradient(shortfall), delta);
            if (zeta <= NEARLY_SINGULAR || slope <= 0 || meets(found, upper)) {
                return;
            }
            epsilon += Math.min(0.9 * zeta / slope, epsilon);
        }
    }

    private static boolean meets(Certificates found, double upper) {
        return found.lower() >= (1 - 1e-8) * upper;
    }
}
