package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.function.BiFunction;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.QuadraticFamily;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;

/**
 * The curve of invariant pairs of a path problem, with Newton's method for reaching it. Eigenvalues are measured in a
 * unit of their own size, and s in lengths of the path, so that no step depends on the scale of the data.
 */
final class Branch {
    private static final int STEPS_FROM_A_START = 20;
    private static final int STEPS_FROM_A_PREDICTION = 8;

    private final InvariantPairPath problem;
    private final BiFunction<BartelsStewart, BartelsStewart.Sides, Displacement> linearSolver;
    private final int unit;
    private final QuadraticFamily family;
    private final double scale;

    /**
     * A point of the curve, with [X; X L] orthonormal.
     *
     * @param tangent of length 1
     * @param equations linearized at this point
     * @param chord its distance from the point before
     * @param corrections how many Newton steps it took
     */
    record Point(Pair pair, double s, Displacement tangent, BartelsStewart equations, double chord, int corrections) {}

    private record Corrected(Pair pair, double s, Displacement total, int steps) {}

    Branch(InvariantPairPath problem, BiFunction<BartelsStewart, BartelsStewart.Sides, Displacement> linearSolver) {
        this.problem = problem;
        this.linearSolver = linearSolver;
        unit = unitOf(problem);
        family = QuadraticFamily.of(problem.a(), problem.b(), problem.c(), unit);
        scale = Math.scalb(Schur.valuesOf(problem.lambda0()).asColumn().maxAbs(), -unit);
    }

    /** The exponent of the start's largest eigenvalue, or of how far it must move by the end if that is more. */
    private static int unitOf(InvariantPairPath problem) {
        Pair start = new Pair(problem.x0(), problem.lambda0()).balanced();
        SplitForm end = QuadraticFamily.of(problem).at(problem.s()[problem.s().length - 1]);
        double misfit = Tall.norm(end.applyTo(end.images(start)));
        double linear = Tall.norm(product(end.matrices().get(1), start.x()));
        double quadratic = Tall.norm(product(end.matrices().get(2), start.x()));
        double move = 2 * misfit / (linear + Math.hypot(linear, 2 * Math.sqrt(quadratic) * Math.sqrt(misfit)));
        double size = Math.max(start.eigenvalues().asColumn().maxAbs(), Double.isFinite(move) ? move : 0);
        return size == 0 ? 0 : Math.getExponent(size);
    }

    /** A pair of the problem, in the unit of this curve. */
    Pair scaled(Pair given) {
        return new Pair(given.x(), given.lambda().scalb(-unit)).balanced();
    }

    Pair unscaled(Pair pair) {
        return new Pair(pair.x(), pair.lambda().scalb(unit));
    }

    /** Whether a pair is good enough to report. */
    boolean holds(Pair pair, double s) {
        return new StoppingTest(family.at(s), Complex.ZERO, scale, problem.tolerance()).passes(pair);
    }

    /** The point near an approximate pair at a fixed s, facing along the path. */
    Point settle(Pair guess, double s) {
        Pair start = guess.dividedBy(factorOf(guess));
        Displacement forward = Displacement.forward(start);
        return pointAt(correct(start, s, start, forward, STEPS_FROM_A_START), forward, 0);
    }

    /** Predicts along the tangent, and corrects at right angles to it. */
    Point advance(Point from, double delta) {
        return advance(from, delta, from.s + delta * from.tangent.mu() * problem.span(), from.tangent);
    }

    /** Predicts along the tangent as far as a station, and corrects there. */
    Point land(Point from, double station) {
        return advance(from, distance(from, station), station, Displacement.forward(from.pair));
    }

    /** How far along the tangent a value of s lies. */
    double distance(Point from, double s) {
        return (s - from.s) / problem.span() / from.tangent.mu();
    }

    private Point advance(Point from, double delta, double s, Displacement normal) {
        Corrected next =
                correct(from.tangent.times(delta).appliedTo(from.pair), s, from.pair, normal, STEPS_FROM_A_PREDICTION);
        if (next.total.norm()
                > 0.2 * delta
                        + Math.max(1e-6, problem.tolerance())
                                * new Displacement(from.pair.x(), from.pair.lambda(), 0).norm()) {
            throw new BreakdownException("the corrector strays from the prediction");
        }
        return pointAt(
                next, from.tangent, from.tangent.times(delta).plus(next.total).norm());
    }

    private Corrected correct(Pair predicted, double start, Pair anchor, Displacement normal, int maxSteps) {
        boolean fixed = normal.h().maxAbs() == 0 && normal.d().maxAbs() == 0;
        Matrix anchorY = product(anchor.x(), anchor.lambda());
        Matrix predictedY = product(predicted.x(), predicted.lambda());
        Corrected now = new Corrected(predicted, start, normal.times(0), 0);
        double lastLength = Double.POSITIVE_INFINITY;
        while (true) {
            Pair pair = now.pair;
            SplitForm form = family.at(now.s);
            List<Matrix> images = form.images(pair);
            Matrix residual = form.applyTo(images);
            // Where C vanishes, so does every term at a zero eigenvalue; hence the floor.
            double allowed = problem.tolerance() * form.weight(images) + EPS * EPS * form.norm(1);
            if (now.steps > 0
                    && Tall.norm(residual) <= allowed / 10
                    && lastLength <= Math.sqrt(Math.sqrt(problem.tolerance()))) {
                return now;
            }
            Matrix offset = adjointProduct(anchor.x(), predicted.x().minus(pair.x()))
                    .plus(adjointProduct(anchorY, predictedY.minus(images.get(1))));
            Displacement step = linearSolver.apply(
                    new BartelsStewart(form, pair, anchor),
                    new BartelsStewart.Sides(drift(now.s, pair), normal, residual.negate(), offset, 0));
            if (!(step.norm() < lastLength) || now.steps == maxSteps) {
                if (Tall.norm(residual) <= allowed) {
                    return now;
                }
                throw new BreakdownException("the corrector does not converge");
            }
            lastLength = step.norm();
            now = new Corrected(
                    step.appliedTo(pair),
                    fixed ? start : now.s + step.mu() * problem.span(),
                    now.total.plus(step),
                    now.steps + 1);
        }
    }

    /** Normalizes a corrected pair, and finds the tangent that continues an earlier one. */
    private Point pointAt(Corrected corrected, Displacement earlier, double chord) {
        Matrix g = factorOf(corrected.pair);
        Pair pair = corrected.pair.dividedBy(g);
        Pair carried = new Pair(earlier.h(), earlier.d()).dividedBy(g);
        BartelsStewart equations = new BartelsStewart(family.at(corrected.s), pair, pair);
        Displacement tangent = linearSolver.apply(
                equations,
                new BartelsStewart.Sides(
                        drift(corrected.s, pair),
                        new Displacement(carried.x(), carried.lambda(), earlier.mu()),
                        pair.x().times(0),
                        pair.lambda().times(0),
                        1));
        if (!Double.isFinite(tangent.norm())) {
            throw new BreakdownException("the curve has no tangent");
        }
        return new Point(pair, corrected.s, tangent.times(1 / tangent.norm()), equations, chord, corrected.steps);
    }

    private Matrix drift(double s, Pair pair) {
        return family.drift(s, pair).times(problem.span());
    }

    /** The triangular factor of [X; X L], with a positive diagonal so that it varies smoothly. */
    private static Matrix factorOf(Pair pair) {
        Matrix r = Qr.of(Matrices.stacked(pair.x(), product(pair.x(), pair.lambda())))
                .r();
        return r.scaleRows(Vectors.map(r.diagonal().re(), Math::signum));
    }
}
