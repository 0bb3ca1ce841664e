package org.pencilmark.reference.hamiltonian;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.linalg.Norms;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Newton's method alone (Kleinman 1968), from the first multiple of I that stabilizes. With G and Q positive semidefinite
 * it converges from any such start, at last quadratically. One Lyapunov equation a step.
 */
public final class RiccatiNewton extends ReferenceSolver<Riccati, Riccati.Solution> {
    private static final int MAX_STEPS = 80;
    private static final int DOUBLINGS = 10;
    private static final double SMALL_STEP = 1e-13;

    /** A step below this share of X that is no smaller than the last is made of rounding errors. */
    private static final double ROUNDING_STEP = 1e-8;

    public RiccatiNewton() {
        super(Riccati.KIND, "newton", "all", "stable & !(indefinite | badly-scaled | near-axis)");
    }

    @Override
    protected Answer<Riccati.Solution> attempt(Riccati problem) {
        RiccatiEquation equation = RiccatiEquation.of(problem, problem.blocks().evenWeight());
        Optional<Matrix> start = start(equation);
        if (start.isEmpty()) {
            return Answer.gaveUp("no multiple of I is a stabilizing start");
        }
        Matrix x = start.get();
        double previous = Double.POSITIVE_INFINITY;
        for (int steps = 1; steps <= MAX_STEPS; steps++) {
            Matrix correction = equation.newtonStep(x, equation.residual(x));
            x = x.plus(correction);
            double step = Norms.one(correction);
            if (step <= SMALL_STEP * Norms.one(x) || (step >= previous && step <= ROUNDING_STEP * Norms.one(x))) {
                return equation.answer(x).after(steps);
            }
            previous = step;
        }
        return Answer.gaveUp("has not converged in " + MAX_STEPS + " steps");
    }

    private static Optional<Matrix> start(RiccatiEquation equation) {
        Blocks h = equation.h();
        double unit = (h.a().maxAbs() == 0 ? 1 : Norms.frobenius(h.a())) / Norms.frobenius(h.g());
        return DoubleStream.concat(
                        DoubleStream.of(0), IntStream.rangeClosed(0, DOUBLINGS).mapToDouble(k -> Math.scalb(unit, k)))
                .filter(Double::isFinite)
                .mapToObj(Matrices.identity(h.n())::times)
                .filter(equation::isStabilizedBy)
                .findFirst();
    }
}
