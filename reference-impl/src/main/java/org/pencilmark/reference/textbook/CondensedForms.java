package org.pencilmark.reference.textbook;

import java.util.function.BiFunction;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Solution;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Hessenberg;

/** The forms that finitely many reflections from both sides reach. */
public final class CondensedForms extends FactorSolver {
    private final Method method;

    /** The methods. */
    public enum Method {
        HESSENBERG,
        /** The same for a Hermitian matrix, by updates of rank 2. */
        TRIDIAGONAL,
        /** The bidiagonal form. */
        GOLUB_KAHAN
    }

    public CondensedForms(Method method) {
        super(
                switch (method) {
                    case HESSENBERG -> Promise.of("householder-hessenberg", "hessenberg", "all");
                    case TRIDIAGONAL -> Promise.of("householder-tridiagonal", "hessenberg & hermitian", "all");
                    case GOLUB_KAHAN -> Promise.of("golub-kahan", "bidiagonal", "all");
                });
        this.method = method;
    }

    @Override
    public boolean preservesStructure() {
        return true;
    }

    @Override
    Answer<Solution> factor(Factorization problem) {
        if (method == Method.GOLUB_KAHAN) {
            return Answer.solved(bidiagonal(problem.a()));
        }
        Hessenberg form = method == Method.HESSENBERG ? hessenberg(problem.a()) : tridiagonal(problem.a());
        return Answer.solved(Solution.similarity(form.q(), form.h()));
    }

    static Hessenberg hessenberg(Matrix a) {
        return reduce(a, (h, t) -> h.fromRight(h.fromLeft(t)));
    }

    static Hessenberg tridiagonal(Matrix a) {
        return reduce(a, Reflector::onHermitian);
    }

    private static Hessenberg reduce(Matrix a, BiFunction<Reflector, Matrix, Matrix> similarity) {
        int n = a.rows();
        Matrix q = Matrices.identity(n);
        Matrix t = a;
        for (int k = 0; k < n - 2; k++) {
            Reflector h = Reflector.clearing(t.column(k), k + 1);
            t = similarity.apply(h, t);
            q = h.fromRight(q);
        }
        return new Hessenberg(q, Algebra.band(t, 1, a.isHermitian() ? 1 : n));
    }

    private static Solution bidiagonal(Matrix a) {
        int n = a.cols();
        Matrix u = Matrices.identity(a.rows());
        Matrix v = Matrices.identity(n);
        Matrix b = a;
        for (int k = 0; k < n; k++) {
            Reflector left = Reflector.clearing(b.column(k), k);
            b = left.fromLeft(b);
            u = left.fromRight(u);
            if (k < n - 2) {
                Reflector right = Reflector.clearing(b.selectRows(k).adjoint(), k + 1);
                b = right.fromRight(b);
                v = right.fromRight(v);
            }
        }
        return Solution.bidiagonal(u, Algebra.band(b, 0, 1), v);
    }
}
