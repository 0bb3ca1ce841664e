package org.pencilmark.adapters.textbook;

import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.HessenbergTransformer;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.hipparchus.linear.SingularValueDecomposition;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.textbook.Factorization.Solution;

/** The decompositions of Hipparchus, with their default thresholds. */
public final class HipparchusTextbook {
    private static final Offers OFFERS = new Offers(List.of(MathRuntimeException.class));

    private HipparchusTextbook() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(
                OFFERS.system(
                        "lu",
                        "!least-squares",
                        (a, b) -> read(new LUDecomposition(copy(a)).getSolver().solve(copy(b)))),
                OFFERS.system(
                        "svd", "least-squares", (a, b) -> read(svdSolver(a).solve(copy(b)))),
                OFFERS.inverse("inverse", "inverse", a -> read(MatrixUtils.inverse(copy(a)))),
                OFFERS.inverse("svd", "moore-penrose", a -> read(svdSolver(a).getInverse())),
                OFFERS.factors("qr", a -> qr(new QRDecomposition(copy(a)))),
                OFFERS.factors("lu", a -> lu(new LUDecomposition(copy(a)))).mustSolve("full-rank"),
                OFFERS.cholesky(a -> read(new CholeskyDecomposition(copy(a)).getL())),
                OFFERS.factors("hessenberg", a -> hessenberg(new HessenbergTransformer(copy(a)))),
                OFFERS.factors("schur", a -> schur(new SchurTransformer(copy(a)))),
                OFFERS.basis("range", a -> range(new SingularValueDecomposition(copy(a)))),
                OFFERS.definiteRoot(a -> read(new EigenDecompositionSymmetric(copy(a)).getSquareRoot())));
    }

    private static DecompositionSolver svdSolver(Matrix a) {
        return new SingularValueDecomposition(copy(a)).getSolver();
    }

    private static Solution qr(QRDecomposition qr) {
        return Solution.qr(read(qr.getQ()), read(qr.getR()));
    }

    private static Solution lu(LUDecomposition lu) {
        Offers.require(lu.getSolver().isNonSingular(), "isNonSingular");
        return Solution.lu(read(lu.getL()), read(lu.getU()), lu.getPivot());
    }

    private static Solution hessenberg(HessenbergTransformer form) {
        return Solution.similarity(read(form.getP()), read(form.getH()));
    }

    private static Solution schur(SchurTransformer form) {
        return Solution.similarity(read(form.getP()), read(form.getT()));
    }

    private static Matrix range(SingularValueDecomposition svd) {
        return read(svd.getU()).columns(0, svd.getRank());
    }

    private static RealMatrix copy(Matrix a) {
        return new Array2DRowRealMatrix(a.toRows(), false);
    }

    private static Matrix read(RealMatrix a) {
        return Matrix.ofRows(a.getData());
    }
}
