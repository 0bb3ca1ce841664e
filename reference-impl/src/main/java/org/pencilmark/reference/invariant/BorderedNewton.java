package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.invariant.MatrixFunction;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Stack;
import org.pencilmark.linalg.invariant.Tall;

/**
 * Newton's method on an invariant pair of any minimality index: the step of Beyn and Thümmler, carried over to a split
 * form. In a Schur basis of Lambda it solves for one column (H_j, D_j) of the correction at a time, with one bordered
 * factorization each. It converges quadratically if the pair shares no eigenvalue with the rest of the spectrum.
 */
final class BorderedNewton {
    private static final int MOST_STEPS = 20;

    private BorderedNewton() {}

    /** The left side of an equation sum of M_i X f_i(Lambda), as both the problem and its normalization have. */
    private record Equation(List<Matrix> matrices, List<MatrixFunction> functions) {
        Matrix sum(Function<MatrixFunction, Matrix> image) {
            return IntStream.range(0, matrices.size())
                    .mapToObj(i -> product(matrices.get(i), image.apply(functions.get(i))))
                    .reduce(Matrix::plus)
                    .orElseThrow();
        }

        /** Column j of the derivative at a pair, in the direction (H, D). */
        Matrix derivative(Pair at, Pair direction, int j) {
            return sum(f -> product(direction.x(), f.at(at.lambda()).column(j))
                    .plus(product(
                            at.x(),
                            f.derivative(at.lambda(), direction.lambda()).column(j))));
        }

        /** The coefficient of D_j in column j, where z is the diagonal entry j of Lambda. */
        Matrix border(Pair at, Complex z) {
            return sum(f -> product(at.x(), f.dividedDifference(at.lambda(), z)));
        }
    }

    /** A pair that passes the test, which is the start itself if that does. Empty if the iteration fails. */
    static Optional<Pair> polish(Pair start, StoppingTest test) {
        try {
            Pair pair = start;
            for (int step = 0; step <= MOST_STEPS && pair.isFinite(); step++) {
                Stack stack = test.stack(pair);
                pair = pair.dividedBy(stack.g());
                pair = pair.leading(Schur.complex(pair.lambda()), pair.rank());
                if (test.passes(pair)) {
                    return Optional.of(pair);
                }
                pair = corrected(pair, stack, test.form());
            }
            return Optional.empty();
        } catch (BreakdownException breakdown) {
            return Optional.empty();
        }
    }

    private static Pair corrected(Pair pair, Stack stack, SplitForm form) {
        int p = pair.rank();
        Equation problem = new Equation(
                form.matrices(),
                form.functions().stream().map(MatrixFunction::of).toList());
        List<MatrixFunction> powers = IntStream.range(0, stack.depth())
                .<MatrixFunction>mapToObj(q -> l -> MatrixFunction.power(stack.shifted(l), q))
                .toList();
        Equation normalization = new Equation(
                powers.stream()
                        .map(f -> product(pair.x(), f.at(pair.lambda())).adjoint())
                        .toList(),
                powers);
        Matrix residual = form.applyTo(form.images(pair));
        Pair step = new Pair(Matrices.zeros(form.order(), p), Matrices.zeros(p, p));
        for (int j = 0; j < p; j++) {
            Complex z = pair.lambda().at(j, j);
            Matrix row = IntStream.range(0, stack.depth())
                    .mapToObj(q -> normalization
                            .matrices
                            .get(q)
                            .times(powers.get(q).at(Tall.scalar(1, z)).at(0, 0)))
                    .reduce(Matrix::plus)
                    .orElseThrow();
            Bordered.Parts column = new Bordered(
                            form.at(z), problem.border(pair, z), row, normalization.border(pair, z))
                    .solve(
                            residual.column(j)
                                    .plus(problem.derivative(pair, step, j))
                                    .negate(),
                            normalization.derivative(pair, step, j).negate());
            step = new Pair(withColumn(step.x(), j, column.top()), withColumn(step.lambda(), j, column.bottom()));
        }
        return new Pair(pair.x().plus(step.x()), pair.lambda().plus(step.lambda()));
    }

    private static Matrix withColumn(Matrix a, int j, Matrix column) {
        return Matrices.sideBySide(a.columns(0, j), column, a.columns(j + 1, a.cols()));
    }
}
