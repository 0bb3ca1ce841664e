package org.pencilmark.reference.hamiltonian;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.hamiltonian.Blocks;

/**
 * A singular value as an even function of frequency, whose best value is sought. It takes a level at the frequency w
 * exactly when iw is an eigenvalue of a Hamiltonian matrix.
 */
abstract class FrequencyCurve {
    private static final int MAX_LEVELS = 60;

    /** Levels closer than this, relatively, cannot be told apart. */
    private static final double FINEST = 1e-14;

    /** A multiple imaginary eigenvalue may leave the axis by this share of its modulus. */
    private static final double NEAR_AXIS = 1e-6;

    /** 1 if the largest value is sought, and -1 for the least. */
    private final int sense;

    /** A point of the curve. */
    record Point(double frequency, double value) {}

    FrequencyCurve(int sense) {
        this.sense = sense;
    }

    abstract double at(double frequency);

    abstract Blocks levelMatrix(double level);

    /** Frequencies near which the best value is likely. */
    abstract DoubleStream guesses();

    Point bestGuess() {
        return best(guesses());
    }

    /**
     * The level-set method (Boyd and Balakrishnan 1990; Bruinsma and Steinbuch 1990): the curve beats a level between two of
     * its crossings. It converges quadratically.
     */
    Answer<Point> levelSets(double tolerance) {
        Point best = bestGuess();
        for (int steps = 1; steps <= MAX_LEVELS; steps++) {
            double level = best.value * (1 + sense * Math.max(tolerance / 2, FINEST));
            Point next = level == 0 ? best : best(between(Urv.balancedEigenvaluesOf(levelMatrix(level))));
            if (!beats(next.value, level)) {
                return Answer.solved(beats(next.value, best.value) ? next : best)
                        .after(steps);
            }
            best = next;
        }
        return Answer.gaveUp("has not converged in " + MAX_LEVELS + " steps");
    }

    /** Bisection (Byers 1988; Boyd, Balakrishnan and Kabamba 1989), down to a relative and an absolute width. */
    Answer<Double> bisection(double lowest, double highest, double tolerance, double resolution) {
        double lower = lowest;
        double upper = highest;
        int steps = 0;
        for (; upper - lower > Math.max(tolerance, FINEST) * upper + resolution; steps++) {
            double middle = lower / 2 + upper / 2;
            if (reaches(middle) == (sense > 0)) {
                lower = middle;
            } else {
                upper = middle;
            }
        }
        return Answer.solved(lower / 2 + upper / 2).after(steps);
    }

    /** A simple crossing has a real part of exactly 0. Multiple ones may not, and are confirmed on the curve itself. */
    boolean reaches(double level) {
        ComplexVector values = Urv.balancedEigenvaluesOf(levelMatrix(level));
        return Spectra.touchesAxis(values) || beats(best(between(values)).value, level);
    }

    /** The arithmetic and geometric means of neighbouring crossings, of which 0 counts as one. */
    private static DoubleStream between(ComplexVector eigenvalues) {
        double[] crossings = Stream.concat(Stream.of(Complex.ZERO), eigenvalues.stream())
                .filter(z -> Math.abs(z.re()) <= NEAR_AXIS * z.abs())
                .mapToDouble(z -> Math.abs(z.im()))
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, crossings.length)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(
                        (crossings[i - 1] + crossings[i]) / 2, Math.sqrt(crossings[i - 1] * crossings[i])));
    }

    private Point best(DoubleStream frequencies) {
        return frequencies
                .distinct()
                .mapToObj(frequency -> new Point(frequency, at(frequency)))
                .reduce(new Point(0, -sense * Double.POSITIVE_INFINITY), (a, b) -> beats(b.value, a.value) ? b : a);
    }

    private boolean beats(double value, double other) {
        return sense * value > sense * other;
    }
}
