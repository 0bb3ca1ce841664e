package org.pencilmark.datasets.periodic;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** A product of upper triangular factors. Its eigenvalues and their conditions are known, and survive being hidden. */
record TriangularProduct(List<Matrix> factors, int[] signatures) {
    /** Stands for the condition of a multiple eigenvalue. */
    private static final double UNBOUNDED = 1e300;

    /** The same product in random unitary bases. */
    PeriodicSchur hidden(Draw draw, boolean complex) {
        Chain chain = visible().chain();
        List<Matrix> bases = Stream.generate(() -> draw.unitary(order(), complex))
                .limit(factors.size())
                .toList();
        return new PeriodicSchur(
                IntStream.range(0, factors.size())
                        .mapToObj(k -> product(
                                bases.get(chain.rowSpace(k)),
                                factors.get(k),
                                bases.get(chain.columnSpace(k)).adjoint()))
                        .toList(),
                signatures);
    }

    PeriodicSchur visible() {
        return new PeriodicSchur(factors, signatures);
    }

    List<Wide> eigenvalues() {
        Chain chain = visible().chain();
        return IntStream.range(0, order())
                .mapToObj(i -> chain.product(k -> Wide.of(factors.get(k).at(i, i))))
                .toList();
    }

    PeriodicSchurExpected expected() {
        List<Wide> values = eigenvalues();
        return PeriodicSchurExpected.of(
                values, Vectors.of(order(), i -> values.get(i).isOrdinary() ? condition(i) : 0));
    }

    private int order() {
        return factors.get(0).rows();
    }

    /** The sum over the factors of |T| |y| |x| / |t_ii|, for the periodic eigenvectors whose entries i are 1. */
    private double condition(int i) {
        int n = order();
        TriangularProduct mirrored = new TriangularProduct(
                factors.stream()
                        .map(t -> Matrix.ofComplex(n, n, (row, column) -> t.at(n - 1 - column, n - 1 - row)))
                        .toList(),
                Arrays.stream(signatures).map(s -> -s).toArray());
        Chain chain = visible().chain();
        try {
            double[] right = eigenvectorLengths(i);
            double[] left = mirrored.eigenvectorLengths(n - 1 - i);
            double sum = IntStream.range(0, factors.size())
                    .mapToDouble(k -> Norms.frobenius(factors.get(k))
                            / factors.get(k).at(i, i).abs()
                            * left[chain.rowSpace(k)]
                            * right[chain.columnSpace(k)])
                    .sum();
            return sum < UNBOUNDED ? sum : UNBOUNDED;
        } catch (BreakdownException multiple) {
            return UNBOUNDED;
        }
    }

    /** Solves T_k x = t_ii x' upwards, where x and x' lie in the column and row spaces of T_k. Each row is a cyclic system. */
    private double[] eigenvectorLengths(int i) {
        int p = factors.size();
        Chain chain = visible().chain();
        Matrix[] entries = new Matrix[i + 1];
        entries[i] = Matrix.columnOf(Vectors.filled(p, 1));
        for (int r = i - 1; r >= 0; r--) {
            int row = r;
            Matrix system = Matrix.ofComplex(p, p, (k, space) -> {
                Matrix t = factors.get(k);
                return (space == chain.rowSpace(k) ? t.at(i, i) : Complex.ZERO)
                        .minus(space == chain.columnSpace(k) ? t.at(row, row) : Complex.ZERO);
            });
            ComplexVector known = ComplexVector.of(
                    p,
                    k -> IntStream.rangeClosed(row + 1, i)
                            .mapToObj(j -> factors.get(k).at(row, j).times(entries[j].at(chain.columnSpace(k), 0)))
                            .reduce(Complex.ZERO, Complex::plus));
            entries[row] = Lu.of(system).solve(known.asColumn());
        }
        return Norms.ofColumns(Matrices.sideBySide(entries).transpose());
    }
}
