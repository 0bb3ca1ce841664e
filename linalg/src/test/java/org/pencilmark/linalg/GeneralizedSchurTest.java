package org.pencilmark.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

class GeneralizedSchurTest {
    private static final int N = 9;

    private final Random random = new Random(1);

    /** The first of these pencils stalls LAPACK's real iteration. */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, -0.25})
    void aStalledIterationIsFreed(double scale) {
        Matrix a = Matrix.ofRows(new double[][] {{-1, 0, -1}, {1, -1, 0}, {0, 1, -1}})
                .times(scale);
        Matrix b = Matrices.identity(3);
        GeneralizedSchur form = GeneralizedSchur.of(a, b);

        assertThat(Blas.product(form.q(), form.s(), form.z().adjoint()).minus(a).maxAbs())
                .isLessThan(1e-14);
        assertThat(Blas.product(form.q(), form.t(), form.z().adjoint()).minus(b).maxAbs())
                .isLessThan(1e-14);
        assertThat(GeneralizedSchur.withoutBases(a, b).alpha()).isEqualTo(form.alpha());
        assertThat(GeneralizedEigenpairs.withoutVectors(a, b).alpha().size()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false"})
    void reorderingBringsTheChosenValuesFirst(boolean complexData, boolean complexForm) {
        Matrix a = gaussian(complexData);
        Matrix b = gaussian(false);
        GeneralizedSchur form = complexForm ? GeneralizedSchur.complex(a, b) : GeneralizedSchur.of(a, b);
        long inside = IntStream.range(0, N).filter(i -> isInside(form, i)).count();
        GeneralizedSchur sorted = form.reordered(i -> isInside(form, i));

        assertThat(inside).isBetween(1L, N - 1L);
        assertThat(IntStream.range(0, N)).allMatch(i -> isInside(sorted, i) == (i < inside));
        assertThat(sorted.s().isReal()).isEqualTo(!complexData && !complexForm);
        for (GeneralizedSchur each : List.of(form, sorted, sorted.triangular())) {
            assertThat(Blas.product(each.q(), each.s(), each.z().adjoint())
                            .minus(a)
                            .maxAbs())
                    .isLessThan(1e-13);
            assertThat(Blas.product(each.q(), each.t(), each.z().adjoint())
                            .minus(b)
                            .maxAbs())
                    .isLessThan(1e-13);
            assertThat(each.t()).isEqualTo(Triangular.upperPart(each.t()));
        }
    }

    @Test
    void theBasesMayBeLeftOut() {
        Matrix a = gaussian(true);
        Matrix b = gaussian(true);
        GeneralizedSchur form = GeneralizedSchur.withoutBases(a, b);
        assertThat(form.q().cols()).isZero();
        assertThat(form.s().minus(GeneralizedSchur.of(a, b).s()).maxAbs()).isLessThan(1e-12);
    }

    @Test
    void anEmptyPairHasAnEmptyForm() {
        Matrix empty = Matrices.zeros(0, 0);
        assertThat(GeneralizedSchur.of(empty, empty)
                        .reordered(i -> true)
                        .alpha()
                        .size())
                .isZero();
    }

    private static boolean isInside(GeneralizedSchur form, int i) {
        return form.alpha().get(i).abs() < form.beta().get(i).abs();
    }

    private Matrix gaussian(boolean complex) {
        return Matrix.ofComplex(
                N, N, (i, j) -> new Complex(random.nextGaussian(), complex ? random.nextGaussian() : 0));
    }
}
