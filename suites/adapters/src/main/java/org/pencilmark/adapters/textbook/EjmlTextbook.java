package org.pencilmark.adapters.textbook;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.decomposition.bidiagonal.BidiagonalDecompositionRow_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.DecompositionInterface;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.textbook.Factorization.Solution;

/** The dense real routines of EJML. */
public final class EjmlTextbook {
    private static final Offers OFFERS = Offers.WITHOUT_EXCEPTIONS;

    private EjmlTextbook() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(
                OFFERS.system("lu", "!least-squares", (a, b) -> solve(LinearSolverFactory_DDRM.linear(a.rows()), a, b)),
                OFFERS.system(
                        "svd", "least-squares", (a, b) -> solve(LinearSolverFactory_DDRM.pseudoInverse(true), a, b)),
                OFFERS.inverse("invert", "inverse", a -> {
                    DMatrixRMaj x = new DMatrixRMaj(a.rows(), a.rows());
                    Offers.require(CommonOps_DDRM.invert(to(a), x), "invert");
                    return from(x);
                }),
                OFFERS.inverse("pinv", "moore-penrose", a -> {
                    DMatrixRMaj x = new DMatrixRMaj(a.cols(), a.rows());
                    CommonOps_DDRM.pinv(to(a), x);
                    return from(x);
                }),
                OFFERS.factors("qr", a -> {
                            var qr = decomposed(DecompositionFactory_DDRM.qr(a.rows(), a.cols()), a);
                            return Solution.qr(from(qr.getQ(null, true)), from(qr.getR(null, true)));
                        })
                        .mustSolve("full-rank"),
                OFFERS.factors("lu", a -> {
                    var lu = decomposed(DecompositionFactory_DDRM.lu(a.rows(), a.cols()), a);
                    return Solution.lu(from(lu.getLower(null)), from(lu.getUpper(null)), lu.getRowPivotV(null));
                }),
                OFFERS.cholesky(a -> from(decomposed(DecompositionFactory_DDRM.chol(a.rows(), true), a)
                        .getT(null))),
                OFFERS.factors("hessenberg", a -> {
                    var form = decomposed(new HessenbergSimilarDecomposition_DDRM(a.rows()), a);
                    return Solution.similarity(from(form.getQ(null)), from(form.getH(null)));
                }),
                OFFERS.factors("bidiagonal", a -> {
                    var form = decomposed(new BidiagonalDecompositionRow_DDRM(), a);
                    return Solution.bidiagonal(
                            from(form.getU(null, false, true)),
                            from(form.getB(null, true)),
                            from(form.getV(null, false, true)));
                }),
                OFFERS.basis("null", a -> {
                    SingularValueDecomposition_F64<DMatrixRMaj> svd =
                            decomposed(DecompositionFactory_DDRM.svd(a.rows(), a.cols(), false, true, false), a);
                    return from(SingularOps_DDRM.nullSpace(svd, null, SingularOps_DDRM.singularThreshold(svd)));
                }));
    }

    private static Matrix solve(LinearSolverDense<DMatrixRMaj> solver, Matrix a, Matrix b) {
        DMatrixRMaj x = new DMatrixRMaj(a.cols(), b.cols());
        Offers.require(solver.setA(to(a)), "setA");
        solver.solve(to(b), x);
        return from(x);
    }

    private static <D extends DecompositionInterface<DMatrixRMaj>> D decomposed(D decomposition, Matrix a) {
        Offers.require(decomposition.decompose(to(a)), "decompose");
        return decomposition;
    }

    private static DMatrixRMaj to(Matrix a) {
        return new DMatrixRMaj(a.toRows());
    }

    private static Matrix from(DMatrixRMaj a) {
        return Matrix.of(a.numRows, a.numCols, a::get);
    }
}
