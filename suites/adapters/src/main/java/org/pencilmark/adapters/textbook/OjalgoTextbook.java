package org.pencilmark.adapters.textbook;

import java.util.List;
import java.util.function.Function;
import org.ojalgo.matrix.decomposition.Bidiagonal;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Hessenberg;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.decomposition.MatrixDecomposition;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.structure.Structure2D;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.textbook.Factorization.Solution;

/** The real decompositions of ojAlgo. */
public final class OjalgoTextbook {
    private static final Offers OFFERS = Offers.WITHOUT_EXCEPTIONS;

    private OjalgoTextbook() {}

    public static List<Solver<?, ?>> solvers() {
        return List.of(
                OFFERS.system("lu", "!least-squares", (a, b) -> from(regular(a).getSolution(to(b))))
                        .mustSolve("!(unsolvable | badly-scaled)"),
                OFFERS.system("svd", "least-squares", (a, b) -> from(svd(a).getSolution(to(b)))),
                OFFERS.inverse("lu", "inverse", a -> from(regular(a).getInverse()))
                        .mustSolve("!(unsolvable | badly-scaled)"),
                OFFERS.inverse("svd", "moore-penrose", a -> from(svd(a).getInverse())),
                OFFERS.factors("qr", a -> {
                    QR<Double> qr = decomposed(QR.R064::make, a);
                    return Solution.qr(from(qr.getQ()), from(qr.getR()));
                }),
                OFFERS.factors("lu", a -> {
                    LU<Double> lu = decomposed(LU.R064::make, a);
                    return Solution.lu(from(lu.getL()), from(lu.getU()), lu.getPivotOrder());
                }),
                OFFERS.cholesky(a -> from(decomposed(Cholesky.R064::make, a).getL())),
                OFFERS.factors("hessenberg", a -> {
                    Hessenberg<Double> form = decomposed(Hessenberg.R064::make, a);
                    return Solution.similarity(from(form.getQ()), from(form.getH()));
                }),
                OFFERS.factors("bidiagonal", a -> {
                    Bidiagonal<Double> form = decomposed(Bidiagonal.R064::make, a);
                    return Solution.bidiagonal(from(form.getLQ()), from(form.getD()), from(form.getRQ()));
                }),
                OFFERS.basis("range", a -> {
                    SingularValue<Double> svd = svd(a);
                    return from(svd.getU()).columns(0, svd.getRank());
                }));
    }

    private static LU<Double> regular(Matrix a) {
        LU<Double> lu = decomposed(LU.R064::make, a);
        Offers.require(lu.isSolvable(), "isSolvable");
        return lu;
    }

    private static SingularValue<Double> svd(Matrix a) {
        return decomposed(SingularValue.R064::make, a);
    }

    private static <D extends MatrixDecomposition<Double>> D decomposed(
            Function<Structure2D, D> factory, Matrix given) {
        R064Store a = to(given);
        D decomposition = factory.apply(a);
        Offers.require(decomposition.decompose(a), "decompose");
        return decomposition;
    }

    private static R064Store to(Matrix a) {
        return R064Store.FACTORY.copy(RawStore.wrap(a.toRows()));
    }

    private static Matrix from(MatrixStore<Double> a) {
        return Matrix.of(a.getRowDim(), a.getColDim(), a::doubleValue);
    }
}
