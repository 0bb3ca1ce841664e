package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Solution;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** The methods for A = Q R. */
public final class OrthogonalFactors extends FactorSolver {
    private final Method method;

    /** The methods. Those of Gram and Schmidt give thin factors, lose orthogonality, and return what they compute. */
    public enum Method {
        HOUSEHOLDER,
        /** Rotations of neighbouring rows, from the bottom up. */
        GIVENS,
        /** Rotella and Zambettakis (1999): one reflection for each panel. It breaks down if a panel's top is singular. */
        BLOCK_HOUSEHOLDER,
        /** Takes all parts from the given column; the loss of orthogonality is about eps times the condition squared. */
        CLASSICAL_GRAM_SCHMIDT,
        /** Takes each part from what the others have left; the loss is about eps times the condition. */
        MODIFIED_GRAM_SCHMIDT
    }

    public OrthogonalFactors(Method method) {
        super(promiseOf(method));
        this.method = method;
    }

    private static Promise promiseOf(Method method) {
        String mild = "full-rank & well-conditioned";
        return switch (method) {
            case HOUSEHOLDER -> Promise.of("householder-qr", "qr", "all");
            case GIVENS -> Promise.of("givens-qr", "qr", "all");
            case BLOCK_HOUSEHOLDER -> Promise.of("block-householder", "qr", "none");
            case CLASSICAL_GRAM_SCHMIDT -> Promise.cautionary("classical-gram-schmidt", "qr & !wide", mild);
            case MODIFIED_GRAM_SCHMIDT -> Promise.cautionary("modified-gram-schmidt", "qr & !wide", mild);
        };
    }

    @Override
    Answer<Solution> factor(Factorization problem) {
        Matrix a = problem.a();
        return Answer.solved(
                switch (method) {
                    case HOUSEHOLDER -> {
                        HouseholderQr factors = HouseholderQr.of(a);
                        yield Solution.qr(factors.q(), factors.r());
                    }
                    case GIVENS -> givens(a);
                    case BLOCK_HOUSEHOLDER -> byBlocks(a, problem.block());
                    case CLASSICAL_GRAM_SCHMIDT -> gramSchmidt(a, false);
                    case MODIFIED_GRAM_SCHMIDT -> gramSchmidt(a, true);
                });
    }

    private static Solution givens(Matrix a) {
        Tableau q = new Tableau(Matrices.identity(a.rows()));
        Tableau r = new Tableau(a);
        for (int j = 0; j < a.cols(); j++) {
            for (int i = a.rows() - 2; i >= j; i--) {
                Givens.clear(r, i, j).fromRight(q);
            }
        }
        return Solution.qr(q.toMatrix(), r.toMatrix());
    }

    private static Solution gramSchmidt(Matrix a, boolean modified) {
        List<Matrix> q = new ArrayList<>();
        Tableau r = new Tableau(Matrices.zeros(a.cols(), a.cols()));
        for (int j = 0; j < a.cols(); j++) {
            Matrix given = a.column(j);
            Matrix rest = given;
            for (int i = 0; i < j; i++) {
                r.set(i, j, Algebra.inner(q.get(i), modified ? rest : given));
                rest = rest.minus(q.get(i).times(r.at(i, j)));
            }
            if (rest.maxAbs() == 0) {
                throw new BreakdownException("column " + j + " depends on those before it");
            }
            r.set(j, j, Complex.of(Norms.frobenius(rest)));
            q.add(Columns.unit(rest));
        }
        return Solution.qr(Matrices.sideBySide(q), r.toMatrix());
    }

    private static Solution byBlocks(Matrix a, int block) {
        int m = a.rows();
        Matrix q = Matrices.identity(m);
        Matrix r = a;
        for (int k = 0; k < a.cols() && block < m - k; k += block) {
            Matrix panel = r.block(k, m, k, Math.min(k + block, a.cols()));
            Matrix v = Matrices.stacked(Matrices.zeros(k, panel.cols()), mirrorOf(panel));
            r = r.minus(product(v, adjointProduct(v, r)).times(2));
            q = q.minus(product(q, v, v.adjoint()).times(2));
        }
        Matrix reduced = r;
        return Solution.qr(
                q, Matrix.ofComplex(m, a.cols(), (i, j) -> i / block > j / block ? Complex.ZERO : reduced.at(i, j)));
    }

    /** For a panel [A1; A2] and G = A2 A1^-1, an orthonormal basis of [I + (I + G* G)^(1/2); G]. */
    private static Matrix mirrorOf(Matrix panel) {
        int width = panel.cols();
        Matrix g = Lu.of(panel.block(0, width, 0, width)).solveFromRight(panel.block(width, panel.rows(), 0, width));
        Svd svd = Svd.thin(g);
        Matrix rootLessOne = product(
                svd.v().scaleColumns(Vectors.map(svd.s(), s -> Math.hypot(1, s) - 1)),
                svd.v().adjoint());
        return Qr.of(Matrices.stacked(Matrices.identity(width).times(2).plus(rootLessOne), g))
                .q();
    }
}
