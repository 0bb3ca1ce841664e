package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.conformance.hamiltonian.HamiltonianJudge.ANGLE;
import static org.pencilmark.conformance.hamiltonian.HamiltonianJudge.AXIS;
import static org.pencilmark.conformance.hamiltonian.HamiltonianJudge.INVARIANCE;
import static org.pencilmark.conformance.hamiltonian.HamiltonianJudge.ISOTROPY;
import static org.pencilmark.conformance.hamiltonian.HamiltonianJudge.ORTHONORMALITY;
import static org.pencilmark.conformance.hamiltonian.HamiltonianJudge.STABLE;
import static org.pencilmark.conformance.hamiltonian.StructureChecks.BACKWARD;
import static org.pencilmark.conformance.hamiltonian.StructureChecks.COMPLETENESS;
import static org.pencilmark.conformance.hamiltonian.StructureChecks.FORM;
import static org.pencilmark.conformance.hamiltonian.StructureChecks.FORWARD;
import static org.pencilmark.conformance.hamiltonian.StructureChecks.ORTHOGONALITY;
import static org.pencilmark.conformance.hamiltonian.StructureChecks.PAIRING;
import static org.pencilmark.conformance.hamiltonian.StructureChecks.RESIDUAL;
import static org.pencilmark.conformance.hamiltonian.StructureChecks.SYMPLECTICITY;
import static org.pencilmark.linalg.Blas.product;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Schur;

/** Mistakes of Hamiltonian and skew-Hamiltonian eigenvalue solvers that the judge must catch. */
final class EigenFaults {
    private static final List<Mistake> OF_BOTH = List.of(
            values("pairs that agree only to rounding", PAIRING, (m, v) -> Eigen.valuesOf(m)),
            values("n eigenvalues instead of 2n", Check.SHAPE, (m, v) -> ComplexVector.of(v.size() / 2, v::get)),
            values(
                    "one pair twice and another missing",
                    COMPLETENESS,
                    (m, v) -> ComplexVector.of(v.size(), i -> v.get(i % (v.size() / 2) == 1 ? i - 1 : i))),
            values("small eigenvalues from the square", BACKWARD, EigenFaults::fromSquare),
            values(
                    "overflow in a product",
                    Check.FINITE,
                    (m, v) -> v.map(z -> Complex.of(z.abs() * z.abs()).isFinite() ? z : z.times(z))),
            values("single precision", FORWARD, (m, v) -> v.map(z -> new Complex((float) z.re(), (float) z.im()))),
            form(
                    "U = [X, JX]",
                    SYMPLECTICITY,
                    (m, u) -> u.scaleColumns(SymplecticQrFaults.secondHalfNegated(u.rows() / 2)),
                    (m, u, s) -> s),
            form("a basis in single precision", ORTHOGONALITY, (m, u) -> u.times(1 + 1e-7), (m, u, s) -> s),
            form("U' returned for U", RESIDUAL, (m, u) -> u.transpose(), (m, u, s) -> s),
            form("rounding noise left in S", FORM, (m, u) -> u, (m, u, s) -> product(u.transpose(), m, u)));

    private static final List<Mistake> OF_HAMILTONIAN = List.of(
            values(
                    "an imaginary eigenvalue with a real part of 1e-17",
                    AXIS,
                    (m, v) -> v.map(z -> z.re() == 0 ? new Complex(1e-17, z.im()) : z)),
            basis("an invariant basis that is not isotropic", ISOTROPY, m -> unstructuredBasis(m, -1)),
            basis("an isotropic basis that is not invariant", INVARIANCE, m -> isotropic(unstructuredBasis(m, -1))),
            basis("the unstable subspace", STABLE, m -> unstructuredBasis(m, 1)),
            basis("the stable subspace of the transpose", ANGLE, m -> unstructuredBasis(m.transpose(), -1)),
            basis(
                    "a basis that is not normalized",
                    ORTHONORMALITY,
                    m -> unstructuredBasis(m, -1).times(2)));

    static final List<Fault<SkewHamiltonianEigen, SkewHamiltonianEigen.Solution>> SKEW = OF_BOTH.stream()
            .map(mistake -> Fault.<SkewHamiltonianEigen, SkewHamiltonianEigen.Solution>damaging(
                    mistake.name, mistake.check, (p, s) -> {
                        HamiltonianEigen.Solution spoiled = mistake.damage.apply(
                                p.blocks().matrix(), new HamiltonianEigen.Solution(s.eigenvalues(), s.u(), s.s()));
                        return new SkewHamiltonianEigen.Solution(spoiled.eigenvalues(), spoiled.u(), spoiled.s());
                    }))
            .toList();

    static final List<Fault<HamiltonianEigen, HamiltonianEigen.Solution>> HAMILTONIAN = Stream.concat(
                    OF_BOTH.stream(), OF_HAMILTONIAN.stream())
            .map(mistake -> Fault.<HamiltonianEigen, HamiltonianEigen.Solution>damaging(
                    mistake.name,
                    mistake.check,
                    (p, s) -> mistake.damage.apply(p.blocks().matrix(), s)))
            .toList();

    /** Spoils a right solution, given the whole matrix. The Hamiltonian record has the fields of both kinds. */
    private record Mistake(
            String name,
            Check check,
            BiFunction<Matrix, HamiltonianEigen.Solution, HamiltonianEigen.Solution> damage) {}

    /** Gives a wrong S. */
    @FunctionalInterface
    private interface FormDamage {
        Matrix apply(Matrix m, Matrix u, Matrix s);
    }

    private EigenFaults() {}

    private static Mistake values(String name, Check check, BiFunction<Matrix, ComplexVector, ComplexVector> damage) {
        return new Mistake(
                name,
                check,
                (m, s) -> new HamiltonianEigen.Solution(damage.apply(m, s.eigenvalues()), s.x(), s.u(), s.s()));
    }

    private static Mistake form(String name, Check check, BinaryOperator<Matrix> ofBasis, FormDamage ofForm) {
        return new Mistake(
                name,
                check,
                (m, s) -> s.u() == null || s.s() == null
                        ? s
                        : new HamiltonianEigen.Solution(
                                s.eigenvalues(), ofBasis.apply(m, s.u()), ofForm.apply(m, s.u(), s.s())));
    }

    private static Mistake basis(String name, Check check, UnaryOperator<Matrix> method) {
        return new Mistake(
                name,
                check,
                (m, s) -> s.x() == null ? s : new HamiltonianEigen.Solution(s.eigenvalues(), method.apply(m)));
    }

    /** Replaces each value by the nearest root of an eigenvalue of the formed square. */
    private static ComplexVector fromSquare(Matrix m, ComplexVector right) {
        List<Complex> roots = Eigen.valuesOf(product(m, m)).stream()
                .flatMap(mu -> Stream.of(mu.sqrt(), mu.sqrt().negate()))
                .toList();
        return right.map(z -> Collections.min(
                roots, Comparator.comparingDouble(root -> root.minus(z).abs())));
    }

    /** The basis from gees for the eigenvalues whose real parts have a sign. */
    private static Matrix unstructuredBasis(Matrix m, int sign) {
        Schur schur = Schur.of(m);
        return schur.reordered(i -> sign * schur.values().get(i).re() > 0).q().columns(0, m.rows() / 2);
    }

    private static Matrix isotropic(Matrix x) {
        int n = x.cols();
        Matrix z = Qr.of(Matrix.complex(x.block(0, n, 0, n), x.block(n, 2 * n, 0, n)))
                .q();
        return Matrices.stacked(z.realPart(), z.imaginaryPart());
    }
}
