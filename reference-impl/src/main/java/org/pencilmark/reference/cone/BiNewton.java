package org.pencilmark.reference.cone;

import java.util.SplittableRandom;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.reference.ReferenceSolver;

/**
 * A Newton-type method for the bivariate problem of Adly and Rammal (2013), from one seeded start. It treats (x, y) as
 * one vector, with an eigenvalue and a unit length for each block. No guarantee; one dense LU a step.
 */
public final class BiNewton extends ReferenceSolver<ParetoBiEigen, ParetoBiEigen.Solution> {
    private final Options options;

    /** The parameters of a run. */
    public record Options(NewtonMethod method, int maxSteps, long seed) {
        public Options(NewtonMethod method) {
            this(method, 100, 1);
        }
    }

    public BiNewton(NewtonMethod method) {
        this(new Options(method));
    }

    public BiNewton(Options options) {
        super(ParetoBiEigen.KIND, "bi-" + options.method().id(), "all", "none");
        this.options = options;
    }

    @Override
    protected Answer<ParetoBiEigen.Solution> attempt(ParetoBiEigen problem) {
        BiModel model = new BiModel(problem);
        return model.run(
                options.method(),
                options.method() == NewtonMethod.LATTICE_PROJECTION ? model.shift() : 0,
                model.randomStart(new SplittableRandom(options.seed())),
                options.maxSteps());
    }
}
