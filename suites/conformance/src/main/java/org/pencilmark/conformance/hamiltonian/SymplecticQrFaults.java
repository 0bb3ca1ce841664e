package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.api.hamiltonian.SymplecticQr;
import org.pencilmark.api.hamiltonian.SymplecticQr.Solution;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Vectors;

/** Mistakes in a symplectic QR factorization that the judge must catch. */
final class SymplecticQrFaults {
    static final List<Fault<SymplecticQr, Solution>> ALL = List.of(
            Fault.damaging("Q = [X, JX]", SymplecticQrJudge.SYMPLECTICITY, (p, s) -> {
                double[] signs = secondHalfNegated(p.size());
                return new Solution(s.q().scaleColumns(signs), s.r().scaleRows(signs));
            }),
            Fault.answering("an ordinary QR factorization", SymplecticQrJudge.SYMPLECTICITY, p -> {
                Qr qr = Qr.of(p.a());
                int k = p.a().cols();
                return Answer.solved(new Solution(
                        qr.fullQ(), Matrices.stacked(qr.r(), Matrices.zeros(2 * p.size() - k, k))));
            }),
            Fault.damaging("Gram-Schmidt", SymplecticQrJudge.ORTHOGONALITY, SymplecticQrFaults::gramSchmidt),
            Fault.damaging("a nonzero diagonal in the bottom half of R", SymplecticQrJudge.FORM, (p, s) -> {
                Matrix j = Structure.timesJ(Matrices.identity(2 * p.size()));
                return new Solution(product(s.q(), j), Blas.adjointProduct(j, s.r()));
            }),
            Fault.damaging(
                    "a small column accurate only relative to the largest",
                    SymplecticQrJudge.RESIDUAL,
                    (p, s) -> new Solution(
                            s.q(),
                            s.r().plus(Matrix.of(
                                    s.r().rows(), s.r().cols(), (i, j) -> i == 0 ? EPS * p.a().maxAbs() : 0)))));

    private SymplecticQrFaults() {}

    static double[] secondHalfNegated(int n) {
        return Vectors.of(2 * n, i -> i < n ? 1 : -1);
    }

    /** Classical Gram-Schmidt against the columns so far and their images under J. The right Q supplies the other columns. */
    private static Solution gramSchmidt(SymplecticQr problem, Solution right) {
        Matrix x = Matrices.zeros(2 * problem.size(), 0);
        for (int j = 0; j < problem.a().cols(); j++) {
            Matrix known = Structure.completed(x);
            Matrix column = problem.a().column(j);
            x = Matrices.sideBySide(
                    x, Norms.withUnitColumns(column.minus(product(known, Blas.adjointProduct(known, column)))));
        }
        Matrix q = Structure.completed(Matrices.sideBySide(x, right.q().columns(x.cols(), problem.size())));
        return new Solution(q, Blas.adjointProduct(q, problem.a()));
    }
}
