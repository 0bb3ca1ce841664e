package org.pencilmark.reference.polynomial;

import java.util.List;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.SpectralFactors;

/** Deflation in which an iteration finds each solvent. */
public final class IterativeDeflation extends FactorSolver {
    private final Function<SpectralFactors, Deflation.Finder> finder;

    private IterativeDeflation(
            String id, String accepts, String mustSolve, Function<SpectralFactors, Deflation.Finder> finder) {
        super(id, accepts, mustSolve);
        this.finder = finder;
    }

    /** Finds each factor by Bernoulli's iteration. */
    public static IterativeDeflation bernoulli() {
        PowerIteration method = new PowerIteration(PowerIteration.Method.BERNOULLI);
        return new IterativeDeflation(
                "bernoulli-deflation",
                "order-any | order-dominant | order-minimal",
                "separated",
                problem -> (left, place) -> method.extreme(left, problem.order() == SpectralFactors.Order.MINIMAL));
    }

    /** Starts from 0.01 and -0.01 in every entry, by turns. The order of its factors is a matter of chance. */
    public static IterativeDeflation newton() {
        return local("newton-deflation", LocalIteration.Method.NEWTON);
    }

    /** Starts each factor from I / 10. The order of its factors is a matter of chance. */
    public static IterativeDeflation broyden() {
        return local("broyden-deflation", LocalIteration.Method.BROYDEN);
    }

    private static IterativeDeflation local(String id, LocalIteration.Method method) {
        LocalIteration iteration = new LocalIteration(method);
        return new IterativeDeflation(
                id,
                "!large",
                "none",
                problem -> (left, place) ->
                        iteration.from(iteration.defaultStart(problem.size(), place % 2 == 0 ? 1 : -1), left));
    }

    @Override
    Answer<List<Matrix>> find(Equation equation, SpectralFactors problem) {
        return Deflation.run(equation, finder.apply(problem));
    }
}
