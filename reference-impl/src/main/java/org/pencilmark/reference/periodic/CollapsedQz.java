package org.pencilmark.reference.periodic;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;

/**
 * Collapses the product into one pencil E^-1 F, without inverses (Benner and Byers 2001), and calls ggev. O(p n^3). Not
 * backward stable for long products.
 */
public final class CollapsedQz extends ProductBaseline {
    public CollapsedQz() {
        super("collapsed-qz");
    }

    @Override
    List<Wide> eigenvalues(List<Matrix> factors, int[] signatures) {
        int n = factors.get(0).rows();
        Matrix e = Matrices.identity(n);
        Matrix f = e;
        Wide scale = Wide.ONE;
        for (int k = 0; k < factors.size(); k++) {
            if (signatures[k] < 0) {
                e = product(e, factors.get(k));
            } else {
                // Y1 E + Y2 A = 0, so A E^-1 = -Y2^-1 Y1.
                Matrix y = Qr.of(Matrices.stacked(e, factors.get(k)))
                        .fullQ()
                        .columns(n, 2 * n)
                        .adjoint();
                e = y.columns(n, 2 * n);
                f = product(y.columns(0, n), f).negate();
            }
            scale = scale.times(Norms.frobeniusOrOne(f)).dividedBy(Wide.of(Norms.frobeniusOrOne(e)));
            e = e.dividedBy(Norms.frobeniusOrOne(e));
            f = f.dividedBy(Norms.frobeniusOrOne(f));
        }
        return ofPencil(f, e).stream().map(scale::times).toList();
    }
}
