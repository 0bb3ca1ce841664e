package org.pencilmark.reference.polynomial;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** The {@link Conversions} that give solvents, as solvers of problems that say what {@code given} holds. */
public final class SolventConversion extends SolventSolver {
    private final Function<Solvent, List<Matrix>> conversion;

    private SolventConversion(String id, String accepts, Function<Solvent, List<Matrix>> conversion) {
        super(id, accepts, "separated");
        this.conversion = conversion;
    }

    /** Turns the given factors into a complete set of solvents. */
    public static SolventConversion fromFactors() {
        return new SolventConversion("factors-to-solvents", "from-factors & !large", problem -> {
            List<Matrix> factors = requireNonNull(problem.given());
            return problem.side() == Side.RIGHT
                    ? Conversions.rightSolventsOfFactors(factors)
                    : Conversions.leftSolventsOfFactors(problem.coefficients().get(problem.degree()), factors);
        });
    }

    /** Takes each solvent to the other side by itself. */
    public static SolventConversion sideSwitch() {
        return new SolventConversion(
                "side-switch",
                "from-other-side & !large",
                switching((p, solvents) -> solvents.stream()
                        .map(right -> Conversions.leftSolventOf(p, right))
                        .toList()));
    }

    /** Takes a complete set to the other side. */
    public static SolventConversion sideSwitchByVandermonde() {
        return new SolventConversion(
                "side-switch-vandermonde", "from-other-side & d-solvents", switching(Conversions::leftSolventsOf));
    }

    private static Function<Solvent, List<Matrix>> switching(
            BiFunction<MatrixPolynomial, List<Matrix>, List<Matrix>> rightToLeft) {
        return problem -> {
            Side from = problem.side().other();
            return from.onTheRight(rightToLeft.apply(
                    new MatrixPolynomial(from.onTheRight(problem.coefficients())),
                    from.onTheRight(requireNonNull(problem.given()))));
        };
    }

    @Override
    Answer<List<Matrix>> find(Equation equation, Solvent problem) {
        return Answer.solved(problem.side().onTheRight(conversion.apply(problem)));
    }
}
