package org.pencilmark.papers.cone;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.cone.ConeNewton;
import org.pencilmark.reports.Verdict;

/**
 * What came of running a Newton-type method from many seeded starts. A run succeeds if the judge passes it at 1e-6.
 *
 * @param steps the mean over the successful runs, like the seconds; NaN if there is none
 * @param falseRoots the failures of the lattice method at &lambda; = -shift
 * @param solutions the eigenvalues found, where those within 1e-6 |A| count once
 */
record Starts(double steps, double seconds, int failures, int falseRoots, int solutions) {
    private static final double TOLERANCE = 1e-6;

    static Starts of(Matrix a, ConeNewton.Options options, int count, long seed) {
        ConeNewton solver = new ConeNewton(options);
        ConeEigen problem = new ConeEigen(ConePencil.linear(a)).withTolerance(TOLERANCE);
        Case<ConeEigen> given = Case.of(ConeEigen.KIND, problem);
        Suite<ConeEigen, ConeEigen.Solution> suite = Suites.of(ConeEigen.KIND);
        SplittableRandom random = new SplittableRandom(seed);
        DoubleStream.Builder found = DoubleStream.builder();
        double steps = 0;
        double seconds = 0;
        int falseRoots = 0;
        for (int k = 0; k < count; k++) {
            ConeEigen started = problem.withStart(Vectors.of(a.rows(), i -> 1 - random.nextDouble()));
            long begun = System.nanoTime();
            Answer<ConeEigen.Solution> answer = solver.solve(started);
            long ended = System.nanoTime();
            if (suite.judge(given, answer, false).verdict() == Verdict.PASS) {
                found.add(answer.orElseThrow().lambda());
                steps += (double) answer.iterations().orElseThrow();
                seconds += (ended - begun) / 1e9;
            } else if (answer.message().contains("false root")) {
                falseRoots++;
            }
        }
        double[] values = found.build().sorted().toArray();
        double apart = TOLERANCE * Norms.infinity(a);
        int solutions = (int) IntStream.range(0, values.length)
                .filter(k -> k == 0 || values[k] - values[k - 1] > apart)
                .count();
        return new Starts(steps / values.length, seconds / values.length, count - values.length, falseRoots, solutions);
    }
}
