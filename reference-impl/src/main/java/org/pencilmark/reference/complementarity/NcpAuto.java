package org.pencilmark.reference.complementarity;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.linalg.Vectors;

/**
 * The default for {@code ncp}: the Fischer-Burmeister Newton method from the given start, from four multiples of the
 * vector of ones and from twenty seeded points, and then the proximal method of Bnouhachem and others.
 */
public final class NcpAuto extends NcpSolver {
    private static final int RANDOM_STARTS = 20;
    private static final FischerNewton NEWTON = new FischerNewton();
    private static final ProximalMethod PROXIMAL = new ProximalMethod(ProximalMethod.Rule.BNOUHACHEM);

    public NcpAuto() {
        super("ncp-auto", "monotone & !infeasible");
    }

    @Override
    Answer<Ncp.Solution> run(NcpModel model, double[] start) {
        long iterations = 0;
        for (double[] x : starts(start, model.sigma())) {
            Answer<Ncp.Solution> answer = NEWTON.run(model, x);
            iterations += answer.iterations().orElse(0);
            if (answer.isSolved()) {
                return answer.after(iterations);
            }
        }
        Answer<Ncp.Solution> last = PROXIMAL.run(model, start);
        return last.isSolved()
                ? last.after(iterations + last.iterations().orElse(0))
                : Answer.gaveUp("none of its starts and methods found a solution");
    }

    private static List<double[]> starts(double[] given, double unit) {
        List<double[]> starts = new ArrayList<>();
        starts.add(given);
        DoubleStream.of(1, 10, 0.1, 100).forEach(size -> starts.add(Vectors.filled(given.length, size * unit)));
        SplittableRandom random = new SplittableRandom(0);
        for (int k = 0; k < RANDOM_STARTS; k++) {
            starts.add(Vectors.of(given.length, i -> unit * StrictMath.pow(10, random.nextDouble(-2, 2))));
        }
        return starts;
    }
}
