package org.pencilmark.api.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

class DynamicsInputTest {
    private static final Matrix I = Matrices.identity(2);
    private static final ComplementaritySystem SYSTEM =
            new ComplementaritySystem(I, I, I, I, 1, new double[2], 2, 4, 8);

    private static void refuses(ThrowingCallable building, String message) {
        assertThatThrownBy(building).isInstanceOf(InvalidProblemException.class).hasMessageContaining(message);
    }

    private static List<Expression> functions(String... texts) {
        return Arrays.stream(texts).map(Expression::parse).toList();
    }

    private static Pdae wave(String initial, String boundary, int finest) {
        List<List<Expression>> one = List.of(functions("1"));
        double[] unit = {0, 1};
        return new Pdae(
                one,
                one,
                one,
                functions("0"),
                unit,
                unit,
                functions(initial),
                functions(boundary),
                List.of(new int[] {2, 2}, new int[] {4, 4}, new int[] {finest, finest}),
                0.1);
    }

    @Test
    void aSystemNamesWhatIsWrongWithIt() {
        refuses(() -> SYSTEM.withGrids(1, 2, 4), "at least 3");
        refuses(() -> SYSTEM.withGrids(1, 2, 4, 6), "6 follows 4");
        refuses(() -> SYSTEM.withGrids(0, 2, 4, 8), "T must be positive");
        refuses(() -> SYSTEM.withGrids(1, 2, 4, 1 << 30), "beyond the limit");
        refuses(
                () -> SYSTEM.withForcing(functions("0", "1/(t - 0.125)"), SYSTEM.offset()),
                "f[1] must be finite, but is Infinity at t = 0.125");
        refuses(() -> SYSTEM.withForcing(SYSTEM.forcing(), functions("x", "0")), "g[0] must not depend on x");
        refuses(() -> SYSTEM.withFree(2), "indices below 2");
        refuses(
                () -> SYSTEM.withFree(0).withSelection(ComplementaritySystem.Selection.LEAST_ELEMENT),
                "does not go with free");
        refuses(
                () -> SYSTEM.withMatrices(I, I, I, Matrix.of(2, 2, (i, j) -> 1))
                        .withSelection(ComplementaritySystem.Selection.LEAST_ELEMENT),
                "no positive entry");
    }

    @Test
    void endConditionsMustBeIndependentInAnyUnits() {
        Matrix dependent = Matrix.ofRows(new double[] {1, 0.1}, new double[] {3, 0.3});
        refuses(
                () -> SYSTEM.withEnds(new ComplementaritySystem.Ends(dependent, dependent, new double[2])),
                "must have rank 2");
        Matrix scaled = Matrix.ofRows(new double[] {1, 1e-40}, new double[] {1e50, -1e10});
        assertThat(SYSTEM.withEnds(new ComplementaritySystem.Ends(scaled, I.times(0), new double[2]))
                        .x0())
                .isNull();
    }

    @Test
    void aPdaeNamesWhatIsWrongWithIt() {
        refuses(() -> wave("x + 1", "t", 8), "must agree at the corner");
        refuses(() -> wave("t", "t", 8), "initial[0] must not depend on t");
        refuses(() -> wave("x", "t", 1 << 20), "beyond the limit");
        assertThat(wave("x", "t", 8).meshes().get(2).nodes()).isEqualTo(81);
    }
}
