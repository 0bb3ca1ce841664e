package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.Truncation;

/** The book's small routines, which answer no kind of problem by themselves. */
public final class Routines {
    private Routines() {}

    /** Wedderburn's A - A x y* A / (y* A x), whose rank is one less than that of A. */
    public static Matrix reduceRank(Matrix a, Matrix x, Matrix y) {
        Matrix image = product(a, x);
        return a.minus(product(image, Lu.of(adjointProduct(y, image)).solve(adjointProduct(y, a))));
    }

    /** The inverse of A + U V* from that of A, by the formula of Sherman, Morrison and Woodbury. */
    public static Matrix updateInverse(Matrix inverse, Matrix u, Matrix v) {
        Matrix image = product(inverse, u);
        Matrix capacitance = Matrices.identity(u.cols()).plus(adjointProduct(v, image));
        return inverse.minus(product(image, Lu.of(capacitance).solve(adjointProduct(v, inverse))));
    }

    /** The orthogonal projector onto the range of A. */
    public static Matrix projector(Matrix a) {
        Matrix basis = Truncation.of(a).u();
        return product(basis, basis.adjoint());
    }

    /**
     * Nonlinear Gauss-Seidel: sets each x_i = g_i(x) in turn, until a sweep moves x by at most the given step.
     *
     * @param solvedFor g_i, which is equation i solved for x_i
     */
    public static Answer<double[]> gaussSeidel(
            List<ToDoubleFunction<double[]>> solvedFor, double[] start, double step, Budget budget) {
        record Sweep(double[] x, double moved) {}
        UnaryOperator<Sweep> sweep = last -> {
            double[] x = last.x.clone();
            Arrays.setAll(x, i -> solvedFor.get(i).applyAsDouble(x));
            return new Sweep(x, Vectors.norm(Vectors.minus(x, last.x)));
        };
        return budget.iterate(new Sweep(start, Double.POSITIVE_INFINITY), sweep, last -> last.moved / step)
                .map(Sweep::x);
    }
}
