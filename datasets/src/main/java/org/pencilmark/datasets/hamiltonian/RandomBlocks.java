package org.pencilmark.datasets.hamiltonian;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** Random matrices with structure, and the pieces that the family's generators build them from. */
public final class RandomBlocks {
    private RandomBlocks() {}

    /** An orthogonal symplectic matrix of order 2n, from the Haar distribution. */
    public static Matrix symplectic(Draw draw, int n) {
        Matrix z = draw.unitary(n, true);
        return Structure.completed(Matrices.stacked(z.realPart(), z.imaginaryPart()));
    }

    /** U M U', with the structure restored exactly. */
    public static Blocks similar(Blocks m, Matrix u) {
        return m.structure().of(product(u, m.matrix(), u.transpose()));
    }

    /** The Hamiltonian matrix of a control problem: Gaussian A, and G and Q of the forms BB' and CC'. */
    public static Blocks control(Draw draw) {
        int n = draw.size();
        return Structure.HAMILTONIAN.of(draw.gaussian(n, n), gram(draw, 0), gram(draw, 0));
    }

    static Blocks hidden(Draw draw, Blocks m) {
        return similar(m, symplectic(draw, m.n()));
    }

    static Blocks gaussian(Draw draw, Structure structure) {
        int n = draw.size();
        return structure.of(draw.gaussian(n, n), draw.gaussian(n, n), draw.gaussian(n, n));
    }

    static Blocks sparseIntegers(Draw draw, Structure structure) {
        int n = draw.size();
        Supplier<Matrix> block = () -> Matrix.of(n, n, (i, j) -> draw.integer(0, n) == 0 ? 2 * draw.integer(-2, 2) : 0);
        return structure.of(block.get(), block.get(), block.get());
    }

    /** The block triangular matrix with the given A and a Gaussian G. */
    static Blocks over(Draw draw, Structure structure, Matrix a) {
        return structure.of(a, draw.gaussian(a.rows(), a.rows()), a.times(0));
    }

    static Blocks blockDiagonal(Structure structure, Matrix a) {
        return structure.of(a, a.times(0), a.times(0));
    }

    static Blocks times(Blocks m, double factor) {
        return m.structure().of(m.a().times(factor), m.g().times(factor), m.q().times(factor));
    }

    /** The similarity with diag(D, D^-1). */
    static Blocks unbalanced(Blocks m, double[] d) {
        double[] inverse = Vectors.map(d, factor -> 1 / factor);
        return m.structure()
                .of(m.matrix().scaleRows(Vectors.concat(inverse, d)).scaleColumns(Vectors.concat(d, inverse)));
    }

    /** BB' + shift I, for a Gaussian B. */
    static Matrix gram(Draw draw, double shift) {
        Matrix b = draw.gaussian(draw.size(), draw.size());
        return product(b, b.transpose()).plus(Matrices.identity(draw.size()).times(shift));
    }

    /** The normal matrix of order n with blocks [-delta omega; -omega -delta], and a last block [-delta] if n is odd. */
    static Matrix modes(int n, DoubleSupplier delta, DoubleSupplier omega) {
        List<Matrix> blocks = new ArrayList<>();
        for (int i = 0; i < n; i += 2) {
            double damping = -delta.getAsDouble();
            double frequency = omega.getAsDouble();
            blocks.add(
                    i + 1 < n
                            ? Matrix.ofRows(new double[] {damping, frequency}, new double[] {-frequency, damping})
                            : Matrix.columnOf(damping));
        }
        return Matrices.blockDiagonal(blocks);
    }

    /** The eigenvalues of {@link #modes}, or of a diagonal matrix. */
    static ComplexVector eigenvaluesOfModes(Matrix a) {
        return ComplexVector.of(a.rows(), i -> new Complex(a.get(i, i), (i ^ 1) < a.rows() ? a.get(i, i ^ 1) : 0));
    }

    /** {@link #modes} with Gaussian entries of the given size above its blocks. */
    static Matrix coupled(Draw draw, Matrix modes, double size) {
        return modes.plus(Matrix.of(modes.rows(), modes.rows(), (i, j) -> i / 2 < j / 2 ? size * draw.gaussian() : 0));
    }

    /** Z A Z', for a random orthogonal Z. */
    static Matrix rotated(Draw draw, Matrix a) {
        Matrix z = draw.unitary(a.rows(), false);
        return product(z, a, z.transpose());
    }

    /** A Gaussian matrix, shifted until it is stable with a margin. */
    static Matrix stable(Draw draw) {
        Matrix a = draw.gaussian(draw.size(), draw.size());
        double abscissa = Arrays.stream(Eigen.valuesOf(a).re()).max().orElseThrow();
        return a.minus(Matrices.identity(draw.size()).times(abscissa + draw.uniform(0.1, 1)));
    }

    /** The distance of the spectrum from the imaginary axis, relative to the norm. */
    static double margin(Blocks h) {
        Matrix whole = h.matrix();
        return Arrays.stream(Eigen.valuesOf(whole).re()).map(Math::abs).min().orElseThrow() / Norms.frobenius(whole);
    }
}
