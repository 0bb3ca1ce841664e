package org.pencilmark.reference.textbook;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.textbook.Singularity;

/**
 * What the methods for {@code linear-system} share. A and each column of b are scaled by powers of two, a singular A is
 * turned away, and the residual of a square system is tested.
 */
abstract class SystemSolver extends TextbookSolver<LinearSystem, LinearSystem.Solution> {
    SystemSolver(Promise promise) {
        super(LinearSystem.KIND, promise);
    }

    /** Solves a problem whose data are dense and of about the size 1. */
    abstract Answer<Matrix> solveScaled(LinearSystem problem);

    @Override
    final Answer<LinearSystem.Solution> run(LinearSystem problem) {
        if (isTested() && !problem.leastSquares() && Singularity.isExact(problem.a())) {
            return Answer.noSolution();
        }
        int exponent = Scales.exponent(problem.a());
        int[] shifts = Arrays.stream(Norms.columnMaxima(problem.b()))
                .mapToInt(size -> Math.getExponent(size) - exponent)
                .toArray();
        LinearSystem unit = problem.withData(
                Scales.normalized(problem.a()), problem.b().toDense().scaleColumns(Scales.ofColumns(problem.b())));
        Answer<Matrix> answer = tested(
                solveScaled(unit),
                x -> unit.leastSquares() || new ResidualBound(unit.a(), unit).excess(x, unit.b()) <= 1);
        Predicate<Matrix> isLost = x -> IntStream.range(0, x.cols()).anyMatch(j -> !survives(x.column(j), shifts[j]));
        if (answer.solution().filter(isLost).isPresent()) {
            return Answer.gaveUp(OUT_OF_RANGE);
        }
        return answer.map(x -> new LinearSystem.Solution(
                Matrix.ofComplex(x.rows(), x.cols(), (i, j) -> x.at(i, j).scalb(shifts[j]))));
    }
}
