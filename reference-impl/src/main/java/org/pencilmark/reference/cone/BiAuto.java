package org.pencilmark.reference.cone;

import java.util.List;
import java.util.SplittableRandom;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The default for {@code pareto-bi-eigen}: gives seeded starts to the Fischer-Burmeister method and then to the lattice
 * method. Its iterations are those of the last run, and its evaluations the starts.
 */
public final class BiAuto extends ReferenceSolver<ParetoBiEigen, ParetoBiEigen.Solution> {
    private final Options options;

    /** The most starts, the most steps from each, and their seed. */
    public record Options(int starts, int maxSteps, long seed) {
        public static final Options DEFAULT = new Options(100, 100, 1);
    }

    public BiAuto() {
        this(Options.DEFAULT);
    }

    public BiAuto(Options options) {
        super(ParetoBiEigen.KIND, "bi-auto", "all", "small");
        this.options = options;
    }

    @Override
    protected Answer<ParetoBiEigen.Solution> attempt(ParetoBiEigen problem) {
        BiModel model = new BiModel(problem);
        double shift = model.shift();
        SplittableRandom random = new SplittableRandom(options.seed());
        for (int start = 1; start <= options.starts(); start++) {
            double[] z = model.randomStart(random);
            for (NewtonMethod method : List.of(NewtonMethod.SEMISMOOTH_FB, NewtonMethod.LATTICE_PROJECTION)) {
                Answer<ParetoBiEigen.Solution> answer = model.run(method, shift, z, options.maxSteps());
                if (answer.isSolved()) {
                    return answer.withEvaluations(start);
                }
            }
        }
        return Answer.gaveUp("has found no solution from " + options.starts() + " starts");
    }
}
