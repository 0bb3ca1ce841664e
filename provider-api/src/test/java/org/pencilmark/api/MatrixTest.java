package org.pencilmark.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.pencil.StandardEigen;

class MatrixTest {
    private static Matrix mostlyZero(Random random) {
        return Matrix.ofComplex(4, 3, (i, j) -> new Complex(random.nextInt(3) - 1, random.nextInt(4) == 0 ? 2 : 0));
    }

    @Property(seed = "1")
    void sparseAndDenseStorageAgree(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix a = mostlyZero(random);
        Matrix b = mostlyZero(random).toSparse();
        List<UnaryOperator<Matrix>> operations = List.of(
                Matrix::adjoint,
                Matrix::abs,
                x -> x.minus(b),
                x -> x.times(new Complex(2, -3)),
                x -> x.select(new int[] {3, 0, 3}, new int[] {2, 1}),
                x -> Matrices.blockDiagonal(x, b),
                x -> Matrices.stacked(b, x));
        for (UnaryOperator<Matrix> operation : operations) {
            Matrix sparse = operation.apply(a.toSparse());
            assertThat(sparse.isSparse()).isTrue();
            assertThat(sparse).isEqualTo(operation.apply(a));
        }
        assertThat(a.realPart().toSparse().times(new double[] {1, 2, 3}))
                .isEqualTo(a.realPart().transpose().transposeTimes(new double[] {1, 2, 3}));
    }

    @Test
    void repeatedSparseEntriesAreSummed() {
        SparseBuilder builder = new SparseBuilder(2, 2);
        builder.add(1, 0, 2);
        builder.add(0, 1, 1);
        builder.add(1, 0, 3);
        assertThat(builder.build().toRows()).isEqualTo(new double[][] {{0, 1}, {5, 0}});
    }

    @Test
    void aComplexMatrixDoesNotPassForItsRealPart() {
        Matrix a = Matrices.identity(2).times(Complex.I);
        assertThatThrownBy(a::toRows).hasMessageContaining("complex");
        assertThat(a.times(Complex.I).isReal()).isTrue();
    }

    @Test
    void vectorsDivideEntryByEntryAndJoin() {
        ComplexVector alpha = ComplexVector.real(6).concat(ComplexVector.of(List.of(Complex.I)));
        assertThat(alpha.dividedBy(ComplexVector.real(3, 2)))
                .isEqualTo(ComplexVector.of(new double[] {2, 0}, new double[] {0, 0.5}));
        assertThatThrownBy(() -> alpha.dividedBy(ComplexVector.real(1))).hasMessage("the lengths 2 and 1 differ");
    }

    @Test
    void aProblemNamesTheEntryThatIsNotFinite() {
        assertThatThrownBy(() -> new StandardEigen(Matrices.diagonal(1, Double.NaN)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessage("A[1][1] must be finite, but is NaN");
    }
}
