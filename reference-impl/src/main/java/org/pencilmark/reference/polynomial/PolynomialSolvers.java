package org.pencilmark.reference.polynomial;

import java.util.List;
import org.pencilmark.api.Solver;
import org.pencilmark.api.polynomial.Side;

/** The solvers of the polynomial family, with each kind's default first. */
public final class PolynomialSolvers {
    private PolynomialSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of(
                new CompanionSolvent(),
                CompanionSolvent.byLatentVectors(),
                new PowerIteration(PowerIteration.Method.BERNOULLI),
                new PowerIteration(PowerIteration.Method.BLOCK_POWER),
                new LocalIteration(LocalIteration.Method.NEWTON),
                new LocalIteration(LocalIteration.Method.NEWTON_SCHUR),
                new LocalIteration(LocalIteration.Method.BROYDEN),
                new LocalIteration(LocalIteration.Method.FIXED_STEP),
                SolventConversion.fromFactors(),
                SolventConversion.sideSwitch(),
                SolventConversion.sideSwitchByVandermonde(),
                new SchurDeflation(),
                IterativeDeflation.bernoulli(),
                IterativeDeflation.newton(),
                IterativeDeflation.broyden(),
                new QuotientDifference(Side.RIGHT),
                new QuotientDifference(Side.LEFT),
                new SolventsToFactors(),
                new EvaluationInterpolation(),
                new Interpolator(Interpolator.Method.VANDERMONDE),
                new Interpolator(Interpolator.Method.LAGRANGE),
                new Interpolator(Interpolator.Method.NEWTON));
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of(
                new Leverrier(Leverrier.Form.DIRECT),
                new Leverrier(Leverrier.Form.COMPANION),
                new Leverrier(Leverrier.Form.DESCRIPTOR),
                LatentPairs.secondCompanion(),
                LatentPairs.viaSolvents());
    }
}
