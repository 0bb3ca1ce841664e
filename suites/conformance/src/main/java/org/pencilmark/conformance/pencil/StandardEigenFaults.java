package org.pencilmark.conformance.pencil;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.conformance.pencil.SpectrumChecks.COMPLETENESS;
import static org.pencilmark.conformance.pencil.SpectrumChecks.EXPECTED;
import static org.pencilmark.conformance.pencil.SpectrumChecks.VALUE_ERROR;
import static org.pencilmark.conformance.pencil.VectorChecks.INDEPENDENCE;
import static org.pencilmark.conformance.pencil.VectorChecks.RESIDUAL;
import static org.pencilmark.conformance.pencil.VectorChecks.ZERO_VECTOR;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.api.pencil.StandardEigen.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Vectors;

/** Mistakes of eigenvalue solvers that the judge must catch. */
final class StandardEigenFaults {
    static final List<Fault<StandardEigen, Solution>> ALL = List.of(
            values(
                    "a value twice and another missing",
                    COMPLETENESS,
                    v -> ComplexVector.of(v.size(), i -> v.get(Math.max(0, i - 1)))),
            values("right values with wrong multiplicities", COMPLETENESS, StandardEigenFaults::eachDistinctInTurn),
            values(
                    "real values only",
                    Check.SHAPE,
                    v -> ComplexVector.of(v.stream().filter(Complex::isReal).toList())),
            values("imaginary parts dropped", VALUE_ERROR, v -> ComplexVector.real(v.re())),
            values("single precision", VALUE_ERROR, v -> v.map(z -> new Complex((float) z.re(), (float) z.im()))),
            values("a sign", EXPECTED, v -> v.map(Complex::negate)),
            values("an absolute threshold", VALUE_ERROR, v -> v.map(z -> z.abs() < 1e-12 ? Complex.ZERO : z)),
            values("NaN", Check.FINITE, v -> v.map(z -> Complex.of(Double.NaN))),
            Fault.misreading(
                    "scaling not undone",
                    VALUE_ERROR,
                    p -> new StandardEigen(p.a().scalb(-Math.getExponent(p.a().maxAbs())))),
            Fault.misreading("left vectors", RESIDUAL, p -> new StandardEigen(p.a().transpose())),
            vectors("conjugated vectors", RESIDUAL, (v, x) -> x.conjugate()),
            vectors(
                    "reordered vectors",
                    RESIDUAL,
                    (v, x) -> x.selectColumns(IntStream.range(0, v.size())
                            .map(j -> (j + 1) % v.size())
                            .toArray())),
            vectors(
                    "zero vectors for complex values",
                    ZERO_VECTOR,
                    (v, x) -> x.scaleColumns(Vectors.map(v.im(), im -> im == 0 ? 1 : 0))),
            vectors("real storage left packed", RESIDUAL, StandardEigenFaults::packed),
            vectors(
                    "one vector for a multiple value",
                    INDEPENDENCE,
                    (v, x) -> x.selectColumns(IntStream.range(0, v.size())
                            .map(j -> firstNear(v, j))
                            .toArray())),
            Fault.damaging(
                    "a false claim of orthonormality",
                    StandardEigenJudge.ORTHONORMAL,
                    (p, s) -> new Solution(s.eigenvalues(), s.vectors(), true)),
            Fault.answering("no-solution", Check.STATUS, p -> Answer.noSolution()));

    private StandardEigenFaults() {}

    private static Fault<StandardEigen, Solution> values(
            String name, Check caughtBy, UnaryOperator<ComplexVector> damage) {
        return Fault.damaging(name, caughtBy, (p, s) -> new Solution(damage.apply(s.eigenvalues())));
    }

    private static Fault<StandardEigen, Solution> vectors(
            String name, Check caughtBy, BiFunction<ComplexVector, Matrix, Matrix> damage) {
        return Fault.damaging(
                name,
                caughtBy,
                (p, s) -> new Solution(s.eigenvalues(), damage.apply(s.eigenvalues(), requireNonNull(s.vectors()))));
    }

    /** LAPACK's real storage, in which the two columns of a conjugate pair hold the real and the imaginary part. */
    static Matrix packed(ComplexVector values, Matrix x) {
        return Matrix.of(
                x.rows(),
                x.cols(),
                (i, j) -> values.get(j).im() < 0 ? -x.at(i, j).im() : x.at(i, j).re());
    }

    private static ComplexVector eachDistinctInTurn(ComplexVector values) {
        int[] distinct = IntStream.range(0, values.size())
                .filter(j -> firstNear(values, j) == j)
                .toArray();
        return ComplexVector.of(values.size(), i -> values.get(distinct[i % distinct.length]));
    }

    private static int firstNear(ComplexVector values, int j) {
        return IntStream.rangeClosed(0, j)
                .filter(i -> values.get(i).minus(values.get(j)).abs()
                        <= 1e-14 * values.get(j).abs())
                .findFirst()
                .orElse(j);
    }
}
