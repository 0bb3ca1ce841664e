package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.invariant.Pair;

/** What happens to a pair at a turning point of its curve, where a member meets an outsider. */
final class Collision {
    private Collision() {}

    /** The pair with the outsider taken in, and then cut back to a rank if there is a limit. */
    static Pair resolve(Branch.Point fold, @Nullable Integer maxRank) {
        Pair larger = inflated(fold.pair(), fold.tangent());
        int last = larger.rank() - 1;
        return maxRank == null || larger.rank() <= maxRank
                ? larger
                : withoutLeftmost(larger, larger.lambda().at(last, last));
    }

    /**
     * At a turning point the tangent has rank 1, and holds the second vector of a Jordan chain. The paper finds it from H
     * alone, which may be zero.
     */
    private static Pair inflated(Pair pair, Displacement tangent) {
        Matrix h = tangent.h();
        Matrix l = pair.lambda();
        Matrix psi = Svd.thin(Matrices.stacked(h, product(h, l).plus(product(pair.x(), tangent.d()))))
                .v()
                .column(0);
        return new Pair(
                Matrices.sideBySide(pair.x(), product(h, psi)),
                Matrices.blocks(
                        l,
                        product(tangent.d(), psi),
                        Matrices.zeros(1, pair.rank()),
                        product(psi.transpose(), l, psi)));
    }

    /** The new double eigenvalue is about to turn complex, so its two halves go or stay together. */
    private static Pair withoutLeftmost(Pair pair, Complex doubled) {
        Schur form = Schur.of(pair.lambda());
        ComplexVector values = form.values();
        List<Integer> halves = sorted(values, z -> z.minus(doubled).abs()).subList(0, 2);
        int leftmost = sorted(values, Complex::re).get(0);
        double side = Math.signum(values.get(leftmost).im());
        List<Integer> leaving = halves.contains(leftmost)
                ? halves
                : side == 0 ? List.of(leftmost) : List.of(leftmost, leftmost + (int) side);
        if (leaving.size() == pair.rank()) {
            throw new BreakdownException("the group becomes empty");
        }
        return pair.leading(form.reordered(i -> !leaving.contains(i)), pair.rank() - leaving.size());
    }

    private static List<Integer> sorted(ComplexVector values, ToDoubleFunction<Complex> key) {
        return Arrays.stream(Orders.ascending(values.stream().mapToDouble(key).toArray()))
                .boxed()
                .toList();
    }
}
