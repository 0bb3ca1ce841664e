package org.pencilmark.linalg.cone;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.SplittableRandom;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Qr;

/** The QZ algorithm on a linear pencil. It can stall on a small matrix of integers, and a change of basis then frees it. */
public final class PatientQz {
    private PatientQz() {}

    public static GeneralizedEigenpairs of(ConePencil linear) {
        try {
            return GeneralizedEigenpairs.of(linear.a(), linear.b());
        } catch (BreakdownException stalled) {
            SplittableRandom random = new SplittableRandom(1);
            Matrix q = Qr.of(Matrix.of(linear.size(), linear.size(), (i, j) -> random.nextDouble()))
                    .q();
            GeneralizedEigenpairs turned = GeneralizedEigenpairs.of(
                    adjointProduct(q, product(linear.a(), q)), adjointProduct(q, product(linear.b(), q)));
            return new GeneralizedEigenpairs(turned.alpha(), turned.beta(), product(q, turned.vectors()));
        }
    }
}
