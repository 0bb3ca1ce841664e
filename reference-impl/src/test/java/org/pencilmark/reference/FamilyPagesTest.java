package org.pencilmark.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.reference.invariant.BlockIteration;
import org.pencilmark.reference.invariant.BlockIteration.Method;
import org.pencilmark.reference.periodic.PeriodicForm;

/** The calls that the families' pages print. */
class FamilyPagesTest {
    @Test
    void anInvariantPairHoldsTheEigenvaluesNearestToTheTarget() {
        List<Matrix> matrices =
                List.of(Matrix.of(8, 8, (i, j) -> i == j ? i + 1 : 0), Matrix.of(8, 8, (i, j) -> i == j ? -1 : 0));
        List<ScalarFunction> functions = ScalarFunction.monomials(1);
        Complex target = Complex.ZERO;

        var pair = new BlockIteration(Method.BLOCK_NEWTON)
                .solve(new InvariantPair(matrices, functions, target, 5))
                .orElseThrow();

        assertThat(IntStream.range(0, 5)
                        .mapToDouble(i -> pair.lambda().at(i, i).re())
                        .sum())
                .isCloseTo(1 + 2 + 3 + 4 + 5, within(1e-9));
    }

    @Test
    void reorderingBringsAnEigenvectorOfTheProductToTheFront() {
        Matrix triangle = Matrix.of(4, 4, (i, j) -> i <= j ? j + 1 : 0);
        List<Matrix> factors = List.of(triangle, triangle);
        int[] signatures = {1, 1};

        var schur = PeriodicForm.squared(new PeriodicSchur(factors, signatures)).schur();
        Matrix basis = schur.reordered(i -> i == 3).form().q().get(0); // the fourth eigenvalue's subspace comes first

        double root = Math.sqrt(schur.eigenvalues().get(3).toComplex().re());
        for (int row = 0; row < 4; row++) {
            double image = 0;
            for (int j = 0; j < 4; j++) {
                image += triangle.get(row, j) * basis.get(j, 0);
            }
            assertThat(image).isCloseTo(root * basis.get(row, 0), within(1e-12));
        }
    }
}
