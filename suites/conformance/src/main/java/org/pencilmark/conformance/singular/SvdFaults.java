package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.singular.SvdJudge.ONE_SIDED;
import static org.pencilmark.conformance.singular.SvdJudge.ORDER;
import static org.pencilmark.conformance.singular.SvdJudge.ORTHOGONAL_U;
import static org.pencilmark.conformance.singular.SvdJudge.ORTHOGONAL_V;
import static org.pencilmark.conformance.singular.SvdJudge.RESIDUAL;
import static org.pencilmark.conformance.singular.SvdJudge.SPAN;
import static org.pencilmark.conformance.singular.SvdJudge.VALUES;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.SingularValues.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** Mistakes of singular value solvers that the judge must catch. */
final class SvdFaults {
    static final List<Fault<SingularValues, Solution>> ALL = List.of(
            Fault.answering("values from A'A", VALUES, problem -> Answer.solved(new Solution(fromGram(problem.a())))),
            values(
                    "a list cut at the rank",
                    Check.SHAPE,
                    s -> Arrays.stream(s).filter(x -> x > 1e-13 * s[0]).toArray()),
            values("a negative value", ORDER, s -> Vectors.of(s.length, i -> i == s.length - 1 ? -s[i] : s[i])),
            values("smallest first", ORDER, s -> Vectors.select(s, Orders.ascending(s))),
            values("squares that overflow", Check.FINITE, s -> Vectors.map(s, x -> Math.sqrt(x * x))),
            values("squares that underflow", VALUES, s -> Vectors.map(s, x -> x < 1 ? Math.sqrt(x * x) : x)),
            spoiling("U = A V / s", ORTHOGONAL_U, (a, svd) -> new Solution(svd.s(), dividedImage(a, svd), svd.v())),
            right("V transposed", RESIDUAL, v -> v.isSquare() ? v.adjoint() : v),
            right("V not conjugated", RESIDUAL, Matrix::conjugate),
            right(
                    "a zero vector",
                    ORTHOGONAL_V,
                    v -> v.scaleColumns(Vectors.of(v.cols(), j -> j < v.cols() - 1 ? 1 : 0))),
            right("a repeated vector", ORTHOGONAL_V, v -> v.selectColumns(new int[v.cols()])),
            spoiling(
                    "V alone, in another order",
                    ONE_SIDED,
                    (a, svd) -> new Solution(svd.s(), null, svd.v().selectColumns(Orders.ascending(svd.s())))),
            spoiling(
                    "U alone, not conjugated",
                    ONE_SIDED,
                    (a, svd) -> new Solution(svd.s(), svd.u().conjugate(), null)),
            spoiling(
                    "V alone, tilted into the null space",
                    SPAN,
                    (a, svd) -> new Solution(svd.s(), null, tilted(a, svd.v()))));

    private SvdFaults() {}

    private static Fault<SingularValues, Solution> values(String name, Check check, UnaryOperator<double[]> mistake) {
        return Fault.damaging(name, check, (problem, right) -> new Solution(mistake.apply(right.s())));
    }

    private static Fault<SingularValues, Solution> right(String name, Check check, UnaryOperator<Matrix> mistake) {
        return spoiling(name, check, (a, svd) -> new Solution(svd.s(), svd.u(), mistake.apply(svd.v())));
    }

    /** The decomposition is LAPACK's, since a sound solver need not return vectors. */
    private static Fault<SingularValues, Solution> spoiling(
            String name, Check check, BiFunction<Matrix, Svd, Solution> mistake) {
        return Fault.answering(
                name, check, problem -> Answer.solved(mistake.apply(problem.a(), Svd.thin(problem.a()))));
    }

    private static double[] fromGram(Matrix a) {
        Matrix tall = a.rows() < a.cols() ? a.adjoint() : a;
        double[] squares = HermitianEigen.valuesOf(adjointProduct(tall, tall));
        return Vectors.of(squares.length, i -> Math.sqrt(Math.max(0, squares[squares.length - 1 - i])));
    }

    private static Matrix dividedImage(Matrix a, Svd svd) {
        return product(a, svd.v()).scaleColumns(Vectors.map(svd.s(), s -> s == 0 ? 0 : 1 / s));
    }

    /** An angle of 1e-8 changes no length or inner product beyond rounding. */
    private static Matrix tilted(Matrix a, Matrix v) {
        if (v.isSquare()) {
            return v;
        }
        Matrix nullVector = Svd.full(a).v().column(a.cols() - 1);
        return Matrices.sideBySide(v.column(0).plus(nullVector.times(1e-8)), v.columns(1, v.cols()));
    }
}
