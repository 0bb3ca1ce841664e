package org.pencilmark.adapters.textbook;

import java.util.List;
import org.apache.commons.math3.exception.MathUnsupportedOperationException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.textbook.Factorization;

/** The decompositions of Commons Math, with their default thresholds. */
public final class CommonsMathTextbook {
    private static final Offers OFFERS = new Offers(List.of(
            SingularMatrixException.class,
            NonPositiveDefiniteMatrixException.class,
            MathUnsupportedOperationException.class));

    private CommonsMathTextbook() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(
                OFFERS.system(
                        "lu",
                        "!least-squares",
                        (a, b) -> from(new LUDecomposition(to(a)).getSolver().solve(to(b)))),
                OFFERS.system(
                        "svd",
                        "least-squares",
                        (a, b) -> from(new SingularValueDecomposition(to(a))
                                .getSolver()
                                .solve(to(b)))),
                OFFERS.inverse("inverse", "inverse", a -> from(MatrixUtils.inverse(to(a)))),
                OFFERS.inverse(
                        "svd",
                        "moore-penrose",
                        a -> from(new SingularValueDecomposition(to(a))
                                .getSolver()
                                .getInverse())),
                OFFERS.factors("qr", a -> {
                    QRDecomposition qr = new QRDecomposition(to(a));
                    return Factorization.Solution.qr(from(qr.getQ()), from(qr.getR()));
                }),
                OFFERS.factors("lu", a -> {
                            LUDecomposition lu = new LUDecomposition(to(a));
                            Offers.require(lu.getSolver().isNonSingular(), "isNonSingular");
                            return Factorization.Solution.lu(from(lu.getL()), from(lu.getU()), lu.getPivot());
                        })
                        .mustSolve("full-rank"),
                OFFERS.cholesky(a -> from(new CholeskyDecomposition(to(a)).getL())),
                OFFERS.basis("range", a -> {
                    SingularValueDecomposition svd = new SingularValueDecomposition(to(a));
                    return from(svd.getU()).columns(0, svd.getRank());
                }),
                OFFERS.definiteRoot(a -> from(new EigenDecomposition(to(a)).getSquareRoot())));
    }

    private static RealMatrix to(Matrix a) {
        return new Array2DRowRealMatrix(a.toRows(), false);
    }

    private static Matrix from(RealMatrix a) {
        return Matrix.ofRows(a.getData());
    }
}
