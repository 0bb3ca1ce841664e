package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** Newton's correction H for P(X) = 0. With M the quotient at X, it solves sum of M_k H X^k = -P(X). */
final class NewtonStep {
    private NewtonStep() {}

    /** As one linear system, in O(n^6). */
    static Matrix byKronecker(MatrixPolynomial p, Matrix x) {
        return Kronecker.solve(
                p.quotient(x).coefficients(),
                MatrixPolynomial.powers(x, p.degree() - 1),
                p.at(x).negate());
    }

    /** With X = U S U*, the columns of K = H U follow one another by substitution, in O(n^4). */
    static Matrix bySchurForm(MatrixPolynomial p, Matrix x) {
        int n = p.order();
        MatrixPolynomial m = p.quotient(x);
        Schur schur = Schur.complex(x);
        List<Matrix> powers = MatrixPolynomial.powers(schur.t(), m.degree());
        Matrix g = product(p.accuratelyAt(x), schur.q()).negate();
        Matrix k = Matrices.zeros(n, 0);
        for (int j = 0; j < n; j++) {
            Matrix rest = g.column(j);
            for (int power = 1; power <= m.degree() && j > 0; power++) {
                rest = rest.minus(product(
                        m.coefficient(power), product(k, powers.get(power).block(0, j, j, j + 1))));
            }
            k = Matrices.sideBySide(k, Lu.of(m.at(schur.t().at(j, j))).solve(rest));
        }
        Matrix h = product(k, schur.q().adjoint());
        return p.isReal() && x.isReal() ? h.realPart() : h;
    }
}
