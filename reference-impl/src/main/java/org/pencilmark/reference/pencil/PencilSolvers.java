package org.pencilmark.reference.pencil;

import java.util.List;
import org.pencilmark.api.Solver;
import org.pencilmark.reference.pencil.InfiniteDeflation.Variant;
import org.pencilmark.reference.pencil.RandomizedDiagonalization.Method;

/** The solvers of the pencil family, with each kind's default first. */
public final class PencilSolvers {
    private PencilSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of(
                new LapackQr(),
                new LapackSymmetric(),
                new LapackQz(),
                new OrderReduction(OrderReduction.Inverted.A),
                new OrderReduction(OrderReduction.Inverted.B),
                new CompanionQz(),
                new InfiniteDeflation(Variant.LIN),
                new InfiniteDeflation(Variant.NULL_SPACE),
                new InfiniteDeflation(Variant.ROW_SPACE),
                new InfiniteDeflation(Variant.UNITARY),
                new RandomizedDiagonalization(Method.PERTURBED_QZ),
                new RandomizedDiagonalization(Method.RPD),
                new RandomizedDiagonalization(Method.RPD_GUARDED),
                new StaircaseSolver(),
                new ToeplitzRrqr());
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of(
                StandardReduction.invertB(),
                StandardReduction.cholesky(),
                StandardReduction.shiftInvert(),
                CompanionQz.unscaled(),
                new RandomizedDiagonalization(Method.SIGN),
                new ToeplitzSvd());
    }
}
