package org.pencilmark.conformance.periodic;

import static org.pencilmark.conformance.periodic.PeriodicSchurJudge.BACKWARD;
import static org.pencilmark.conformance.periodic.PeriodicSchurJudge.DETERMINANT;
import static org.pencilmark.conformance.periodic.PeriodicSchurJudge.FORWARD;
import static org.pencilmark.conformance.periodic.SchurFormChecks.DIAGONAL;
import static org.pencilmark.conformance.periodic.SchurFormChecks.FORM;
import static org.pencilmark.conformance.periodic.SchurFormChecks.ORTHOGONALITY;
import static org.pencilmark.conformance.periodic.SchurFormChecks.RESIDUAL;
import static org.pencilmark.conformance.periodic.SchurFormChecks.SELECTION;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.PeriodicSchur.Solution;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Lu;

/** Mistakes of periodic eigenvalue solvers that the judge must catch. */
final class PeriodicSchurFaults {
    static final List<Fault<PeriodicSchur, Solution>> ALL = List.of(
            Fault.misreading("the product is formed", BACKWARD, PeriodicSchurFaults::formed),
            Fault.misreading("factors in the opposite order", BACKWARD, PeriodicSchurFaults::oppositeOrder),
            Fault.misreading("signatures ignored", DETERMINANT, p -> new PeriodicSchur(p.factors())),
            values("eigenvalues pass through a double", FORWARD, z -> Wide.of(z.toComplex())),
            values("infinity reported as 0", FORWARD, z -> z.equals(Wide.INFINITY) ? Wide.ZERO : z),
            list(
                    "a value twice and another missing",
                    CharacteristicCheck.COMPLETENESS,
                    v -> v.set(0, v.get(v.size() - 1))),
            list("a swap not applied to the eigenvalues", DIAGONAL, Collections::reverse),
            Fault.damaging(
                    "zeros that the shapes force counted as core",
                    Check.SHAPE,
                    (p, s) -> s.withEigenvalues(Stream.concat(
                                    s.eigenvalues().stream(),
                                    Collections.nCopies(p.size() - s.beta().length, Wide.ZERO).stream())
                            .toList())),
            form(
                    "Q_k and Q_(k+1) exchanged for an inverted factor",
                    RESIDUAL,
                    (p, t, q) -> recompute(p, t, q, true, Matrix::adjoint)),
            form("transpose without conjugate", RESIDUAL, (p, t, q) -> recompute(p, t, q, false, Matrix::transpose)),
            form("rounding noise under the diagonal", FORM, (p, t, q) -> recompute(p, t, q, false, Matrix::adjoint)),
            form("a small factor accurate only relative to the largest", RESIDUAL, (p, t, q) -> {
                double noise =
                        EPS * t.stream().mapToDouble(Matrix::maxAbs).max().orElseThrow();
                t.replaceAll(a ->
                        a.plus(Matrix.of(a.rows(), a.cols(), (i, j) -> i == 0 && j == a.cols() - 1 ? noise : 0)));
            }),
            form(
                    "a swap applied to T but not to Q",
                    RESIDUAL,
                    (p, t, q) -> q.replaceAll(z -> product(z, mixing(z.rows())))),
            form("bases in single precision", ORTHOGONALITY, (p, t, q) -> q.replaceAll(z -> z.times(1 + 1e-7))),
            form("a real pair left in a 2 x 2 block", FORM, (p, t, q) -> mix(p, t, q, true)),
            form("two quasi-triangular factors", FORM, (p, t, q) -> mix(p, t, q, false)),
            new Fault<>(
                    "no reordering",
                    SELECTION,
                    (p, sound) -> sound.apply(p).map(right -> {
                        Solution unordered = sound.apply(new PeriodicSchur(p.factors(), p.signs()).withVectors())
                                .orElseThrow();
                        return right.selected() == null ? right : unordered.withSelected(right.selected());
                    })));

    /** Spoils the lists T and Q in place. */
    @FunctionalInterface
    private interface FormDamage {
        void apply(PeriodicSchur problem, List<Matrix> t, List<Matrix> q);
    }

    private PeriodicSchurFaults() {}

    private static Fault<PeriodicSchur, Solution> values(String name, Check check, UnaryOperator<Wide> damage) {
        return list(name, check, values -> values.replaceAll(damage));
    }

    private static Fault<PeriodicSchur, Solution> list(String name, Check check, Consumer<List<Wide>> damage) {
        return Fault.damaging(name, check, (problem, right) -> {
            List<Wide> values = new ArrayList<>(right.eigenvalues());
            if (!values.isEmpty()) {
                damage.accept(values);
            }
            return right.withEigenvalues(values);
        });
    }

    private static Fault<PeriodicSchur, Solution> form(String name, Check check, FormDamage damage) {
        return Fault.damaging(name, check, (problem, right) -> {
            if (right.t() == null || right.q() == null || !problem.isSquare() || problem.size() < 2) {
                return right;
            }
            List<Matrix> t = new ArrayList<>(right.t());
            List<Matrix> q = new ArrayList<>(right.q());
            damage.apply(problem, t, q);
            return right.withForm(t, q);
        });
    }

    private static PeriodicSchur formed(PeriodicSchur problem) {
        if (!problem.isSquare() || problem.needsForm()) {
            return problem;
        }
        int[] signs = problem.signs();
        Matrix formed = Matrices.identity(problem.size());
        for (int k = 0; k < signs.length; k++) {
            Matrix a = problem.factors().get(k);
            formed = product(signs[k] > 0 ? a : Lu.of(a).inverse(), formed);
        }
        return new PeriodicSchur(List.of(formed));
    }

    private static PeriodicSchur oppositeOrder(PeriodicSchur problem) {
        int p = problem.factors().size();
        return PeriodicSchurRelations.picked(problem, p, k -> p - 1 - k);
    }

    /** Computes each T_k anew from the bases. */
    private static void recompute(
            PeriodicSchur problem, List<Matrix> t, List<Matrix> q, boolean asIfPlain, UnaryOperator<Matrix> adjoint) {
        Chain chain = problem.chain();
        for (int k = 0; k < t.size(); k++) {
            Matrix left = q.get(asIfPlain ? chain.wrap(k + 1) : chain.rowSpace(k));
            t.set(
                    k,
                    product(
                            adjoint.apply(left),
                            problem.factors().get(k),
                            q.get(asIfPlain ? k : chain.columnSpace(k))));
        }
    }

    /** Rotates the first two coordinates of space 0, which leaves a true decomposition that is not triangular there. */
    private static void mix(PeriodicSchur problem, List<Matrix> t, List<Matrix> q, boolean singleFactor) {
        if ((t.size() == 1) != singleFactor || !problem.isReal()) {
            return;
        }
        Chain chain = problem.chain();
        Matrix z = mixing(problem.size());
        q.set(0, product(q.get(0), z));
        for (int k = 0; k < t.size(); k++) {
            Matrix left = chain.rowSpace(k) == 0 ? Blas.adjointProduct(z, t.get(k)) : t.get(k);
            t.set(k, chain.columnSpace(k) == 0 ? product(left, z) : left);
        }
    }

    private static Matrix mixing(int n) {
        return Matrices.blockDiagonal(
                Matrix.ofRows(new double[] {0.6, -0.8}, new double[] {0.8, 0.6}), Matrices.identity(n - 2));
    }
}
