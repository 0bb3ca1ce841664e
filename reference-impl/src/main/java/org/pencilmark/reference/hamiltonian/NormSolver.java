package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.hamiltonian.FrequencyResponse;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The H-infinity norm. With R = I - D'D and F = A + B R^-1 D'C, the transfer function has the singular value 1 at the
 * frequency w exactly when iw is an eigenvalue of [F, B R^-1 B'; -C'(I + D R^-1 D')C, -F']. Other levels divide C and D.
 */
public final class NormSolver extends ReferenceSolver<HInfinityNorm, HInfinityNorm.Solution> {
    private final boolean bisects;

    private NormSolver(String id, boolean bisects) {
        super(HInfinityNorm.KIND, id, "all", "all");
        this.bisects = bisects;
    }

    /** The level-set method, which takes a few steps and also gives the frequency. */
    public static NormSolver levelSet() {
        return new NormSolver("norm-level-set", false);
    }

    /** Bisection, which takes about thirty. */
    public static NormSolver bisection() {
        return new NormSolver("norm-bisection", true);
    }

    @Override
    protected Answer<HInfinityNorm.Solution> attempt(HInfinityNorm problem) {
        int time = Math.getExponent(problem.a().maxAbs());
        int input =
                problem.b().maxAbs() == 0 ? time : Math.getExponent(problem.b().maxAbs());
        Curve curve = new Curve(
                problem.a().toDense().scalb(-time),
                problem.b().toDense().scalb(-input),
                problem.c().toDense().scalb(input - time),
                problem.feedthrough().toDense());
        if (!bisects) {
            return curve.levelSets(problem.tolerance())
                    .map(best -> new HInfinityNorm.Solution(best.value(), Math.scalb(best.frequency(), time)));
        }
        double lower = curve.at(Double.POSITIVE_INFINITY);
        double upper = 2 * curve.bestGuess().value();
        while (upper > 0 && curve.reaches(upper)) {
            lower = upper;
            upper *= 2;
        }
        return curve.bisection(lower, upper, problem.tolerance(), Double.MIN_NORMAL)
                .map(HInfinityNorm.Solution::new);
    }

    private static final class Curve extends FrequencyCurve {
        private final Matrix a;
        private final Matrix b;
        private final Matrix c;
        private final Matrix d;
        private final FrequencyResponse response;

        Curve(Matrix a, Matrix b, Matrix c, Matrix d) {
            super(1);
            this.a = a;
            this.b = b;
            this.c = c;
            this.d = d;
            response = new FrequencyResponse(a, b, c, d);
        }

        @Override
        double at(double frequency) {
            return response.gain(frequency);
        }

        /** Balancing does not even out the two off-diagonal blocks, and lightly damped systems need that. */
        @Override
        Blocks levelMatrix(double level) {
            Matrix output = c.dividedBy(level);
            Matrix through = d.dividedBy(level);
            Lu r = Lu.of(Matrices.identity(b.cols()).minus(Blas.adjointProduct(through, through)));
            Matrix feedback = r.solve(Blas.adjointProduct(through, output));
            Blocks h = Structure.HAMILTONIAN.of(
                    a.plus(product(b, feedback)),
                    product(b, r.solve(b.transpose())),
                    Blas.adjointProduct(output, output.plus(product(through, feedback)))
                            .negate());
            if (!Double.isFinite(level) || !h.matrix().isFinite()) {
                throw new BreakdownException("the level matrix overflows");
            }
            return h.weighted(h.evenWeight());
        }

        /** The n evenly spaced frequencies show a transfer function that is not zero, wherever its zeros lie. */
        @Override
        DoubleStream guesses() {
            int n = a.rows();
            double fastest = response.poles().asColumn().maxAbs();
            return Stream.of(
                            DoubleStream.of(0, Double.POSITIVE_INFINITY),
                            Arrays.stream(response.poles().im()).filter(im -> im > 0),
                            IntStream.rangeClosed(1, n).mapToDouble(k -> fastest * k / n))
                    .flatMapToDouble(Function.identity());
        }
    }
}
