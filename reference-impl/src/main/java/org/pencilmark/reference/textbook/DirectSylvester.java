package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.Comparator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.linalg.GeneralizedSchur;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Sylvester;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.textbook.SylvesterOperator;

/** The direct methods for Sylvester's equations. Each costs O(n^3 + m^3), but for Kronecker's. */
public final class DirectSylvester extends EquationSolver {
    private static final double[] SHIFTS = {0, 0.5, -0.5, 1, -1, 2, -2};

    private final Method method;

    /** The methods. */
    public enum Method {
        /** LAPACK's real or complex solver for the continuous form; otherwise {@link #BARTELS_STEWART} or {@link #QZ}. */
        AUTO,
        /** Complex Schur forms of A and B, and then one column at a time. */
        BARTELS_STEWART,
        /** The same with generalized Schur forms of (A, C) and (B, D). */
        QZ,
        /** One linear system for all entries of X. O(n^3 m^3). */
        KRONECKER,
        /** With G = C + s A and K = B - s D, the continuous equation (G^-1 A) X + X (D K^-1) = G^-1 E K^-1. */
        SHIFTED_REDUCTION
    }

    public DirectSylvester(Method method) {
        super(
                switch (method) {
                    case AUTO -> Promise.of("auto", "all", "all");
                    case BARTELS_STEWART -> Promise.of("bartels-stewart", "!generalized", "all");
                    case QZ -> Promise.of("qz-sylvester", "all", "all");
                    case KRONECKER -> Promise.of("kronecker", "!large", "all");
                    case SHIFTED_REDUCTION ->
                        Promise.of("shifted-reduction", "generalized", "well-conditioned & has-tolerance");
                });
        this.method = method;
    }

    @Override
    Answer<Matrix> solveScaled(Equation equation) {
        SylvesterOperator operator = equation.operator();
        Matrix e = equation.side();
        return Answer.solved(
                switch (method) {
                    case AUTO ->
                        switch (equation.given().form()) {
                            case CONTINUOUS ->
                                equation.b().equals(equation.a().adjoint())
                                        ? Sylvester.lyapunov(equation.b(), e)
                                        : Sylvester.solve(equation.a(), equation.b(), e);
                            case DISCRETE -> bartelsStewart(equation);
                            case GENERALIZED -> qz(operator, e);
                        };
                    case BARTELS_STEWART -> bartelsStewart(equation);
                    case QZ -> qz(operator, e);
                    case KRONECKER -> Kronecker.unvec(Lu.of(operator.matrix()).solve(Kronecker.vec(e)), e.rows());
                    case SHIFTED_REDUCTION -> shiftedReduction(operator, e);
                });
    }

    private static Matrix bartelsStewart(Equation equation) {
        Schur left = Schur.complex(equation.a());
        Schur right = Schur.complex(equation.b());
        SylvesterEquation triangular = new SylvesterEquation(
                left.t(), right.t(), equation.side(), equation.given().form());
        Matrix y = byColumns(SylvesterOperator.of(triangular), product(left.q().adjoint(), equation.side(), right.q()));
        return product(left.q(), y, right.q().adjoint());
    }

    private static Matrix qz(SylvesterOperator operator, Matrix e) {
        GeneralizedSchur left = GeneralizedSchur.complex(operator.a(), operator.c());
        GeneralizedSchur right = GeneralizedSchur.complex(operator.b(), operator.d());
        Matrix y = byColumns(
                new SylvesterOperator(left.s(), right.s(), left.t(), right.t()),
                product(left.q().adjoint(), e, right.z()));
        return product(left.z(), y, right.q().adjoint());
    }

    /** For triangular coefficients: (b_kk A + d_kk C) y_k = e_k less what the earlier columns contribute. */
    private static Matrix byColumns(SylvesterOperator t, Matrix e) {
        Matrix y = Matrices.zeros(e.rows(), 0);
        for (int k = 0; k < e.cols(); k++) {
            Matrix earlier = product(t.a(), product(y, t.b().block(0, k, k, k + 1)))
                    .plus(product(t.c(), product(y, t.d().block(0, k, k, k + 1))));
            Matrix triangle = t.a().times(t.b().at(k, k)).plus(t.c().times(t.d().at(k, k)));
            y = Matrices.sideBySide(
                    y, Triangular.solveUpper(triangle, e.column(k).minus(earlier)));
        }
        return y;
    }

    private static Matrix shiftedReduction(SylvesterOperator operator, Matrix e) {
        record Reduction(Lu g, Lu k) {}
        Reduction best = Arrays.stream(SHIFTS)
                .mapToObj(s -> new Reduction(
                        Lu.of(operator.c().plus(operator.a().times(s))),
                        Lu.of(operator.b().minus(operator.d().times(s)))))
                .max(Comparator.comparingDouble(pair -> pair.g.reciprocalCondition() * pair.k.reciprocalCondition()))
                .orElseThrow();
        return Sylvester.solve(
                best.g.solve(operator.a()),
                best.k.solveFromRight(operator.d()),
                best.k.solveFromRight(best.g.solve(e)));
    }
}
